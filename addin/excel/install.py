"""Put the add-in where Excel loads it, see what is there, and take it out again."""

import os
import sys
import tempfile
from importlib import metadata
from pathlib import Path, PurePath, PureWindowsPath

from addin import InputError
from addin.excel import xlam
from addin.excel.vba import Settings
from addin.files import remove_files, write_files

FILE_NAME = "zahlentafel.xlam"
ON_WINDOWS = sys.platform == "win32"

_LONGEST_PATH = 259


def start_folder() -> Path | None:
    """Return the user's XLSTART, whose files Excel opens when it starts. Only Windows has one."""
    if ON_WINDOWS and os.environ.get("APPDATA"):
        return Path(os.environ["APPDATA"], "Microsoft", "Excel", "XLSTART")
    return None


def place(folder: Path | None) -> Path:
    """Return the add-in's path in a folder, or else in XLSTART."""
    folder = folder or start_folder()
    if not folder:
        raise InputError(
            "Excel's start folder exists on Windows only. Name a folder with --to. "
            'For Excel on the Mac there is "zahlentafel install lite".'
        )
    return folder / FILE_NAME


def settings_for(python: str | None) -> Settings:
    """Return the settings for this interpreter, or for one on a Windows machine."""
    distribution = metadata.distribution("xlwings")
    if python is None:
        path = PurePath(sys.executable)
        dlls = [file.locate() for file in distribution.files or () if file.suffix == ".dll"]
    else:
        path, dlls = PureWindowsPath(python), []
        if not path.is_absolute() or path.suffix.lower() != ".exe":
            raise InputError(
                f'--python: found "{python}"; expected the full Windows path of an interpreter, '
                r"such as C:\zahlentafel\.venv\Scripts\python.exe."
            )
    if not _can_start(str(path)):
        raise InputError(
            f'xlwings cannot start "{path}". Put the environment into a folder whose path is '
            'shorter, and has no quotes, no "$(" and only letters of the system\'s language.'
        )
    # The DLLs lie at the root of the environment.
    root = path.parents[1] if path.parent.name.lower() in ("scripts", "bin") else path.parent
    folder = os.path.dirname(os.path.normpath(dlls[0])) if dlls else str(root)
    return Settings(str(path), folder, distribution.version)


def install(path: Path, settings: Settings, force: bool) -> None:
    """Write the add-in. An earlier one is replaced, any other file only with `force`."""
    write_files({path: xlam.build(settings)}, force or xlam.settings_of(path) is not None)


def uninstall(path: Path, force: bool) -> bool:
    """Remove the add-in. Tell whether it was there."""
    if not os.path.lexists(path):
        return False
    if not force and not xlam.settings_of(path):
        raise InputError(
            f"{path} is not a Zahlentafel add-in. Remove it all the same with --force."
        )
    remove_files([path])
    return True


def missing_dlls(settings: Settings) -> list[Path]:
    """Return those of the DLLs for 32-bit and 64-bit Excel that are not where they should be."""
    paths = (Path(settings.dll_folder, f"xlwings{b}-{settings.xlwings}.dll") for b in (32, 64))
    return [path for path in paths if not os.path.isfile(path)]


def has_excel() -> bool:
    """Tell whether Excel for Windows is installed."""
    if sys.platform == "win32":
        import winreg

        try:
            return bool(winreg.QueryValue(winreg.HKEY_CLASSES_ROOT, r"Excel.Application\CLSID"))
        except OSError:
            return False
    return False


def recalculate(add_in: Path, content: bytes) -> bytes:
    """Open a workbook in a hidden Excel of its own, calculate all of it, and save it."""
    import xlwings

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        path = Path(scratch, "trial.xlsx")
        path.write_bytes(content)
        try:
            with xlwings.App(visible=False, add_book=False) as excel:
                excel.display_alerts = False
                # An Excel that a program has started does not load its start folder.
                excel.api.Workbooks.Open(str(add_in.absolute()))
                book = excel.books.open(str(path))
                excel.api.CalculateFull()
                book.save()
                book.close()
        except Exception as error:  # COM's errors have no common base with xlwings'.
            raise InputError(
                f"Excel cannot calculate a workbook: {error}. "
                "Start Excel once by hand, answer its questions, and close it."
            ) from error
        return path.read_bytes()


def _can_start(python: str) -> bool:
    """Tell whether a path survives the DLL, which expands $(…) and uses the system's code page."""
    if sys.platform == "win32" and python.encode("mbcs", "replace").decode("mbcs") != python:
        return False
    is_plain = python.isprintable() and '"' not in python and "$(" not in python
    return is_plain and len(python) <= _LONGEST_PATH
