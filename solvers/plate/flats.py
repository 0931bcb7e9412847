"""The J and the A of a flat bar that stands on a web."""


def flat_bar(
    height: float, thickness: float, sides: int, web: float, strip: float
) -> tuple[float, float]:
    """Return J and A of a flat on one side of the web, or on each. `web` is the web's thickness.

    A single flat bends about the centroid that it has with a `strip` of the web. The web's own
    bending is the plate's, and is not counted again.
    """
    area, arm = height * thickness, 0.5 * (height + web)
    share = 1.0 if sides == 2 else strip * web / (strip * web + area)
    return sides * area * (height**2 / 12.0 + share * arm**2), sides * area
