"""The Python that a host starts."""

import subprocess

#: With these options neither environment variables nor a workbook's folder add to the import path.
ISOLATED = ("-E", "-P")

REMEDY = 'Install Zahlentafel for it with "pip install"; the add-ins ignore PYTHONPATH.'

_START_SECONDS = 120
_TRIAL = """
import importlib.metadata, platform, addin
addin.call("CHORD_DELTA", 680, [730, 730], 66800, 2000)
import scipy.linalg
print(platform.python_version(), addin.__version__, importlib.metadata.version("xlwings"))
"""


class Unfit(Exception):
    """An interpreter cannot calculate for a host. The message says why."""


def versions(python: str) -> tuple[str, str, str]:
    """Start an interpreter as a host would. Return its version, Zahlentafel's and xlwings'."""
    try:
        done = subprocess.run(
            [python, *ISOLATED, "-c", _TRIAL],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=_START_SECONDS,
        )
    except OSError as error:
        raise Unfit(f"{python} cannot be started: {error.strerror}.") from error
    except subprocess.TimeoutExpired as error:
        raise Unfit(f"{python} did not answer within {_START_SECONDS} s.") from error
    match done.stdout.split()[-3:]:
        case [own, ours, xlwings] if not done.returncode:
            return own, ours, xlwings
    reason = done.stderr.strip().rpartition("\n")[2] or "it gives no answer"
    raise Unfit(f"{python} cannot run Zahlentafel: {reason.rstrip('.')}.")
