"""Find LibreOffice and its user profile, and run its programs."""

import hashlib
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

from addin import InputError

_RUN_SECONDS = 120
# On Windows only the .com programs wait and write to the console.
_SUFFIX = ".com" if sys.platform == "win32" else ""


@dataclass(frozen=True)
class Office:
    """An installation of LibreOffice, by the folder of its programs."""

    programs: Path

    @classmethod
    def find(cls, soffice: Path | None = None) -> "Office | None":
        """Return the installation that `soffice` belongs to, or else the usual one, if any."""
        usual = [
            shutil.which("soffice"),
            shutil.which("libreoffice"),
            "/Applications/LibreOffice.app/Contents/MacOS/soffice",
            *(
                f"{os.environ[name]}/LibreOffice/program/soffice.com"
                for name in ("PROGRAMFILES", "PROGRAMFILES(X86)")
                if name in os.environ
            ),
            *sorted(Path("/opt").glob("libreoffice*/program/soffice"), reverse=True),
        ]
        for candidate in filter(None, [soffice] if soffice else usual):
            program = Path(os.path.realpath(candidate))
            office = cls(program.parent)
            needed = program, office.program("soffice"), office.program("unopkg")
            if program.stem == "soffice" and all(map(os.path.isfile, needed)):
                return office
        if soffice:
            raise InputError(
                f"--soffice: {soffice} is not LibreOffice. "
                'Give the file "soffice" in the folder "program" of its installation.'
            )
        return None

    def program(self, name: str) -> Path:
        """Return the path of "soffice" or "unopkg"."""
        return self.programs / f"{name}{_SUFFIX}"

    @property
    def profile(self) -> Path:
        """The folder of this user's settings, found as LibreOffice finds it."""
        url = os.environ.get("UserInstallation") or self._default_profile()  # noqa: SIM112
        for name, folder in (("SYSUSERCONFIG", _settings_folder()), ("ORIGIN", self.programs)):
            url = re.sub(rf"\$\{{?{name}\}}?", folder.as_uri(), url)
        parts = urlsplit(url)
        if parts.scheme != "file" or "$" in url:
            raise InputError(
                f'LibreOffice\'s profile "{url}" cannot be located. '
                "Set the environment variable UserInstallation to its file:// address."
            )
        return Path(url2pathname(f"//{parts.netloc}{parts.path}" if parts.netloc else parts.path))

    def version(self) -> str:
        """Return the name and version, such as "LibreOffice 7.4.7.2"."""
        return " ".join(self.run("soffice", "--version").stdout.split()[:2])

    def recalculate(self, content: bytes) -> bytes:
        """Open a workbook in Calc, which calculates the formulas without a value, and save it."""
        return self._convert(content, ".xlsx")[0]

    def print_to_pdf(self, workbooks: Sequence[bytes]) -> list[bytes]:
        """Return each workbook as PDF. A profile of its own keeps an open LibreOffice out of it."""
        with tempfile.TemporaryDirectory() as scratch:
            sources = [Path(scratch, f"{number}.xlsx") for number in range(len(workbooks))]
            for source, content in zip(sources, workbooks, strict=True):
                source.write_bytes(content)
            profile = f"-env:UserInstallation={Path(scratch, 'profile').as_uri()}"
            options = profile, "--headless", "--convert-to", "pdf", "--outdir", scratch
            done = self.run("soffice", *options, *map(str, sources))
            try:
                return [_timeless(source.with_suffix(".pdf").read_bytes()) for source in sources]
            except OSError:
                raise InputError(
                    f"{self.program('soffice')} wrote no PDF: {complaint(done)} "
                    "Check that Calc is installed (libreoffice-calc)."
                ) from None

    def require_closed(self) -> None:
        """Refuse to go on while LibreOffice runs. Make its profile if it has none."""
        _, said = self._convert(b"1\n", ".csv")
        # A crash leaves the lock behind too. A running LibreOffice would have done the work, and
        # reported it to its own console.
        if (self.profile / ".lock").exists() and "trial" not in said:
            raise InputError("LibreOffice is running. Close it, its Quickstarter too, and repeat.")

    def _convert(self, content: bytes, suffix: str) -> tuple[bytes, str]:
        with tempfile.TemporaryDirectory() as scratch:
            source, saved = Path(scratch, f"trial{suffix}"), Path(scratch, "saved", "trial.xlsx")
            source.write_bytes(content)
            options = "--headless", "--convert-to", "xlsx", "--outdir", str(saved.parent)
            done = self.run("soffice", *options, str(source))
            if not saved.is_file():
                raise InputError(
                    f"{self.program('soffice')} cannot open a spreadsheet: {complaint(done)} "
                    "Close LibreOffice, and check that Calc is installed (libreoffice-calc)."
                )
            return saved.read_bytes(), done.stdout

    def run(self, name: str, *options: str) -> "subprocess.CompletedProcess[str]":
        """Run one of the programs. If it hangs, end it with all that it has started."""
        command = [str(self.program(name)), *options]
        # Files, as a pipe would be held open by anything that the program leaves running.
        with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
            try:
                process = subprocess.Popen(
                    command,
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    stderr=errors,
                    env=environment(),
                    start_new_session=True,
                )
            except OSError as error:
                raise InputError(
                    f"{command[0]} cannot be started: {error.strerror}. Reinstall LibreOffice."
                ) from error
            try:
                process.wait(_RUN_SECONDS)
            except subprocess.TimeoutExpired:
                raise InputError(
                    f"{command[0]} did not end within {_RUN_SECONDS} s. "
                    "Close LibreOffice, and repeat. If that does not help, open a template in it: "
                    'a syntax error in any macro of "My Macros > Standard" stops ours too.'
                ) from None
            finally:
                end(process)
            for file in (output, errors):
                file.seek(0)
            # On Windows they write UTF-16.
            said = (
                file.read().replace(b"\0", b"").decode(errors="replace")
                for file in (output, errors)
            )
            return subprocess.CompletedProcess(command, process.returncode, *said)

    def _default_profile(self) -> str:
        for name in ("bootstraprc", "bootstrap.ini", "../Resources/bootstraprc"):
            if (self.programs / name).is_file():
                text = (self.programs / name).read_text("utf-8", "replace")
                if setting := re.search(r"^UserInstallation=(.*\S)", text, re.MULTILINE):
                    return setting[1]
        return "$SYSUSERCONFIG/libreoffice/4"


def _timeless(pdf: bytes) -> bytes:
    """Take the time out, so that the same workbook gives the same file. Nothing may move."""
    pdf = re.sub(rb"(?<=/CreationDate\(D:)\d{14}", b"20000101000000", pdf)
    body, word, trailer = pdf.rpartition(b"trailer")
    checksum = hashlib.sha256(body).hexdigest()[:32].upper().encode()
    return body + word + re.sub(rb"(?<=[</])[0-9A-F]{32}\b", checksum, trailer)


def environment() -> dict[str, str]:
    """Return the environment for LibreOffice: ours, less what would mislead its Python."""
    variables = {name: v for name, v in os.environ.items() if not name.startswith("PYTHON")}
    # Where LibreOffice uses the system's Python, the first python3 on the path tells it where
    # its library is. That must not be the one of an active environment.
    if sys.platform == "linux":
        variables["PATH"] = f"/usr/bin:{os.environ.get('PATH', os.defpath)}"
    return variables


def end(process: "subprocess.Popen[bytes]") -> None:
    """Kill a process that leads a session of its own, with its children, if it still runs."""
    if process.poll() is None:
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True)
        else:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def complaint(done: "subprocess.CompletedProcess[str]") -> str:
    """Return what a program said of its failure, as a short sentence."""
    lines = [line for line in done.stderr.splitlines() if line.strip() and "javaldx" not in line]
    return f"{lines[0].strip()[:300].rstrip('.') if lines else 'it gives no reason'}."


def _settings_folder() -> Path:
    if sys.platform == "win32":
        return Path(os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Application Support"
    return Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config").absolute()
