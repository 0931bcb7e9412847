"""The U-frame: two posts on a cross-beam, both pushed apart by a unit force at the chords."""

from dataclasses import dataclass

from solvers.errors import InputError, NoSolution


@dataclass(frozen=True)
class UFrame:
    """All of a U-frame but its post's inertia.

    `post_height` is the part of the post that bends, and `arm` runs from the chord's axis to the
    cross-beam's. Without `width` and `beam_inertia` the cross-beam is rigid. `joint_flexibility`
    is the corner's rotation under a unit moment.
    """

    post_height: float
    modulus: float
    arm: float | None = None
    width: float | None = None
    beam_inertia: float | None = None
    joint_flexibility: float = 0.0

    def __post_init__(self) -> None:
        if (self.width is None) != (self.beam_inertia is None):
            raise InputError(
                "found a blank; give both the cross-beam's width and its inertia, "
                "or neither for a rigid cross-beam.",
                "width" if self.width is None else "beam_inertia",
            )

    def delta(self, post_inertia: float) -> float:
        """Return the displacement at the chord."""
        return self._post / post_inertia + self._base

    def post_inertia(self, delta: float) -> float:
        """Return the post's inertia that gives the displacement `delta`."""
        if delta <= self._base:
            raise NoSolution(
                f"No post is stiff enough: the cross-beam and the joints alone give "
                f"δ = {self._base:.5g}, and only {delta:.5g} is allowed. Stiffen those."
            )
        return self._post / (delta - self._base)

    @property
    def _post(self) -> float:
        return self.post_height**3 / (3.0 * self.modulus)

    @property
    def _base(self) -> float:
        """The displacement with a rigid post."""
        rotation = self.joint_flexibility
        if self.width and self.beam_inertia:
            rotation += self.width / (2.0 * self.modulus * self.beam_inertia)
        return rotation * (self.arm or self.post_height) ** 2
