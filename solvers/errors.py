"""The two ways in which a calculation can fail."""

NO_COMPRESSION = "No member is in compression under these loads, so the frame does not buckle."


class InputError(ValueError):
    """The input is wrong. A cell shows #VALUE!.

    Where one argument is at fault, `argument` names it and `index` is the offending entry's
    place in it, counted from 0.
    """

    def __init__(self, problem: str, argument: str | None = None, index: int | None = None) -> None:
        place = argument if index is None else f"{argument}, entry {index + 1}"
        super().__init__(problem if argument is None else f"{place}: {problem}")
        self.problem = problem
        self.argument = argument
        self.index = index


class NoSolution(ValueError):
    """The input is valid, but the question has no answer. A cell shows #NUM!."""


class RowError(InputError):
    """One row of an input table is wrong. `index` counts the rows below the header, from 0."""

    def __init__(self, problem: str, table: str, index: int, column: str = "") -> None:
        cell = f", column {column}" if column else ""
        super().__init__(problem, f"{table}, row {index + 2} (entry {index + 1}){cell}")
        self.argument, self.index, self.column = table, index, column


def named(name: object) -> str:
    """Quote the name of a node, a member or a case, short enough for a message."""
    text = f"{name:.15g}" if isinstance(name, float) else str(name)
    return f'"{text}"' if len(text) <= 20 else f'"{text[:19]}…"'
