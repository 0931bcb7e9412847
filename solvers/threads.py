"""Keep the linear algebra to one thread, where its pieces are too small to share."""

from contextlib import AbstractContextManager
from functools import cache
from typing import cast

import scipy.linalg  # noqa: F401  Its library must be loaded before the controller looks.
from threadpoolctl import ThreadpoolController

_libraries = cache(ThreadpoolController)


def one_thread() -> AbstractContextManager[object]:
    """Return a context in which numpy's and scipy's BLAS use one thread."""
    return cast(AbstractContextManager[object], _libraries().limit(limits=1, user_api="blas"))
