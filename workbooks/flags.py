"""The flags of "report" that give a plain table its other inputs.

They are listed here, and not taken from the books, so that the help need not load those.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple


class Flag(NamedTuple):
    name: str
    value: str
    help: str


FRAME_FLAG = "--frame"

#: By the names of their inputs.
FLAGS = {
    "units": Flag("--units", "SET", 'Such as "kN cm". Needed unless the heads have units.'),
    "structure": Flag("--structure", "TEXT", "For the title block. Default: the file's name."),
    "project": Flag("--project", "TEXT", "For the title block."),
    "engineer": Flag("--engineer", "TEXT", "For the title block."),
    "dated": Flag("--date", "TEXT", "For the title block."),
    "modulus": Flag("--modulus", "E", "Chord: modulus of elasticity. Needed."),
    "safety": Flag("--safety", "N", "Chord: required safety. Needed."),
    "ends": Flag("--ends", "WORD", "Chord: pinned, the default, or clamped."),
    "end_frames": Flag("--end-frames", "WORD", "Chord: equal, the default, or rigid_ends."),
    "post_height": Flag("--post-height", "H", "Chord: the part of a post that bends."),
    "post_inertia": Flag("--post-inertia", "J", "Chord: the post's inertia as built."),
    "lever_arm": Flag("--lever-arm", "H", "Chord: its height above the cross-beam's axis."),
    "beam_span": Flag("--beam-span", "B", "Chord: the cross-beam's span."),
    "beam_inertia": Flag("--beam-inertia", "J", "Chord: the cross-beam's inertia."),
    "joint_flexibility": Flag("--joint-flexibility", "F", "Chord: a joint's angle per moment."),
    "known_delta": Flag("--delta", "DELTA", "Chord: the frames' flexibility as built, if known."),
    "yield_strength": Flag("--yield-strength", "FY", "Chord: with the areas, checks yielding."),
    "curve": Flag("--curve", "WORD", "Chord: buckling curve of EN 1993-1-1. Default: c."),
    "gamma_f": Flag("--gamma-f", "N", "Chord: partial factor on the forces. Default: 1.35."),
    "gamma_m1": Flag("--gamma-m1", "N", "Chord: that on the resistance. Default: 1.1."),
    "x_power": Flag("--x-power", "M", "Section: power of x in the higher moment. Default: 2."),
    "y_power": Flag("--y-power", "N", "Section: power of y in it. Default: 3."),
    "r_power": Flag("--r-power", "P", "Section: power of r in the polar moment. Default: 3."),
    "reference_point": Flag("--about", "WORD", "Section: centroid, the default, or origin."),
}


@dataclass(frozen=True)
class Flags:
    """What was given: inputs by their names, frames as "3=none", and the decimal mark."""

    inputs: Mapping[str, str] = field(default_factory=dict)
    frames: tuple[str, ...] = ()
    decimal: str = ""

    @property
    def names(self) -> list[str]:
        """The flags that give an input."""
        return [*(FLAGS[name].name for name in self.inputs), *[FRAME_FLAG] * bool(self.frames)]


NO_FLAGS = Flags()
