"""The one reader: from a workbook or a plain table, as people save them, to checked entries."""

from pathlib import Path

from addin import InputError
from workbooks import title
from workbooks.flags import NO_FLAGS, Flags
from workbooks.read import labels, plain, plain_heads, template
from workbooks.read.entries import Filled
from workbooks.read.files import load

__all__ = ["Filled", "read"]


def read(path: Path, flags: Flags = NO_FLAGS) -> Filled:
    """Read and check a file's inputs. The error lists all its faulty cells."""
    sheets = load(path, lambda sheet: labels.is_marked(sheet) or plain_heads.has_head(sheet))
    marked = list(filter(labels.is_marked, sheets))
    found = marked or [s for s in sheets if plain_heads.has_head(s) or not s.name]
    if not found:
        raise InputError(
            f'{path} is not a Zahlentafel workbook: no sheet has the labels "{title.KIND}" and '
            f'"{title.FORMAT_VERSION}", or a plain table of bays or points. Start from '
            '"zahlentafel new chord -o FILE".'
        )
    if len(found) > 1:
        names = " and ".join(f'"{sheet.name}"' for sheet in found[:2])
        raise InputError(f"{path} has inputs on both {names}. Keep one of them in each file.")
    sheet = found[0].whole()
    try:
        return template.read(sheet, flags) if marked else plain.read(sheet, flags, path.stem)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
