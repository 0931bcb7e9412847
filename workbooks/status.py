"""The formulas that decide whether a result applies, and that say why there is none."""

from collections.abc import Sequence

from addin import FUNCTIONS
from workbooks.formula import Call, parse, quoted, walk
from workbooks.layout import Book, Doubt, InputTable, Matrix, Need, Tafel
from workbooks.title import title_fields, unit_terms

READY = Need("ready", "See the status line.")
#: The name of the cell that lists the inputs whose names have left their labels.
MOVED = "moved_inputs"

_NO_ADDIN = (
    'The Zahlentafel add-in is not loaded; "zahlentafel doctor" says why. If it is by now, enter '
    'any input again. Without it, save the workbook and run "zahlentafel report" on it.'
)
_MOVED = (
    "These inputs were cut from their places, so what is typed there would not count. "
    "Undo that, or cut and paste them back:"
)
_COPY = (
    "NOT VALID: this is a copy of the input sheet, and its results mix its own inputs with the "
    "original's. For a variant, copy the whole file."
)
# An add-in that cannot reach its Python still has ZT_EXPLAIN tell the reason.
_NO_ANSWER = f'"Nothing is calculated here. "&IFERROR(ZT_EXPLAIN("ZT_VERSION"),{quoted(_NO_ADDIN)})'


def is_empty(name: str) -> str:
    """Return the test for an input cell that holds nothing, or only spaces."""
    return f'IFERROR(TRIM({name})="",FALSE)'


def is_total(column: str) -> str:
    """Return the test for a column of which one entry is the sum of the others."""
    return f"ABS(2*MAX({column})/SUM({column})-1)<10^-9"


def has_rows(table: InputTable) -> str:
    """Return the test for an input table with something in it."""
    if table.is_keyed:
        return f"COUNTA({table.name})>{len(table.fields)}"
    return f"COUNTA({table.fields[0].name})>0"


def or_blank(name: str) -> str:
    """Pass an optional input cell. LibreOffice would turn a bare empty one into 0."""
    return f'IF({name}="","",{name})'


def calls(formula: str) -> list[Call]:
    """Return a formula's calls of worksheet functions, the innermost first."""
    nodes = walk(parse(formula))
    return [node for node in nodes if isinstance(node, Call) and node.function in FUNCTIONS]


def explanation(formula: str) -> str:
    """Return the formula for the message of the innermost call that fails."""
    if not calls(formula):
        return quoted("what it follows from is not a number.")
    *inner, result = (
        f'ZT_EXPLAIN("{call.function}",{",".join(argument.text for argument in call.arguments)})'
        for call in calls(formula)
    )
    for explain in reversed(inner):
        result = f'IF({explain}="ok",{result},{explain})'
    return result


def guarded(formula: str, needs: Sequence[Need], otherwise: str = '""') -> str:
    """Return a formula that is calculated only where its needs are met."""
    terms = ",".join(need.term for need in (READY, *needs))
    return f"IF({f'AND({terms})' if needs else terms},{formula},{otherwise})"


def reason(formula: str, needs: Sequence[Need]) -> str:
    """Return a formula that names the first need not met, and else gives `formula`."""
    for need in reversed((READY, *needs)):
        formula = f"IF({need.term},{formula},{quoted(need.otherwise)})"
    return formula


def figure_formulas(book: Book) -> dict[str, str]:
    """Return each figure's formula. Only those of the answer show their error values."""
    formulas = {figure.name: guarded(figure.formula, figure.needs) for figure in book.answer}
    tables: list[Matrix | Tafel] = [*book.blocks(Matrix), *book.blocks(Tafel)]
    for figure in (figure for table in tables for figure in table.figures):
        formulas[figure.name] = guarded(f'IFERROR({figure.formula},"")', figure.needs)
    return formulas


def terms(book: Book) -> dict[str, str]:
    """Return the book's own terms, and those that the status line and the units take."""
    tables = list(book.blocks(InputTable))
    fields = [field for field in (*title_fields(book), *book.fields) if field.required]
    lacking = [(is_empty(field.name), field.words) for field in fields]
    lacking += [(f"NOT({has_rows(table)})", table.title) for table in tables if table.required]
    # A row inserted directly below the head does not become part of the named ranges.
    strays = "&".join(
        f'IF(ROWS({table.name})=ROWS({table.fields[0].name})+1,"",'
        + quoted(
            f'"{table.title}" has a row above its first, which would not count. Move it down. '
        )
        + ")"
        for table in tables
        if not table.is_keyed
    )
    pattern, total = _fingerprint(book)
    problem = '""'
    for figure in reversed(book.answer):
        problem = f'IF(ISERROR({figure.name}),why_{figure.name}&" ",{problem})'
    return {
        **(unit_terms() if book.has_units else {}),
        "missing": "&".join(f'IF({test},{quoted(f" {words}.")},"")' for test, words in lacking),
        "unfinished": f'IF({MOVED}="",IF(missing="",{strays or quoted("")},'
        f'"Still to fill in:"&missing),{quoted(_MOVED)}&{MOVED})',
        "seen_pattern": f'IFERROR({pattern},"")',
        "seen_total": f"IFERROR({total},0)",
        "ready": 'unfinished=""',
        **book.terms,
        **{
            f"why_{f.name}": f"IF(ISERROR({f.name}),{quoted(f'{f.words}: ')}"
            f'&IFERROR({explanation(f.formula)},"an input is an error value."),"")'
            for f in book.answer
        },
        "first_problem": problem,
    }


def status_formula(book: Book) -> str:
    """Return the status line: what is missing, or else warnings, the first problem and verdict."""
    doubts = [*([_modulus_doubt(book)] if book.modulus else []), *book.doubts]
    texts = [f'IFERROR(IF({d.test},{quoted(f"WARNING: {d.warning} ")},""),"")' for d in doubts]
    said = "&".join([*texts, "first_problem", f'IFERROR({book.verdict},"")'])
    # On a copy of the sheet the inputs' names are the copy's, but the terms still the original's.
    pattern, total = _fingerprint(book)
    is_copy = f"OR({pattern}<>seen_pattern,ABS({total}-seen_total)>ABS(seen_total)/10^12)"
    line = f"IF(IFERROR({is_copy},FALSE),{quoted(_COPY)},IF(ready,TRIM({said}),unfinished))"
    # LibreOffice gives an empty text where its Basic does not run.
    return f'IF(IFERROR(ZT_VERSION()="",TRUE),{_NO_ANSWER},{line})'


def inputs(book: Book) -> list[str]:
    """Return the names of the cells and ranges that results depend on."""
    fields = [*(field for field in title_fields(book) if field.required), *book.fields]
    return [*(field.name for field in fields), *book.ranges]


def _fingerprint(book: Book) -> tuple[str, str]:
    """Return formulas for which inputs are filled in, with their words, and for their sum."""
    words = [f.name for f in (*title_fields(book), *book.fields) if f.rule.words]
    words += [field.name for field in book.fields if field.rule.text]
    names = inputs(book)
    return "&".join([*(f"COUNTA({name})" for name in names), *words]), f"SUM({','.join(names)})"


def _modulus_doubt(book: Book) -> Doubt:
    low, high = book.gigapascals
    gigapascals = f"{book.modulus}*pascals_per_unit/10^9"
    test = f"OR({gigapascals}<{low},{gigapascals}>{high})"
    return Doubt(
        f"AND({book.modulus}*1<>{book.relative_modulus},{test})" if book.relative_modulus else test,
        f"E is implausible for the chosen units, being outside {low} to {high} GPa.",
    )
