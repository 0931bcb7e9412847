"""What the commands have in common."""

from pathlib import Path

import click

PATH = click.Path(path_type=Path, readable=False)

force_option = click.option("--force", is_flag=True, help="Replace files that exist.")
