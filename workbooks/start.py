"""What the command "zahlentafel" runs."""

import gc

#: The exit status after Ctrl-C.
INTERRUPTED = 130


def run() -> None:
    """Run the command line.

    At its usual rate the garbage collector takes a fifth of a short run, to search modules and
    cells that all stay to the end.
    """
    gc.set_threshold(200_000)
    try:
        from workbooks.cli import main

        main()
    except KeyboardInterrupt:
        raise SystemExit(INTERRUPTED) from None
    finally:
        gc.freeze()
