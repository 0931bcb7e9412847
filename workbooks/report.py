"""The headless report: from a filled-in workbook to its answer."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from addin import FUNCTIONS, InputError, __version__
from addin.cells import CellError
from workbooks import status, title
from workbooks.builtins import first_error
from workbooks.calculation import Calculation
from workbooks.formula import Name, walk
from workbooks.layout import Figure, InputTable, Matrix, Tafel
from workbooks.read import Filled


@dataclass(frozen=True)
class Outcome:
    """A figure of the answer. It has a value or a problem, or neither if it was not asked for."""

    figure: Figure
    value: float | None
    unit: str
    problem: str | None


class Report:
    """The answer to a filled-in workbook. Inputs that contradict each other are refused."""

    def __init__(self, filled: Filled) -> None:
        self._filled = filled
        self.calculation = Calculation(filled.book, filled.entries)
        self.unused = filled.unused
        self._refuse_faults()
        self.outcomes = [self._outcome(figure) for figure in filled.book.answer]
        self.status = str(self.calculation.value("status"))

    def summary(self) -> dict[str, object]:
        """Return the answer as plain data, for JSON."""
        book, entries = self._filled.book, self._filled.entries
        return {
            "workbook": book.kind,
            "program_version": __version__,
            "structure": str(entries.get(title.STRUCTURE.name) or ""),
            "units": entries.get(title.UNITS.name),
            "figures": {o.figure.name: o.value for o in self.outcomes},
            "figure_units": {o.figure.name: o.unit for o in self.outcomes},
            "problems": {o.figure.name: o.problem for o in self.outcomes if o.problem},
            "status": self.status,
            "notes": self.notes,
        }

    @property
    def remarks(self) -> list[str]:
        """How the file was read, which belongs in its report."""
        return self._filled.notes

    @cached_property
    def notes(self) -> list[str]:
        """All that the user should know beside the answer."""
        notes = [*self.remarks, *self._refused_tafeln()]
        if outdated := self._outdated():
            notes.append(
                f"It shows results that do not follow from its inputs ({'; '.join(outdated)}). "
                "Go by the report, and recalculate the workbook."
            )
        if self.unused:
            notes.append(f"It has no use for {', '.join(self.unused)}.")
        return notes

    def _refused_tafeln(self) -> Iterator[str]:
        """An input that only a Tafel takes does not stop the report."""
        book = self._filled.book
        tafeln: list[Matrix | Tafel] = [*book.blocks(Tafel), *book.blocks(Matrix)]
        for tafel in tafeln:
            value = self.calculation.value(status.guarded(tafel.source, tafel.needs))
            if isinstance(value, CellError) and isinstance(value.cause, InputError):
                why = self._located(tafel.source, value.cause) or value.cause
                yield f'"{tafel.title}" is empty. {why}'

    def _refuse_faults(self) -> None:
        faults: dict[str, str] = {}
        for figure in self._filled.book.answer:
            value = self.calculation.value(figure.name)
            if isinstance(value, CellError) and isinstance(error := value.cause, InputError):
                located = self._located(figure.formula, error) or f"{figure.words}: {error}"
                faults.setdefault(error.problem, str(located))
        if faults:
            raise InputError("\n  ".join(faults.values()))

    def _outdated(self) -> list[str]:
        """Return the figures that the workbook showed otherwise, with what it showed."""
        return [
            f"{outcome.figure.words}: {saved:.6g}"
            for outcome in self.outcomes
            if (saved := self._filled.saved.get(outcome.figure.name)) is not None
            and (outcome.value is None or not math.isclose(saved, outcome.value, rel_tol=1e-6))
        ]

    def _outcome(self, figure: Figure) -> Outcome:
        value, unit = self.calculation.value(figure.name), self.calculation.unit(figure.unit)
        if not isinstance(value, CellError):
            return Outcome(figure, value if isinstance(value, float) else None, unit, None)
        return Outcome(figure, None, unit, str(value.cause or value.code))

    def _in_table(self, error: InputError) -> InputError | None:
        """Name the cell of an error in a row of a table that was passed on whole."""
        column = getattr(error, "column", None)
        for table in self._filled.book.blocks(InputTable):
            if table.is_keyed and table.name == error.argument and column is not None:
                field = next((f for f in table.fields if f.key == column), table.fields[0])
                if cells := self._filled.cells.get(field.name):
                    place = f"{cells[error.index or 0]} ({table.title}, {field.key})"
                    return InputError(error.problem, place)
        return None

    def _located(self, formula: str, error: InputError) -> InputError | None:
        """Name the cell in place of the argument, where an input was passed straight on."""
        book = self._filled.book
        if in_table := self._in_table(error):
            return in_table
        words = {field.name: field.words for field in (*book.fields, *book.columns)}
        for call in status.calls(formula):
            failure = first_error(self.calculation.value(call.text))
            if not failure or str(failure.cause) != str(error):
                continue
            parameters = (parameter.name for parameter in FUNCTIONS[call.function].parameters)
            argument = dict(zip(parameters, call.arguments, strict=False)).get(error.argument or "")
            for node in walk(argument) if argument else ():
                if isinstance(node, Name) and (cells := self._filled.cells.get(node.text)):
                    if error.index is None and len(set(cells)) > 1:
                        cells = [f"{cells[0]}:{cells[-1].rpartition('!')[2]}"]
                    place = cells[error.index or 0]
                    return InputError(error.problem, f"{place} ({words[node.text]})")
            break
        return None
