"""The two ways in which a calculation can fail."""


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
