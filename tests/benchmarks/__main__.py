"""Run every benchmark, or those named, and print the tables of the manual's page on speed.

    pip install ".[benchmark,test]"
    python -m tests.benchmarks [NAME...]

The exit status is 1 if a target is missed. Each benchmark has a process of its own.
"""

import multiprocessing
import sys
from concurrent.futures import ProcessPoolExecutor

from tests.benchmarks.timing import run

NAMES = ("chord", "frame", "arch", "plate", "section", "calc", "commands")


def main(names):
    if unknown := set(names) - set(NAMES):
        return f"There is no benchmark {', '.join(unknown)}. There are: {', '.join(NAMES)}."
    missed = []
    for name in names or NAMES:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            rows = process.submit(run, name).result()
        print(f"\n| {name} | Measured | Compared | Target |\n|---|---|---|---|", *rows, sep="\n")
        missed += [row.what for row in rows if not row.is_met]
    return f"Missed: {'; '.join(missed)}" if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
