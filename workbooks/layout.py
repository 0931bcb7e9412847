"""What a workbook is declared with. The template, the report and the reader all follow from it.

Formulas are written as in a cell, without the equals sign. They may use the name of any field,
input column, figure or term. In a unit, {F} and {L} stand for the chosen force and length.
"""

from collections.abc import Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import TypeVar

from addin.cells import Rule

#: What a user has filled in: a value for each field, and a list for each input column.
Entries = Mapping[str, object]


@dataclass(frozen=True)
class Quantity:
    """A name for formulas, and the three lines of a table's head. f_y is f with a subscript."""

    name: str
    words: str
    symbol: str = ""
    unit: str = ""


@dataclass(frozen=True)
class Field(Quantity):
    """An input cell, or a column of them. The reader finds it by its `words`.

    `preset` is its value in an empty template. An optional column is filled in every row or none,
    unless it has a `key`: its name in the header row of a table that a function reads as a whole.
    """

    _: KW_ONLY
    rule: Rule
    required: bool = True
    preset: object = None
    remark: str = ""
    key: str = ""


@dataclass(frozen=True)
class Column(Quantity):
    """A column of a function's result. Without a `number_format` it shows four or five digits."""

    _: KW_ONLY
    number_format: str = ""
    starts_group: bool = False
    is_prose: bool = False


@dataclass(frozen=True)
class Need:
    """A term that must be true for a result to apply, and what to say where it is not."""

    term: str
    otherwise: str


@dataclass(frozen=True)
class Doubt:
    """A test for inputs that are valid but probably a slip, and the warning for them."""

    test: str
    warning: str


@dataclass(frozen=True)
class Figure(Quantity):
    """A single result."""

    _: KW_ONLY
    formula: str
    needs: tuple[Need, ...] = ()
    remark: str = ""
    equation: str = ""


@dataclass(frozen=True)
class Rows:
    """The height of a result in a template: `times` the rows of an input table, `plus` some.

    With a table of `bays`, the first table's rows are storeys, and their members are counted.
    """

    table: str = ""
    times: float = 1
    plus: int = 0
    bays: str = ""


@dataclass(frozen=True)
class Inputs:
    """A Tafel of single input cells."""

    title: str
    fields: tuple[Field, ...]


@dataclass(frozen=True)
class InputTable:
    """A Tafel with a row per item. `counter` heads the first column, which numbers filled rows.

    One that `is_short` has fewer rows to spare, and does not grow with the book's other tables.
    A file with more than the `most` rows is refused.
    """

    name: str
    title: str
    fields: tuple[Field, ...]
    rows: int
    caption: str
    counter: str
    required: bool = True
    is_short: bool = False
    most: int = 2000

    @property
    def is_keyed(self) -> bool:
        """Whether formulas take the table by its name, from its header row to its last line."""
        return bool(self.fields[0].key)


@dataclass(frozen=True)
class Result:
    """What results have in common. The caption gives way to the reason if there is no result."""

    title: str
    caption: str
    _: KW_ONLY
    needs: tuple[Need, ...] = ()
    equation: str = ""


@dataclass(frozen=True)
class Tafel(Result):
    """Columns of the table that `source` returns, without the rows that are empty in `having`.

    `margin` names a column of equation numbers. `figures` stand below the table.
    """

    source: str
    columns: tuple[Column, ...]
    rows: Rows
    having: str = ""
    margin: str = ""
    figures: tuple[Figure, ...] = ()


@dataclass(frozen=True)
class Matrix(Result):
    """A table that brings its own row and column names. Without `breadth` it is square.

    Its entries have four decimals, unless it `is_small`, with entries that need their own digits.
    """

    source: str
    rows: Rows
    figures: tuple[Figure, ...] = ()
    breadth: Rows | None = None
    is_small: bool = False


@dataclass(frozen=True)
class Shading(Result):
    """A grid of values from −1 to 1, such as PLATE_SHAPE's. Its `size` includes the coordinates."""

    source: str
    size: tuple[int, int]


@dataclass(frozen=True)
class Series:
    """Two columns of a table, as "points", as grey "spots", or as a line of `style.LINES`."""

    label: str
    source: str
    columns: str
    rows: Rows
    look: str = "solid"
    having: str = ""


@dataclass(frozen=True)
class Chart(Result):
    """An x–y chart, as high as so many `lines`."""

    x: Quantity
    y: Quantity
    series: tuple[Series, ...]
    lines: int = 13


@dataclass(frozen=True)
class Picture(Result):
    """A chart to scale and without axes. Its points lie within 0 to `aspect` and 0 to 1."""

    series: tuple[Series, ...]
    aspect: float


@dataclass(frozen=True)
class Drawing(Result):
    """A frame to scale. `arguments` are the first five of FRAME_DRAWING."""

    arguments: str
    picture: str
    members: Rows
    aspect: float = 1.6


@dataclass(frozen=True)
class Text:
    """Prose under a heading. An empty line starts a paragraph."""

    title: str
    prose: str


Block = Inputs | InputTable | Tafel | Matrix | Shading | Chart | Picture | Drawing | Text

_Block = TypeVar("_Block")


@dataclass(frozen=True)
class Sheet:
    """Blocks, one below the other. The last of the columns' widths serves for all that follow."""

    name: str
    title: str
    blocks: tuple[Block, ...]
    widths: tuple[float, ...] = (11.0, 11.0)


@dataclass(frozen=True)
class Book:
    """A kind of workbook. Its first sheet starts with the title block and the `answer`.

    `terms` are named formulas for use in others. `verdict` is the formula for the status line,
    where the warnings of the `doubts` precede it. `modulus` is the formula that is held against
    the unit set, to lie within `gigapascals` or be exactly `relative_modulus`; a book without one
    has no units, unless it `is_dimensional`. Raise `format_version` when a label or an input
    changes.
    """

    kind: str
    format_version: int
    source: str
    answer: tuple[Figure, ...]
    sheets: tuple[Sheet, ...]
    terms: Mapping[str, str] = field(default_factory=dict, hash=False)
    verdict: str = '"ok"'
    doubts: tuple[Doubt, ...] = ()
    modulus: str = ""
    gigapascals: tuple[int, int] = (60, 250)
    relative_modulus: int | None = None
    is_dimensional: bool = False

    def blocks(self, kind: type[_Block]) -> Iterator[_Block]:
        """Yield the blocks of one kind, from every sheet."""
        return (b for sheet in self.sheets for b in sheet.blocks if isinstance(b, kind))

    @property
    def has_units(self) -> bool:
        """Whether the title block asks for a unit set."""
        return self.is_dimensional or bool(self.modulus)

    @property
    def fields(self) -> list[Field]:
        """The single input cells below the title block."""
        return [field for block in self.blocks(Inputs) for field in block.fields]

    @property
    def ranges(self) -> list[str]:
        """The names by which formulas take the input tables."""
        return [
            name
            for table in self.blocks(InputTable)
            for name in ([table.name] if table.is_keyed else [f.name for f in table.fields])
        ]

    @property
    def columns(self) -> list[Field]:
        """The columns of every input table."""
        return [field for table in self.blocks(InputTable) for field in table.fields]
