"""Files, handled so that nothing is lost: written whole or not at all, and over none unasked."""

import contextlib
import io
import os
import secrets
from collections.abc import Iterable, Mapping
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from solvers.errors import InputError


def read_file(path: Path) -> bytes:
    """Return a file's contents."""
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}. Check the name.") from error


def protect_input(source: Path, output: Path, what: str) -> None:
    """Refuse an output that is the input, which not even --force may replace."""
    if output.exists() and output.samefile(source):
        raise InputError(f"The {what} would replace its own input, {source}. Choose another name.")


def write_files(contents: Mapping[Path, bytes], force: bool) -> None:
    """Write some files, after checking that none would replace a different one without `force`."""
    path = Path()
    try:
        for path, content in contents.items():
            if path.is_dir():
                raise InputError(f"{path} is a folder. Give the name of a file.")
            if file := next((folder for folder in path.parents if folder.is_file()), None):
                raise InputError(f"{file} is a file. Give the name of a folder.")
            if path.exists() and not force and path.read_bytes() != content:
                raise InputError(f"{path} exists. Write elsewhere, or replace it with --force.")
        for path, content in contents.items():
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


def _replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".zahlentafel-{secrets.token_hex(4)}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
