"""The shapes that an argument can have: one cell, a list beside other lists, or a whole range."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from addin.cells import Rule, as_text, is_blank
from solvers.errors import InputError

Grid = list[list[object]]

MOST_ROWS = 10_000
_LONG = 1024


@dataclass(frozen=True)
class One:
    """A single cell.

    LibreOffice passes an omitted argument as 0, so there a bare 0 is refused, unless the argument
    `takes_bare_zero`: where 0 is an everyday value, and what an omission would be taken to mean.
    Where an omission might mean something else, it may take one "at the end" of a call only.
    """

    rule: Rule
    takes_bare_zero: bool | Literal["at the end"] = False


@dataclass(frozen=True)
class Each:
    """A row or column with an entry for each `item`. A single cell stands for all entries.

    Lists about the same item are read together. A `between` list has one entry more than the
    others, as supports are to bays; if it stands `apart`, in a table of its own, its blank rows
    need not match theirs. A single cell that is one of the words in `instead` takes the place of
    the whole list.
    """

    rule: Rule
    item: str
    between: bool = False
    instead: Rule | None = None
    apart: bool = False
    takes_bare_zero: bool = False


@dataclass(frozen=True)
class Cells:
    """A range of any shape, which the function reads for itself."""


@dataclass(frozen=True)
class Parameter:
    """One argument of a worksheet function."""

    name: str
    shape: One | Each | Cells
    help: str
    optional: bool
    default: object = field(default=None, hash=False)

    @property
    def full_help(self) -> str:
        """The help, and the default where that is a value."""
        if self.default in (None, "", ()):
            return self.help
        shown = f'"{self.default}"' if isinstance(self.default, str) else as_text(self.default)
        return f"{self.help} Default: {shown}."


def as_grid(value: object, argument: str) -> Grid:
    """Return a value as rows of cells. A flat list counts as a column."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if not isinstance(value, list | tuple):
        return [[value]]
    rows: Grid = list(_without_blank_end(value) if len(value) > _LONG else value)
    value = rows
    if set(map(type, rows)) != {list}:
        rows = [list(row) if isinstance(row, list | tuple) else [row] for row in value]
    if len(set(map(len, rows))) > 1:
        raise InputError("its rows differ in length; expected a rectangular range.", argument)
    return rows if rows and rows[0] else [[None]]


def _without_blank_end(rows: Sequence[Any]) -> Sequence[Any]:
    """Cut a whole column down to its filled rows and a few more, so that it is still a list."""
    last, end = rows[-1], len(rows)
    if all(map(is_blank, last)) if isinstance(last, list | tuple) else is_blank(last):
        while end > _LONG and rows[end - _LONG : end].count(last) == _LONG:
            end -= _LONG
    return rows[: max(end + 1, 2)]


def read_arguments(parameters: Sequence[Parameter], values: Sequence[object]) -> dict[str, object]:
    """Check and convert what a spreadsheet passed. Blank optional arguments are left out."""
    arguments: dict[str, object] = {}
    lists: dict[str, dict[str, tuple[Each, list[object]]]] = {}
    for position, parameter in enumerate(parameters):
        name, shape = parameter.name, parameter.shape
        value = values[position] if position < len(values) else None
        if value is None and parameter.optional:
            continue
        if isinstance(shape, Cells):
            value = as_grid(value, name)
            cells = next((row for row in value if not all(map(is_blank, row))), [])
        else:
            cells = _flat(value, name, shape)
        if all(map(is_blank, cells)):
            if parameter.optional:
                continue
            expected = "a value or a range" if isinstance(shape, Cells) else shape.rule.expected
            raise InputError(f"found a blank; expected {expected}.", name)
        if isinstance(shape, Cells):
            arguments[name] = value
        elif isinstance(shape, One):
            if len(cells) > 1:
                raise InputError(f"found {len(cells)} cells; expected a single one.", name)
            arguments[name] = shape.rule.read(cells[0], name)
        elif shape.instead and len(cells) == 1:
            arguments[name] = shape.instead.read(cells[0], name)
        else:
            lists.setdefault(shape.item, {})[name] = (shape, cells)
    for item, together in lists.items():
        arguments.update(_read_together(item, together))
    return arguments


def _flat(value: object, argument: str, shape: One | Each) -> list[object]:
    if isinstance(value, float | int | str):
        return [value]
    rows = as_grid(value, argument)
    if isinstance(shape, Each) and len(rows) > 1 and len(rows[0]) > 1:
        raise InputError(
            f"found {len(rows)} rows by {len(rows[0])} columns; expected one row or one column.",
            argument,
        )
    return [cell for row in rows for cell in row]


def _read_together(
    item: str, lists: Mapping[str, tuple[Each, list[object]]]
) -> dict[str, tuple[object, ...]]:
    """Read lists side by side, skipping the rows that are blank in all of them."""
    filled = {
        name: [row for row, cell in enumerate(cells) if not is_blank(cell)]
        for name, (_, cells) in lists.items()
        if len(cells) > 1
    }
    leading = [name for name in filled if not lists[name][0].between]
    rows = sorted({row for name in leading for row in filled[name]})
    count = len(rows) or max([2, *map(len, filled.values())]) - 1
    if count > MOST_ROWS:
        raise InputError(f"found {count} entries; the limit is {MOST_ROWS}.", next(iter(filled)))

    columns = {}
    for name, (shape, cells) in lists.items():
        size = count + shape.between
        if name not in filled:
            columns[name] = (shape.rule.read(cells[0], name),) * size
            continue
        own = filled[name]
        if own != rows or shape.between:
            # Without leading lists, this one's own extent says which rows count.
            wanted = rows or list(range(own[0], own[-1] + 1))
            end = own[-1] if shape.between else len(cells)
            gaps = [row for row in wanted if row < end and is_blank(cells[row])]
            if gaps and not (shape.apart and len(own) == size):
                raise InputError(
                    "there is a gap in the list. Fill it in, or clear this entry in every list.",
                    name,
                    gaps[0],
                )
            if len(own) != size:
                longest = max(leading or filled, key=lambda other: len(filled[other]))
                found = "found 1 entry" if len(own) == 1 else f"found {len(own)} entries"
                raise InputError(
                    f"{found}; expected {size}, one more than there are {item}s."
                    if shape.between
                    else f"{found}, but {longest} has {len(filled[longest])}; "
                    f"the lists must be of equal length, one entry per {item}.",
                    name,
                )
        columns[name] = tuple([shape.rule.read(cells[row], name, row) for row in own])
    return columns
