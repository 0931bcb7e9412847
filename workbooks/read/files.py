"""Tell from a file's contents what it is, and load its sheets."""

from collections.abc import Callable
from pathlib import Path

from addin import InputError
from addin.files import read_file
from workbooks.read import text, xlsx
from workbooks.read.sheet import Sheet

#: What counts as an input in a folder. The last three are not read, but told what to do.
SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")

_COMPOUND, _ZIP = b"\xd0\xcf\x11\xe0", b"PK"
_SAVE = "Open it in a spreadsheet and save it as .xlsx."


def load(path: Path, is_wanted: Callable[[Sheet], bool]) -> list[Sheet]:
    """Return a file's sheets. If the top of one `is_wanted`, only their tops may be loaded."""
    content, suffix = read_file(path), path.suffix.lower()
    try:
        if not content.strip():
            raise InputError("is empty. Save it again, or restore it from a backup.")
        if content.startswith(_COMPOUND):
            if "EncryptedPackage".encode("utf-16-le") in content:
                raise InputError("is encrypted. Open it, remove its password, and save it again.")
            raise InputError(f"is an .xls file, or has a password. {_SAVE[:-1]}, without one.")
        if content.startswith(_ZIP) and b"mimetypeapplication/vnd.oasis" in content[:100]:
            raise InputError(f"is an .ods file. {_SAVE}")
        if content.startswith(_ZIP + b"\3\4") or suffix in SUFFIXES[2:]:
            sheets = xlsx.load(content, path)
        else:
            return [text.load(content, is_wanted)]
    except InputError as error:
        raise InputError(f"{path} {error}") from None
    return sheets if any(map(is_wanted, sheets)) else [sheet.whole() for sheet in sheets]
