"""The kinds of workbook, each a declaration."""

from workbooks.sheets.chord import CHORD
from workbooks.sheets.st import ST

BOOKS = {book.kind: book for book in (CHORD, ST)}
