"""Write files so that nothing is lost: whole or not at all, and never over another unasked."""

import contextlib
import os
import secrets
from collections.abc import Mapping
from pathlib import Path

from addin import InputError


def write_files(contents: Mapping[Path, bytes], force: bool) -> None:
    """Write some files, after checking that none would replace a different one without `force`."""
    path = Path()
    try:
        for path, content in contents.items():
            if path.is_dir():
                raise InputError(f"{path} is a folder. Give the name of a file.")
            if path.exists() and not force and path.read_bytes() != content:
                raise InputError(f"{path} exists. Choose another name, or replace it with --force.")
        for path, content in contents.items():
            _replace(Path(os.path.realpath(path)), content)
    except OSError as error:
        raise InputError(
            f"{path} cannot be written: {error.strerror}. "
            "Close it if it is open in a spreadsheet, or choose another place."
        ) from error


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
