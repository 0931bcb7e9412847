"""The add-in's VBA: the files beside this one, completed from the registry and the settings.

xlwings' own wrappers show a failure as text, which Excel holds greater than any number. Ours
return real error values. VBA source is stored in a code page, so all of it is kept to ASCII.
"""

import re
import struct
import textwrap
import unicodedata
from dataclasses import dataclass
from importlib.resources import files

from addin import FUNCTIONS
from addin.interpreter import ISOLATED
from addin.registry import Function

#: Excel's built-in categories of functions. Ours is the next.
CATEGORIES = 19
#: Excel cuts a help text here.
LONGEST_HELP = 255

_RESERVED = """abs addressof and any array as attribute boolean byref byte byval call case circle
    close const currency date debug decimal declare dim do doevents double each else elseif empty
    end enum eqv erase err event exit false fix for friend function get global gosub goto if imp
    implements in input int integer is lbound len let like lock long loop lset me mod new next not
    nothing null on open option optional or paramarray preserve print private pset public put redim
    rem resume return rset scale seek select set sgn shared single spc static stop string sub tab
    then to true type typeof ubound unlock until variant wend while with write xor"""
_SPELLED = {
    "∫": "integral of",
    "ᵐ": "^m",
    "ⁿ": "^n",
    "−": "-",
    "–": "-",
    "×": "x",
    "·": "*",
    "′": "'",
    "√": "sqrt",
    "∞": "infinity",
}
_PIECES_PER_LINE = 12


@dataclass(frozen=True)
class Settings:
    """What is baked into an add-in: the interpreter, and where its xlwings DLLs are."""

    python: str
    dll_folder: str
    xlwings: str


def modules(settings: Settings) -> dict[str, str]:
    """Return the source of every module under its name."""
    server = _source(
        "server.bas",
        python=_literal(settings.python),
        dll_folder=_literal(settings.dll_folder),
        xlwings=settings.xlwings,
        options=" ".join(ISOLATED),
    )
    lines = textwrap.wrap(" ".join(FUNCTIONS), 400, drop_whitespace=False)
    return {
        "ThisWorkbook": _source("events.cls"),
        "ZahlentafelFunctions": "\n".join(
            [_source("calls.bas"), *map(_wrapper, FUNCTIONS.values())]
        ),
        "ZahlentafelServer": server,
        "ZahlentafelRepair": _source("repair.bas", names=" & _\n".join(map(_literal, lines))),
    }


def settings_in(server: str) -> Settings | None:
    """Read the settings back from the source of the module ZahlentafelServer."""
    baked = r"^ +{} = ((?:.*_\r?\n)*.*)"
    python, folder, xlwings = (
        re.search(pattern, server, re.MULTILINE)
        for pattern in (baked.format("PythonPath"), baked.format("DllFolder"), r"64-(.*?)\.dll")
    )
    if python and folder and xlwings:
        return Settings(_text(python[1]), _text(folder[1]), xlwings[1])
    return None


def vba_name(name: str) -> str:
    """Return an argument's name, changed if VBA reserves it."""
    return f"{name}_" if name.lower() in _RESERVED.split() else name


def _source(file: str, **values: str) -> str:
    text = files("addin.excel").joinpath(file).read_text(encoding="ascii")
    return re.sub(r"<([a-z_]+)>", lambda slot: values[slot[1]], text)


def _wrapper(function: Function) -> str:
    name, names = function.name, [vba_name(p.name) for p in function.parameters]
    declared = (
        "Optional " * p.optional + n for p, n in zip(function.parameters, names, strict=True)
    )
    passed = ", ".join(f"CellValues({n})" for n in names)
    summary = "".join(map(_in_ascii, function.summary))[:LONGEST_HELP]
    return (
        f"Public Function {name}({', '.join(declared)})\n"
        f"Attribute {name}.VB_Description = {_literal(summary)}\n"
        f'Attribute {name}.VB_ProcData.VB_Invoke_Func = " \\n{CATEGORIES + 1}"\n'
        f'    {name} = CallPython("{name}", Array({passed}))\n'
        "End Function\n"
    )


def _in_ascii(character: str) -> str:
    if greek := re.fullmatch(r"GREEK \w+ LETTER (\w+)", unicodedata.name(character, "")):
        return greek[1].capitalize() if character.isupper() else greek[1].lower()
    plain = unicodedata.normalize("NFKD", _SPELLED.get(character, character))
    return plain.encode("ascii", "ignore").decode() or "?"


def _literal(text: str) -> str:
    """Return a VBA expression for any text."""
    pieces = []
    for plain, other in re.findall(r"([ -~]+)|(.)", text, re.DOTALL):
        if plain:
            pieces.append('"{}"'.format(plain.replace('"', '""')))
        units = struct.iter_unpack("<H", other.encode("utf-16-le", "surrogatepass"))
        pieces += [f"ChrW({unit})" for (unit,) in units]
    starts = range(0, len(pieces), _PIECES_PER_LINE)
    return " & _\n".join(" & ".join(pieces[i : i + _PIECES_PER_LINE]) for i in starts)


def _text(literal: str) -> str:
    pieces = re.findall(r'"((?:[^"]|"")*)"|ChrW\((\d+)\)', literal)
    units = "".join(chr(int(code)) if code else plain.replace('""', '"') for plain, code in pieces)
    return units.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")
