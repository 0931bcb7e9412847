"""Limits on the size of a job, so that no call takes minutes or all the memory."""

from solvers.errors import InputError, NoSolution


def check_size(count: float, most: int, what: str, argument: str, remedy: str = "") -> None:
    """Refuse a job before it starts. `what` follows the count, as in "bays × terms"."""
    if count > most:
        raise InputError(
            f"found {count:,.0f} {what}; the limit is {most:,}. {remedy}".strip(), argument
        )


class Budget:
    """For an iteration whose length the size does not tell. It counts operations, not time."""

    def __init__(self, most: float, problem: str) -> None:
        self.most, self.spent, self._problem = most, 0.0, problem

    def spend(self, work: float) -> None:
        """Count some work that is about to be done."""
        self.spent += work
        if self.spent > self.most:
            raise NoSolution(self._problem)
