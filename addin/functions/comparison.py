"""A historical method's result beside the exact one."""

#: Which way a method errs when it is unsafe.
TOO_LARGE, TOO_SMALL = 1, -1


def deviation(value: float, exact: float, unsafe: int) -> tuple[float, str]:
    """Return the value over the exact one, less 1, and the side on which that lies."""
    part = value / exact - 1.0
    if abs(part) < 1e-10:
        return part, ""
    return part, "unsafe" if part * unsafe > 0.0 else "safe"
