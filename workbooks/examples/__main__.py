"""Write the example workbooks into this folder."""

from pathlib import Path

from addin.files import write_files
from workbooks.jobs import template

from . import EXAMPLES

write_files(
    {
        Path(__file__).with_name(f"{name}.xlsx"): template(*example)
        for name, example in EXAMPLES.items()
    },
    force=True,
)
