"""Labels and units, as people write them."""

import re
import unicodedata
from functools import lru_cache

from addin.units import UnitSet

_ONE = r"(?:[km]?n|t|[km]p|kg|kips?|lbf?|[mcd]?m|in|ft|[kmg]?pa|[kp]si|rad|deg|°|%|k|1)\d?"
_UNIT = re.compile(rf"-|(?:{_ONE}){{1,2}}(?:/(?:{_ONE}){{1,2}})?")
_BRACKETED = re.compile(r"(.*?\S)\s*[\[(](.+)[\])][\s:]*")
_SEPARATOR = re.compile(r"\s+in\s+|[\s,/_]+", re.IGNORECASE)
_SUMMARY = re.compile(
    r"\W*(?:[Σ∑]|(?:sum|summe|totals?|gesamt\w*|span|max|min|maximum|minimum|average|mean|mittel\w*"
    r"|governing|maßgebend)\b)",
    re.IGNORECASE,
)
_SAME = {"mpa": "n/mm2", "kpa": "kn/m2", "ksi": "kip/in2", "kips": "kip", "mp": "t", "deg": "°"}
_SAME |= {"1": "-"}


@lru_cache(maxsize=4096)
def key_of(text: str) -> str:
    """Return what is left of a label without its case, spaces and punctuation.

    Greek letters go too, as a CSV file in a Western encoding has "?" for them.
    """
    return re.sub(r"[\W_α-ω]", "", unicodedata.normalize("NFKC", text).casefold())


@lru_cache(maxsize=4096)
def split_unit(text: str) -> tuple[str, str]:
    """Part "Length [cm]", "Length in cm" or "length_cm" into its words and its unit, if any."""
    text = " ".join(text.split())
    if bracketed := _BRACKETED.fullmatch(text):
        return bracketed[1], bracketed[2]
    for gap in _SEPARATOR.finditer(text):
        if gap.start() and is_unit(rest := text[gap.end() :]) and not rest.isdigit():
            return text[: gap.start()], rest
    return text, ""


def is_summary(cell: object) -> bool:
    """Tell whether a cell starts as the label of a row of totals or extremes does."""
    return isinstance(cell, str) and bool(_SUMMARY.match(cell))


def is_unit(text: str) -> bool:
    """Tell whether a text is a unit, or what stands for one while no unit set is chosen."""
    return not text.strip().isdigit() and bool(
        _UNIT.fullmatch(_plain(text.replace("…", "m").replace("?", "")))
    )


def contradicts(text: str, unit: str, units: UnitSet) -> bool:
    """Tell whether a text is another unit than `unit` of a set. One like "10³ cm⁴" is."""
    if not unit or "…" in text or "?" in text or _plain(text) == _plain(spelled(unit, units)):
        return False
    return _plain(text) != "-" and (is_unit(text) or any(map(str.isdigit, _plain(text))))


def spelled(unit: str, units: UnitSet) -> str:
    """Return a field's unit in a set."""
    return unit.format(F=units.force, L=units.length)


def _plain(text: str) -> str:
    text = re.sub(r"[\s^·*.()\[\]]", "", unicodedata.normalize("NFKC", text).casefold())
    text = re.sub("[−–—]", "-", text)
    return _SAME.get(text, text)
