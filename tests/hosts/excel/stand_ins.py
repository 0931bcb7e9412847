"""A built add-in in pyOpenVBA's interpreter, with stand-ins for the DLLs and for Excel's cells."""

import datetime
import re
from functools import cache

import numpy as np
from oletools.olevba import VBA_Parser
from pyopenvba import interpreter as vba

PYTHON = r"C:\Users\Jürgen Müller\Brücken & Stege\.venv\Scripts\python.exe"

_DLLS = """
Public Windows, Application
Sub Connect(standIn)
    Set Windows = standIn
    Set Application = standIn
End Sub
Function LoadLibraryA(fileName)
    LoadLibraryA = Windows.Load(fileName)
End Function
Function XLPyDLLActivateAuto(result, commandLine, mode)
    result = Windows.Start(commandLine, mode)
    XLPyDLLActivateAuto = -2147467259
    If result = "" Then Set result = Windows: XLPyDLLActivateAuto = 0
End Function
"""


@cache
def modules_of(path):
    """Return a file's VBA by module as oletools reads it, which shares no code with the writer."""
    parser = VBA_Parser(str(path))
    modules = {name.rpartition(".")[0]: code for *_, name, code in parser.extract_macros()}
    parser.close()
    return modules


def to_vba(value):
    if not isinstance(value, list):
        return vba.EMPTY if value is None else float(value) if type(value) is int else value
    array = np.array(value, dtype=object)
    items = [to_vba(item) for item in array.ravel(order="F")]
    return vba.VBAArray([(1, size) for size in array.shape], items=items)


def to_com(value):
    if isinstance(value, vba.VBAArray):
        items = np.empty(value.size, dtype=object)
        for place, item in enumerate(value.items):
            items[place] = to_com(item)
        shape = [upper - lower + 1 for lower, upper in value.bounds]
        return items.reshape(shape, order="F").tolist()
    if isinstance(value, vba.VBAErrorValue):
        return -2146828288 + value.number
    if isinstance(value, vba.VBADate):
        return value.EPOCH + datetime.timedelta(value.serial)
    return None if value is vba.EMPTY else value


class Range(vba.VBAObject):
    def __init__(self, value2, value=None, areas=1, height=0):
        """With a `height`, blank rows follow, which are too many to be asked for."""
        self.value2, self.value, self.areas = value2, value or value2, areas
        self.is_long, self.height = (
            bool(height),
            height or len(value2 if type(value2) is list else "1"),
        )

    @vba.member(name="Value2")
    def get_value2(self):
        assert not self.is_long
        return to_vba(self.value2)

    @vba.member(name="Value")
    def get_value(self):
        return to_vba(self.value)

    @vba.member(name="Areas")
    def get_areas(self):
        return self

    @vba.member(name="Count")
    def get_count(self):
        return self.areas

    @vba.member(name="Rows")
    def get_rows(self):
        return Range(None, areas=self.height)

    @vba.method(name="Resize")
    def resize(self, height):
        return Range([*self.value2, *[[None]] * height][:height])


class Windows(vba.VBAObject):
    """The DLLs and the COM server. Calling it is a cell's call of the add-in."""

    def __init__(self, add_in, call_udf, has_dll=True, failure=""):
        self.call_udf, self.has_dll, self.failure = call_udf, has_dll, failure
        self.loaded, self.started = [], []
        # This interpreter has no Excel in it: the VBA would fail if it asked a workbook anything.
        self.interpreter = vba.Interpreter()
        for name in ("ZahlentafelFunctions", "ZahlentafelServer"):
            source = re.sub(r".* Declare .*|Attribute .*", "", modules_of(add_in)[name])
            self.interpreter.add_module(source, name=name)
        self.interpreter.add_module(_DLLS, name="Dlls")
        self.interpreter.run("Connect", [self])

    def __call__(self, name, *arguments):
        return self.interpreter.run(name, [to_vba(argument) for argument in arguments])

    @vba.member(name="WorksheetFunction")
    def get_functions(self):
        return self

    @vba.method(name="CountA")
    def count(self, cells):
        return sum(cell is not None for row in cells.value2 for cell in row)

    @vba.method(name="Load")
    def load(self, path):
        self.loaded.append(path)
        return int(self.has_dll)

    @vba.method(name="Start")
    def start(self, command, mode):
        self.started.append((command, mode))
        return self.failure

    @vba.method(name="CallUDF")
    def call(self, module, name, arguments, workbook, caller):
        return to_vba(self.call_udf(module, name, to_com(arguments)))
