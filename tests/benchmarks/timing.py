"""What the benchmarks have in common."""

import importlib
import math
import timeit
from typing import NamedTuple

import numpy as np

import addin
from solvers.cache import forget


class Row(NamedTuple):
    """A measurement, and a ratio that is to lie within bounds. `words` says what the ratio is."""

    what: str
    measured: str
    ratio: float | None = None
    words: str = ""
    at_least: float = 0.0
    at_most: float = math.inf

    @property
    def is_met(self):
        return self.ratio is None or self.at_least <= self.ratio <= self.at_most

    def __str__(self):
        compared = "" if self.ratio is None else f"{rounded(self.ratio)} {self.words}"
        target = f"≥ {self.at_least:g}" if self.at_least else f"≤ {self.at_most:g}"
        target = "" if target == "≤ inf" else target + ("" if self.is_met else " MISSED")
        return f"| {self.what} | {self.measured} | {compared} | {target} |"


def run(name):
    return list(importlib.import_module(f"tests.benchmarks.{name}").measure())


def call(name, *arguments):
    """Call a worksheet function with nothing cached."""
    forget()
    return addin.call(name, *arguments)


def seconds(*jobs, number=1, rounds=15):
    """The best round of each job. They take turns, so that all meet the same load."""
    times = [[timeit.timeit(job, number=number) / number for job in jobs] for _ in range(rounds)]
    return np.min(times, axis=0).tolist()


def rounded(number):
    return f"{float(f'{number:.2g}'):g}"


def shown(time):
    return f"{rounded(time)} s" if time >= 0.1 else f"{rounded(time * 1e3)} ms"


def faster(what, time, rival, at_least=0.0):
    return Row(what, shown(time), rival / time, "times as fast", at_least)
