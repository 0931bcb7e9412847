"""Files, handled so that nothing is lost: written whole or not at all, and over none unasked."""

import contextlib
import io
import os
import shutil
import stat
from collections.abc import Iterable, Mapping
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from solvers.errors import InputError

MOST_BYTES, MOST_UNPACKED = 100_000_000, 1_000_000_000


def read_file(path: Path) -> bytes:
    """Return a file's contents."""
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}. Check the name.") from error
    if len(content) > MOST_BYTES:
        raise InputError(
            f"{path} is larger than {MOST_BYTES // 10**6} MB, which is the limit. "
            "Copy the inputs into a file of their own."
        )
    return content


def check_unpacked(archive: ZipFile) -> None:
    """Refuse an archive that is too large when unpacked. The error is to follow its name."""
    if (size := sum(part.file_size for part in archive.infolist())) > MOST_UNPACKED:
        raise InputError(
            f"has {size // 10**6:,} MB when unpacked; the limit is {MOST_UNPACKED // 10**6:,} MB. "
            "Delete the rows and columns that are not used, and save it again."
        )


def protect_input(source: Path, output: Path, what: str) -> None:
    """Refuse an output that is the input, which not even --force may replace."""
    if os.path.exists(output) and output.samefile(source):
        raise InputError(f"The {what} would replace its own input, {source}. Choose another name.")


def write_files(contents: Mapping[Path, bytes], force: bool) -> None:
    """Write some files, after checking that none would replace a different one without `force`."""
    path, changed = Path(), {}
    try:
        for path, content in contents.items():
            if path.is_dir():
                raise InputError(f"{path} is a folder. Give the name of a file.")
            if file := next((folder for folder in path.parents if folder.is_file()), None):
                raise InputError(f"{file} is a file. Give the name of a folder.")
            if path.exists():
                if path.stat().st_size == len(content) and path.read_bytes() == content:
                    continue
                if not force:
                    raise InputError(f"{path} exists. Write elsewhere, or replace it with --force.")
                _check_unlocked(path)
            changed[path] = content
        for path, content in changed.items():
            _replace(Path(os.path.realpath(path)), content)
    except OSError as error:
        raise InputError(
            f"{path} cannot be written: {error.strerror}. "
            "Close it if it is open in a spreadsheet, or choose another place."
        ) from error


def remove_files(paths: Iterable[Path]) -> None:
    """Delete some files."""
    for path in paths:
        try:
            path.unlink()
        except OSError as error:
            raise InputError(
                f"{path} cannot be removed: {error.strerror}. Close the spreadsheet, and try again."
            ) from error


def zipped(parts: Mapping[str, bytes]) -> bytes:
    """Return a zip archive. It does not tell the time, so the same parts give the same bytes."""
    content = io.BytesIO()
    with ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(ZipInfo(name), part, ZIP_DEFLATED)
    return content.getvalue()


def unzipped(content: bytes) -> dict[str, bytes]:
    """Return the parts of a zip archive, in their order."""
    with ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _check_unlocked(path: Path) -> None:
    """Only Windows would itself refuse to replace a file that is read-only or open."""
    if not path.stat().st_mode & stat.S_IWUSR:
        raise InputError(f"{path} is read-only. Write elsewhere, or allow writing to it.")
    for name in (f"~${path.name}", f".~lock.{path.name}#"):
        if os.path.lexists(path.with_name(name)):
            raise InputError(
                f'{path} is open in a spreadsheet. Close it. If it is not, delete "{name}".'
            )


def _replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".zahlentafel-{os.urandom(4).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
