"""Structural mechanics, from a model to a result. Nothing here knows of cells, files or plots.

A family is imported when it is first used, as in ``solvers.chord``, so that listing the
worksheet functions does not have to wait for numpy and scipy.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["arch", "chord", "circle", "frame", "plate", "section", "steel", "storey"]

if TYPE_CHECKING:
    from solvers import arch, chord, circle, frame, plate, section, steel, storey
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'solvers' has no attribute {name!r}")
        return import_module(f"solvers.{name}")
