"""What the command "zahlentafel" runs."""

import gc


def run() -> None:
    """Run the command line.

    At its usual rate the garbage collector takes a fifth of a short run, to search modules and
    cells that all stay to the end.
    """
    gc.set_threshold(200_000)
    from workbooks.cli import main

    try:
        main()
    finally:
        gc.freeze()
