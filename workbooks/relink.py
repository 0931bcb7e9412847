"""Take Excel's add-in prefixes out of a workbook's formulas, and touch nothing else.

Excel saves a call as [1]!CHORD_DELTA(…), where 1 stands for the add-in's path on that machine.
"""

import io
import posixpath
import re
import zlib
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile

from defusedxml import ElementTree

from addin import FUNCTIONS, InputError
from addin.files import check_unpacked, protect_input, read_file, write_files

_WORKBOOK = "xl/workbook.xml"
_RELATION = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"

# The elements that hold a formula: of cells, names, conditional formats, validations and tables.
_FORMULA = re.compile(
    r"(<(?:\w+:)?(?:f|definedName|formula[12]?|calculatedColumnFormula|totalsRowFormula)"
    r"(?:\s(?:[^>\"']|\"[^\"]*\"|'[^']*')*)?(?<!/)>)([^<]+)"
)
_QUOTE, _APOSTROPHE = '(?:"|&quot;)', "(?:'|&apos;)"
_QUOTED_NAME = rf"(?:{_APOSTROPHE}.*?{_APOSTROPHE})"
# Texts and the names of sheets are matched too, so that nothing inside them is taken for a call.
_CALL = re.compile(
    rf"{_QUOTE}.*?{_QUOTE}"
    rf"|(?P<source>\[\d+\]|(?:{_APOSTROPHE}(?:(?!{_APOSTROPHE}).)*{_APOSTROPHE})+|[\w.]+\.xlam)!"
    r"(?:\w+\.)?(?P<function>\w+)\("
    rf"|{_QUOTED_NAME}|_xludf\.(?P<unbound>\w+)\(",
    re.DOTALL,
)


@dataclass(frozen=True)
class Relinked:
    """How many prefixes were removed, and which were left: those of other add-ins and files."""

    removed: int
    foreign: list[str]


def copy_path(source: Path) -> Path:
    """Return the usual name of the copy."""
    return source.parent / f"{source.stem}-relinked{source.suffix}"


def relink(source: Path, output: Path, force: bool) -> Relinked:
    """Write a copy of a workbook in which our functions are called by their bare names."""
    content = read_file(source)
    if output.suffix.lower() != source.suffix.lower():
        raise InputError(f'The output "{output}" must end in {source.suffix}, as {source} does.')
    protect_input(source, output, "copy")
    copy = io.BytesIO()
    try:
        with ZipFile(io.BytesIO(content)) as original, ZipFile(copy, "w") as target:
            check_unpacked(original)
            stripper = _Stripper(_links(original))
            target.comment = original.comment
            for entry in original.infolist():
                part = original.read(entry)
                if entry.filename.startswith("xl/") and entry.filename.endswith(".xml"):
                    part = stripper.part(part)
                target.writestr(entry, part)
    except InputError as error:
        raise InputError(f"{source} {error}") from None
    except (BadZipFile, KeyError, ParseError, ValueError, RuntimeError, EOFError, zlib.error):
        raise InputError(
            f"{source} is not an .xlsx or .xlsm workbook, is damaged, or has a password. "
            "Open it in a spreadsheet and save it as .xlsx, without a password."
        ) from None
    write_files({output: copy.getvalue() if stripper.removed else content}, force)
    return Relinked(stripper.removed, sorted(stripper.foreign))


def _links(archive: ZipFile) -> dict[str, str]:
    """Return the file that each prefix stands for."""

    def targets(part: str) -> dict[str | None, str]:
        folder, name = posixpath.split(part)
        relations = ElementTree.fromstring(archive.read(f"{folder}/_rels/{name}.rels"))
        return {relation.get("Id"): relation.get("Target", "") for relation in relations}

    parts = targets(_WORKBOOK)
    references = ElementTree.fromstring(archive.read(_WORKBOOK)).findall(".//{*}externalReference")
    links = {"[0]": "the workbook's own macros"}
    for number, reference in enumerate(references, 1):
        part = posixpath.normpath(posixpath.join("/xl", parts[reference.get(_RELATION)]))[1:]
        # A link to a program has no file, and cannot be ours.
        has_file = f"{posixpath.dirname(part)}/_rels/{posixpath.basename(part)}.rels"
        found = targets(part).values() if has_file in archive.namelist() else ["a program"]
        links[f"[{number}]"] = unquote(next(iter(found), ""))
    return links


class _Stripper:
    def __init__(self, links: dict[str, str]) -> None:
        self._links = links
        self.removed = 0
        self.foreign: set[str] = set()

    def part(self, content: bytes) -> bytes:
        text = content.decode(errors="surrogateescape")
        text = _FORMULA.sub(lambda found: found[1] + _CALL.sub(self._call, found[2]), text)
        return text.encode(errors="surrogateescape")

    def _call(self, found: re.Match[str]) -> str:
        function, prefix = found["function"] or found["unbound"], found["source"] or ""
        if not function:
            return found[0]
        is_known = function.upper() in FUNCTIONS
        # A number without a link, like no source at all, leaves only the name to go by.
        source = self._links.get(prefix, "" if prefix.startswith("[") else prefix.strip("'"))
        if re.search(r"zahlentafel[^\\/]*\.xlam", source, re.IGNORECASE) or (
            is_known and not source
        ):
            self.removed += 1
            return f"{function}("
        if is_known:
            self.foreign.add(source)
        return found[0]
