"""The kinds of workbook, each a declaration."""

from workbooks.sheets.arch import ARCH
from workbooks.sheets.arch_coefficients import COEFFICIENTS
from workbooks.sheets.chord import CHORD
from workbooks.sheets.crane import CRANE
from workbooks.sheets.frame import FRAME
from workbooks.sheets.harmonic import HARMONIC
from workbooks.sheets.plate import PLATE
from workbooks.sheets.plate_coefficients import PLATE_COEFFICIENTS
from workbooks.sheets.ring import RING
from workbooks.sheets.section import SECTION
from workbooks.sheets.st import ST
from workbooks.sheets.storeys import STOREYS
from workbooks.sheets.two_post import TWO_POST
from workbooks.sheets.vierendeel import VIERENDEEL

BOOKS = {
    book.kind: book
    for book in (
        CHORD,
        ST,
        FRAME,
        STOREYS,
        TWO_POST,
        HARMONIC,
        VIERENDEEL,
        ARCH,
        COEFFICIENTS,
        RING,
        PLATE,
        PLATE_COEFFICIENTS,
        SECTION,
        CRANE,
    )
}
