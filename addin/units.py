"""The sets of units that label a workbook, and in which constants with a dimension are given."""

from typing import NamedTuple

STANDARD_GRAVITY = 9.80665


class UnitSet(NamedTuple):
    force: str
    length: str
    pascals: float

    @property
    def metres(self) -> float:
        """The unit of length, in metres."""
        return {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254}[self.length]

    @property
    def gravity(self) -> float:
        """The standard acceleration of gravity, in lengths per second squared."""
        return STANDARD_GRAVITY / self.metres


UNIT_SETS = {
    f"{units.force} {units.length}": units
    for units in (
        UnitSet("kN", "m", 1e3),
        UnitSet("kN", "cm", 1e7),
        UnitSet("N", "mm", 1e6),
        UnitSet("t", "cm", 9.80665e7),
        UnitSet("t", "m", 9.80665e3),
        UnitSet("kip", "in", 6.894757e6),
    )
}
