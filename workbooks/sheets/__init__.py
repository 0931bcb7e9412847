"""The kinds of workbook, each a declaration."""

from collections.abc import Iterator, Mapping
from importlib import import_module

from workbooks.layout import Book

_KINDS = """chord st frame storeys two-post harmonic vierendeel arch arch-coefficients ring plate
    plate-coefficients section crane"""


class _Books(Mapping[str, Book]):
    """The book "two-post" is TWO_POST in two_post.py, which is imported when it is asked for."""

    def __getitem__(self, kind: str) -> Book:
        if kind not in _KINDS.split():
            raise KeyError(kind)
        name = kind.replace("-", "_")
        book: Book = getattr(import_module(f"{__name__}.{name}"), name.upper())
        return book

    def __iter__(self) -> Iterator[str]:
        return iter(_KINDS.split())

    def __len__(self) -> int:
        return len(_KINDS.split())


BOOKS = _Books()
