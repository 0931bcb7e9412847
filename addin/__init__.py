"""The worksheet functions. Every host, the report and the command line enter through `call`.

>>> round(call("CHORD_DELTA", 680, [730, 1055, 1055, 730], [51300, 66800, 66800, 51300], 2000), 5)
0.74016
"""

from addin import functions as _functions  # noqa: F401  (registers them)
from addin.registry import FUNCTIONS, call
from addin.version import __version__
from solvers.errors import InputError, NoSolution

__all__ = ["FUNCTIONS", "InputError", "NoSolution", "__version__", "call"]
