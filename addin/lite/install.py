"""The two files to paste into xlwings Lite.

Lite installs packages from public addresses only, so main.py brings the packages `addin` and
`solvers` with it. A workbook then keeps calculating with the version that it was checked with.
"""

import base64
import hashlib
import os
import textwrap
from importlib.resources import files
from pathlib import Path

from addin import FUNCTIONS, InputError, __version__
from addin.files import read_file, remove_files, write_files, zipped
from addin.registry import Function

# Pyodide brings its own builds of the last four, so they have no bounds.
_REQUIREMENTS = "xlwings\nnumpy\nscipy\nshapely\nthreadpoolctl\n"

_HEAD = '''"""Zahlentafel {version} for xlwings Lite. Written by "zahlentafel install lite"."""

import base64
import pathlib
import sys
import tempfile

from xlwings import arg, func

PACKAGES = """
{packages}
"""

archive = pathlib.Path(tempfile.gettempdir(), "zahlentafel-{digest}.zip")
archive.write_bytes(base64.b64decode(PACKAGES))
if str(archive) not in sys.path:
    # Lite runs this file again after each edit. Modules of another version must not stay.
    sys.path.insert(0, str(archive))
    for loaded in [name for name in sys.modules if name.split(".")[0] in ("addin", "solvers")]:
        del sys.modules[loaded]

from addin.lite.cells import calculate  # noqa: E402
'''


def contents(folder: Path) -> dict[Path, bytes]:
    """Return the files under their paths."""
    archive = zipped(_packages())
    head = _HEAD.format(
        version=__version__,
        packages=textwrap.fill(base64.b64encode(archive).decode(), 100),
        digest=hashlib.sha256(archive).hexdigest()[:16],
    )
    main = "\n\n".join([head, *map(_entry_point, FUNCTIONS.values())])
    return {folder / "main.py": main.encode(), folder / "requirements.txt": _REQUIREMENTS.encode()}


def install(folder: Path, force: bool) -> list[Path]:
    """Write the files, and return their paths."""
    written = contents(folder)
    write_files(written, force)
    return list(written)


def uninstall(folder: Path, force: bool) -> list[Path]:
    """Remove the files, and return their paths. One that was changed needs `force`."""
    present = {path: ours for path, ours in contents(folder).items() if os.path.exists(path)}
    for path, ours in present.items():
        if not force and read_file(path) != ours:
            raise InputError(
                f"{path} is not as this version writes it. Remove it all the same with --force."
            )
    remove_files(present)
    return list(present)


def _packages() -> dict[str, bytes]:
    parts = {}
    for package in ("addin", "solvers"):
        root = Path(str(files(package)))
        for path in sorted(root.rglob("*.py")):
            name = f"{package}/{path.relative_to(root).as_posix()}"
            if not name.startswith(("addin/calc/", "addin/excel/")):
                parts[name] = path.read_bytes()
    return parts


def _entry_point(function: Function) -> str:
    names = [parameter.name for parameter in function.parameters]
    declared = (f"{p.name}=None" if p.optional else p.name for p in function.parameters)
    return "\n".join(
        [
            "@func",
            # Without err_to_str an error cell would arrive as a blank, and be skipped.
            *(
                f'@arg("{p.name}", ndim=2, err_to_str=True, doc={p.full_help!r})'
                for p in function.parameters
            ),
            f"def {function.name.lower()}({', '.join(declared)}):",
            f"    {function.summary!r}",
            f"    return calculate({', '.join([repr(function.name), *names])})\n",
        ]
    )
