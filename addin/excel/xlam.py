"""Build zahlentafel.xlam from xlwings' add-in template, without Excel, and read it back.

The template's own VBA is removed. It takes its settings from the active workbook first, so a
file from anywhere could choose the program that Excel starts.
"""

import re
import tempfile
from importlib import metadata
from pathlib import Path
from xml.sax.saxutils import escape

from pyopenvba import ExcelFile, VBAModuleKind

from addin import FUNCTIONS, InputError, __version__
from addin.excel import vba
from addin.excel.vba import Settings
from addin.files import unzipped, zipped

_X14 = "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"
_ARGUMENT_HELP = "{8193D73E-4604-4355-AFF4-8A2333D13BE4}"

# The folder in which the template was made, its empty list of names, and an extension that the
# Open XML SDK rejects.
_LEFTOVERS = re.compile(
    r"<mc:AlternateContent\b.*?</mc:AlternateContent>|<definedNames ?/>|<extLst>.*</extLst>", re.S
)

_PROPERTIES = f"""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<cp:coreProperties xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties">
  <dc:title>Zahlentafel</dc:title>
  <dc:description>Zahlentafel {__version__}: exact buckling calculations in cells</dc:description>
</cp:coreProperties>
"""


def build(settings: Settings) -> bytes:
    """Return the add-in's file."""
    xlwings = metadata.distribution("xlwings").locate_file("xlwings")
    template = Path(str(xlwings), "quickstart_addin.xlam")
    if not template.exists():
        raise InputError(
            f"xlwings' add-in template {template} is missing. "
            'Run "pip install --force-reinstall xlwings".'
        )
    with tempfile.TemporaryDirectory() as scratch, ExcelFile(template) as file:
        project = file.vba_project()
        for module in list(project.modules):
            if not re.fullmatch(r"ThisWorkbook|Sheet\d+", module.name):
                project.delete_module(module.name)
        for name, source in vba.modules(settings).items():
            if name in project.module_names():
                file.set_module(name, source.replace("\n", "\r\n"))
            else:
                project.add_module(name, source.replace("\n", "\r\n"), kind=VBAModuleKind.standard)
        draft = Path(scratch, "draft.xlam")
        file.save(draft)
        parts = unzipped(draft.read_bytes())
    parts["xl/workbook.xml"] = _with_help(parts["xl/workbook.xml"].decode()).encode()
    parts["docProps/core.xml"] = _PROPERTIES.encode()
    return zipped(parts)


def sources(path: Path) -> dict[str, str]:
    """Return the VBA in a file by module, with plain line ends. Nothing if it cannot be read."""
    try:
        with ExcelFile(path) as file:
            return {n: file.get_module(n).replace("\r\n", "\n") for n in file.module_names()}
    except Exception:  # A damaged file can raise nearly anything in pyOpenVBA.
        return {}


def settings_of(path: Path) -> Settings | None:
    """Return what is baked into an add-in, or None if the file is not one of ours."""
    return vba.settings_in(sources(path).get("ZahlentafelServer", ""))


def is_current(path: Path, settings: Settings) -> bool:
    """Tell whether an add-in holds the VBA that this version writes for its settings."""
    found = sources(path)
    return all(found.get(name, "").endswith(code) for name, code in vba.modules(settings).items())


def _with_help(workbook: str) -> str:
    """Add the wizard's category and its help on arguments, as Application.MacroOptions does."""
    names = "".join(
        f'<x14:definedName name="{function.name}">'
        f'<x14:argumentDescriptions count="{len(function.parameters)}">'
        + "".join(
            f'<x14:argumentDescription index="{index}">'
            f"{escape(parameter.full_help[: vba.LONGEST_HELP])}</x14:argumentDescription>"
            for index, parameter in enumerate(function.parameters)
        )
        + "</x14:argumentDescriptions></x14:definedName>"
        for function in FUNCTIONS.values()
        if function.parameters
    )
    category = (
        f'<functionGroups builtInGroupCount="{vba.CATEGORIES}">'
        '<functionGroup name="Zahlentafel"/></functionGroups>'
    )
    extension = (
        f'<extLst><ext uri="{_ARGUMENT_HELP}" xmlns:x14="{_X14}">'
        f"<x14:definedNames>{names}</x14:definedNames></ext></extLst>"
    )
    bare = _LEFTOVERS.sub("", workbook)
    return bare.replace("</sheets>", f"</sheets>{category}").replace(
        "</workbook>", f"{extension}</workbook>"
    )
