"""The VBA functions that a cell calls, generated from the registry.

xlwings' own wrappers show a failure as text, which Excel holds greater than any number. These
return real error values. They expect a function `XLPy` that gives xlwings' COM server.
"""

from importlib.resources import files

from addin import FUNCTIONS
from addin.registry import Function


def wrapper_module() -> str:
    """Return the source of a VBA module with a public function for every worksheet function."""
    shared = files("addin.excel").joinpath("calls.bas").read_text(encoding="ascii")
    return "\n".join([shared, *map(_wrapper, FUNCTIONS.values())])


def _wrapper(function: Function) -> str:
    declared = (f"Optional {p.name}" if p.optional else p.name for p in function.parameters)
    passed = (f"CellValues({p.name})" for p in function.parameters)
    return (
        f"Public Function {function.name}({', '.join(declared)})\n"
        f'    {function.name} = CallPython("{function.name}", Array({", ".join(passed)}))\n'
        "End Function\n"
    )
