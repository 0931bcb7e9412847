"""xlwings' Windows COM server, run on any system with stand-ins for pywin32.

It answers pickled calls on its standard streams. Being a process of its own, its stand-ins cannot
leak into other tests. Everything from `XLPython.CallUDF` inwards is xlwings' real code.
"""

import atexit
import ctypes
import datetime
import importlib
import io
import pickle
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

PYWIN32 = """pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone
    win32com win32com.client win32com.server win32com.server.dispatcher win32com.server.policy
    win32com.server.util"""


def stand_in_for_pywin32():
    for name in PYWIN32.split():
        sys.modules[name] = MagicMock(name=name, __file__=__file__)
        parent, _, child = name.rpartition(".")
        if parent:
            setattr(sys.modules[parent], child, sys.modules[name])
    ctypes.oledll = ctypes.windll = ctypes.PyDLL = MagicMock()
    types = sys.modules["pywintypes"]
    types.TimeType, types.IID = type("TimeType", (datetime.datetime,), {}), str
    types.com_error = type("com_error", (Exception,), {})
    for name in ("CDispatch", "CoClassBaseClass", "DispatchBaseClass"):
        setattr(sys.modules["win32com.client"], name, type(name, (), {}))
    sys.modules["win32com.server.util"].unwrap.side_effect = ValueError


def start():
    import xlwings

    if sys.platform != "win32":
        stand_in_for_pywin32()
        windows = importlib.import_module("xlwings._xlwindows")
        atexit.unregister(windows.cleanup)
        xlwings.engines.add(xlwings.Engine(impl=windows.engine))
        xlwings.engines.active = xlwings.engines[-1]
        udfs = importlib.import_module("xlwings.udfs")
        xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    return importlib.import_module("xlwings.com_server").XLPython()


def declared(name):
    """What xlwings knows of an entry point, and would tell the function wizard."""
    info = getattr(importlib.import_module("addin.excel.udfs"), name).__xlfunc__
    arguments = [(a["name"], "optional" in a, a["doc"]) for a in info["args"]]
    return info["category"], info["ret"]["doc"], arguments


def imported():
    """The VBA that xlwings' own "Import Functions" writes for our module."""
    name, source = "addin.excel.udfs", io.StringIO()
    workbook = SimpleNamespace(Name="plain.xlsm")
    generate = importlib.import_module("xlwings.udfs").generate_vba_wrapper
    generate(name, importlib.import_module(name), source, workbook)
    return source.getvalue()


if __name__ == "__main__":
    server = start()
    while sys.stdin.buffer.peek():
        module, name, arguments = pickle.load(sys.stdin.buffer)
        if module:
            reply = server.CallUDF(module, name, arguments, None, None)
        else:
            reply = declared(name) if name else imported()
        pickle.dump(reply, sys.stdout.buffer)
        sys.stdout.flush()
