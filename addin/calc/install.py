"""Put the add-in into a LibreOffice, see what is there, and take it out again."""

import json
import os
import re
import sys
import tempfile
from pathlib import Path
from xml.etree.ElementTree import ParseError

from defusedxml import ElementTree

from addin import InputError
from addin.calc import extension
from addin.calc.extension import IDENTIFIER, MODULE
from addin.calc.office import Office, complaint
from addin.files import read_file, remove_files, write_files
from addin.interpreter import ISOLATED

_ENTRY = f'<library:element library:name="{MODULE}"/>'
_ANY_ENTRY = re.compile(rf'[ \t]*<library:element\s+library:name="{MODULE}"\s*/>\r?\n?')
_LIBRARY_END = re.compile(r"(<library:library\b[^>]*?)\s*/>|(?=</library:library>)")


class Installation:
    """The add-in's place in this user's LibreOffice, whether or not it is there."""

    def __init__(self, office: Office) -> None:
        self.office = office
        user = office.profile / "user"
        self._index = user / "basic" / "Standard" / "script.xlb"
        self._module = self._index.with_name(f"{MODULE}.xba")
        self._settings = user / extension.SETTINGS
        # For root, unopkg works on the shared extensions only.
        self._scope = ["--shared"] if sys.platform != "win32" and os.geteuid() == 0 else []

    def install(self, python: str, timeout: float, force: bool) -> None:
        """Install the add-in, or replace an earlier one, to calculate in `python`."""
        self.office.require_closed()
        if self._module.exists() and not self._has_our_module() and not force:
            raise InputError(
                f'{self._module} is a Basic module "{MODULE}" that is not the add-in\'s. '
                "Rename it in LibreOffice, or replace it with --force."
            )
        index = self._listing(True)
        with tempfile.TemporaryDirectory() as scratch:
            package = Path(scratch, "zahlentafel.oxt")
            package.write_bytes(extension.extension_bytes())
            done = self.office.run("unopkg", "add", "--force", *self._scope, str(package))
        if done.returncode:
            raise InputError(
                f"LibreOffice refuses the extension: {complaint(done)} "
                "It needs its Python support: python3-uno on Debian and Ubuntu."
            )
        settings = {"command": [python, *ISOLATED, "-m", "addin.calc.worker"], "timeout": timeout}
        contents = {
            self._settings: json.dumps(settings).encode(),
            self._module: extension.module_bytes(),
            self._index: index,
        }
        write_files(contents, force=True)

    def uninstall(self) -> bool:
        """Remove the add-in. Tell whether any of it was there."""
        has_extension, has_module = bool(self._extension_version()), self._has_our_module()
        files = [self._module] * has_module + [self._settings] * self._settings.exists()
        if not has_extension and not files:
            return False
        self.office.require_closed()
        if has_module:
            write_files({self._index: self._listing(False)}, force=True)
        remove_files(files)
        if has_extension:
            done = self.office.run("unopkg", "remove", *self._scope, IDENTIFIER)
            if done.returncode:
                raise InputError(
                    f"LibreOffice does not remove the extension: {complaint(done)} "
                    "Remove it under Tools > Extensions."
                )
        return True

    def is_present(self) -> bool:
        """Tell whether any part of the add-in is in the profile."""
        return self._settings.exists() or self._has_our_module()

    def python(self) -> str | None:
        """Return the interpreter that Calc starts."""
        try:
            return str(json.loads(self._settings.read_bytes())["command"][0])
        except (OSError, ValueError, LookupError, TypeError):
            return None

    def fault(self) -> str | None:
        """Say how what is installed differs from what this version installs."""
        version = self._extension_version()
        if not version:
            return "The extension is missing."
        if not self._has_our_module() or not _ANY_ENTRY.search(self._index_text()):
            return f'The Basic module "{MODULE}" is missing.'
        if not self.python():
            return f"{self._settings} is missing or damaged."
        if version != extension.version() or self._source() != extension.basic_source():
            return "The add-in is stale: another version of Zahlentafel wrote it."
        return None

    def _extension_version(self) -> str | None:
        listed = self.office.run("unopkg", "list", *self._scope, IDENTIFIER).stdout
        found = re.search(r"Version: (\S+)", listed)
        return found[1] if found else None

    def _source(self) -> str:
        try:
            return ElementTree.fromstring(self._module.read_bytes()).text or ""
        except (OSError, ParseError, ValueError):
            return ""

    def _has_our_module(self) -> bool:
        return self._source().startswith(extension.MARK)

    def _index_text(self) -> str:
        return read_file(self._index).decode(errors="surrogateescape")

    def _listing(self, ours: bool) -> bytes:
        """Return the library's list of modules, with or without ours. The user's stay."""
        text = _ANY_ENTRY.sub("", self._index_text())
        if ours:
            text, count = _LIBRARY_END.subn(
                lambda end: (
                    f"{end[1]}>\n {_ENTRY}\n</library:library>" if end[1] else f" {_ENTRY}\n"
                ),
                text,
            )
            if count != 1:
                raise InputError(
                    f"{self._index} is damaged. Restore it from a backup of the profile, "
                    "or reset the profile in LibreOffice's safe mode."
                )
        return text.encode(errors="surrogateescape")
