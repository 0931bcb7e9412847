"""The worksheet functions, a file per subject. Importing a file registers its functions."""

from addin.functions import (
    chord,
    chord_methods,
    chord_strength,
    frame,
    frame_drawing,
    frame_limits,
    general,
    harmonic,
    harmonic_loads,
    storey,
    storey_tables,
    tridiagonal,
    uframe,
    vierendeel,
)

__all__ = [
    "chord",
    "chord_methods",
    "chord_strength",
    "frame",
    "frame_drawing",
    "frame_limits",
    "general",
    "harmonic",
    "harmonic_loads",
    "storey",
    "storey_tables",
    "tridiagonal",
    "uframe",
    "vierendeel",
]
