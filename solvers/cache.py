"""The latest results and models, so that the formulas of a sheet calculate what they share once.

Keys are made of the arguments' values, so nothing here can be out of date. What is returned is
shared, and must not be changed.
"""

import functools
import marshal
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, ParamSpec, TypeVar, cast

from solvers.errors import InputError, NoSolution

#: The second is about the bytes that all entries together may hold.
MOST_ENTRIES, MOST_SIZE = 512, 100_000_000

_Value = TypeVar("_Value")
_Arguments = ParamSpec("_Arguments")

_entries: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
_lock = threading.Lock()
_size = 0


def key_of(*cells: Any) -> bytes | None:
    """Return the key for cells and ranges. Unlike a tuple, it tells TRUE from 1."""
    try:
        return marshal.dumps(cells, 2)
    except ValueError:  # They hold a date or an error value.
        return None


def remembered(
    key: Hashable, compute: Callable[[], _Value], size: Callable[[_Value], int]
) -> _Value:
    """Return what `compute` gave for a key, or raise the error that it raised. None is no key."""
    with _lock:
        if known := _entries.get(key):
            _entries.move_to_end(key)
    if known:
        if isinstance(known[0], InputError | NoSolution):
            raise _bare(known[0])
        return cast(_Value, known[0])
    try:
        value = compute()
    except (InputError, NoSolution) as error:
        _keep(key, _bare(error), 0)
        raise
    _keep(key, value, size(value))
    return value


def shared(
    size: Callable[[Any, Any], int] = lambda model, result: 0,
) -> Callable[[Callable[_Arguments, _Value]], Callable[_Arguments, _Value]]:
    """Remember the results of a function of a frozen model. `size` takes the two."""

    def decorate(solve: Callable[_Arguments, _Value]) -> Callable[_Arguments, _Value]:
        count, defaults = solve.__code__.co_argcount, solve.__defaults__ or ()

        @functools.wraps(solve)
        def solve_once(*given: _Arguments.args, **named: _Arguments.kwargs) -> _Value:
            key = solve, *given, *defaults[len(given) - count + len(defaults) :], *named.items()
            try:
                hash(key)
            except TypeError:  # A model with a list in it could change.
                return solve(*given, **named)
            return remembered(key, lambda: solve(*given, **named), lambda r: size(given[0], r))

        return solve_once

    return decorate


def forget() -> None:
    """Empty the cache."""
    global _size
    with _lock:
        _entries.clear()
        _size = 0


def _bare(error: Exception) -> Exception:
    """Return a copy without the traceback, whose frames would keep a whole model alive."""
    copy = type(error).__new__(type(error), *error.args)
    vars(copy).update(vars(error))
    return copy


def _keep(key: Hashable, value: object, size: int) -> None:
    global _size
    size += len(key) if isinstance(key, bytes) else 0
    if key is None or size > MOST_SIZE:
        return
    with _lock:
        _size += size - _entries.pop(key, (None, 0))[1]
        _entries[key] = value, size
        while len(_entries) > MOST_ENTRIES or _size > MOST_SIZE:
            _size -= _entries.popitem(last=False)[1][1]
