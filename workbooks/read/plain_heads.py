"""Find the head of a plain table, and tell from it what the table is."""

from collections import defaultdict
from collections.abc import Mapping
from itertools import dropwhile, islice
from typing import NamedTuple

from addin import InputError
from addin.cells import describe
from workbooks.read.heads import key_of, split_unit
from workbooks.read.sheet import Sheet, is_figure

#: The names of each column. The first is the usual one.
_NAMES = {
    "chord": {
        "lengths": "length lengths baylength länge laenge feldlänge",
        "forces": "force forces serviceforce axialforce chordforce kraft stabkraft",
        "inertias": "inertia inertias momentofinertia secondmomentofarea trägheitsmoment",
        "section_areas": "area areas sectionarea fläche flaeche",
    },
    "section": {
        "points_x": "x totheright",
        "points_y": "y upwards",
        "points_outline": "outline outlines part plate polygon name itsname umriss",
    },
}
#: These count only as they are written here, and where the column has none of its names. Two for
#: one column are refused: in a table of steel sections, J is the torsion constant and S a modulus.
_LETTERS = {
    "lengths": ("L", "l"),
    "forces": ("S", "s", "N"),
    "inertias": ("J", "j", "I", "Iy", "Iz", "Jy", "Jz"),
}
_OPTIONAL = ("section_areas", "points_outline")
_TOP = 200


class Head(NamedTuple):
    """The kind of workbook, the head's row or 0 for none, and the column of each field."""

    kind: str
    row: int
    columns: dict[str, int]


def has_head(sheet: Sheet) -> bool:
    """Tell whether the top of a sheet has the head of a plain table."""
    return any(map(is_head, islice(sheet.rows.values(), _TOP)))


def is_head(cells: Mapping[int, object]) -> bool:
    """Tell whether a row has all the heads that a table needs."""
    return any(not _lacking(kind, _columns(kind, cells)) for kind in _NAMES)


def head_of(sheet: Sheet) -> Head:
    """Return the first head. Two columns of numbers need none: they are points."""
    rows = islice(sheet.rows.items(), _TOP)
    tries = [(kind, row, _columns(kind, cells)) for row, cells in rows for kind in _NAMES]
    for kind, row, columns in tries:
        if not _lacking(kind, columns):
            for name, places in columns.items():
                if len(places) > 1:
                    one, other = (sheet.address((row, column)) for column in places[:2])
                    raise InputError(
                        f'the heads in {one} and {other} may both mean "{_usual(kind, name)}". '
                        f"Call the columns {_listed(kind)}, and any other one note."
                    )
            head = Head(kind, row, {name: places[0] for name, places in columns.items()})
            return _without_point_names(sheet, head)
    body = list(
        dropwhile(lambda cells: not any(map(is_figure, cells.values())), sheet.rows.values())
    )
    if {tuple(cells) for cells in body} == {(1, 2)} and not _has_heads(sheet, len(body)):
        return Head("section", 0, {"points_x": 1, "points_y": 2})
    kind, row, columns = max(tries, key=lambda found: len(found[2]), default=("", 0, {}))
    if columns:
        found = ", ".join(map(describe, islice(sheet.rows[row].values(), 8)))
        lacking = " and ".join(f'"{name}"' for name in _lacking(kind, columns))
        raise InputError(f"row {row} has the heads {found}, but lacks {lacking}. Add or rename it.")
    raise InputError(
        f"found no head of a table. Start a chord's bays with a row {_listed('chord')}, or a "
        f"section's points with {_listed('section')}; the last is optional. Part the columns with "
        "commas, semicolons or tabs."
    )


def _columns(kind: str, cells: Mapping[int, object]) -> dict[str, list[int]]:
    texts = {c: split_unit(v)[0] for c, v in cells.items() if isinstance(v, str) and len(v) < 100}
    columns: dict[str, list[int]] = defaultdict(list)
    for name, names in _NAMES[kind].items():
        found = [column for column, text in texts.items() if _is_one_of(text, names)]
        letters = _LETTERS.get(name, ())
        if found := found or [c for c, text in texts.items() if text.replace("_", "") in letters]:
            columns[name] = found
    if kind == "chord":
        # Zimmermann's a is the length, and A the area. A header may have lost that difference.
        both = {column: text for column, text in texts.items() if text in ("a", "A")}
        is_lower = all(text.islower() for text in texts.values())
        is_alone = "a" not in both.values() and {"S", "J"} <= set(texts.values())
        has_length = "lengths" in columns
        for column, text in both.items():
            is_area = (text == "A" or is_lower) if has_length else (text == "A" and not is_alone)
            columns["section_areas" if is_area else "lengths"].append(column)
    return columns


def _has_heads(sheet: Sheet, body: int) -> bool:
    """Tell whether the row above a table's numbers could be heads that we do not know."""
    above = list(sheet.rows.values())[:-body]
    return bool(above) and len(above[-1]) > 1


def _without_point_names(sheet: Sheet, head: Head) -> Head:
    """Names that all differ are those of the points, and not of outlines."""
    column = head.columns.get("points_outline", 0)
    names = [cells.get(column) for row, cells in sheet.rows.items() if row > head.row]
    if None in names or len(set(names)) < len(names):
        return head
    return head._replace(columns={k: c for k, c in head.columns.items() if c != column})


def _is_one_of(text: str, names: str) -> bool:
    """A name may have its symbol behind it, as in "Length a"."""
    words, _, symbol = text.rpartition(" ")
    return key_of(text) in names.split() or (
        symbol in tuple("aASJLIN") and key_of(words) in names.split()
    )


def _lacking(kind: str, columns: Mapping[str, object]) -> list[str]:
    return [_usual(kind, name) for name in _NAMES[kind] if name not in (*columns, *_OPTIONAL)]


def _usual(kind: str, name: str) -> str:
    return _NAMES[kind][name].split()[0]


def _listed(kind: str) -> str:
    return ", ".join(_usual(kind, name) for name in _NAMES[kind])
