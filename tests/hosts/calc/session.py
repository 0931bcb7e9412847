"""A real LibreOffice without a window, on a profile of its own."""

import contextlib
import json
import os
import secrets
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook

from addin.calc.office import Office, end, environment

OFFICE = Office.find()


def as_saved(value):
    """Compare with what LibreOffice saves of a value or a list of them: 15 digits."""
    if isinstance(value, list):
        return list(map(as_saved, value))
    return value if isinstance(value, str) else pytest.approx(float(value), rel=1e-13, abs=0)


@cache
def uno_python():
    """Return a Python that can drive LibreOffice: its own, or the system's."""
    own = ["python", "python.exe", "../Resources/python"] if OFFICE else []
    for python in (*(OFFICE.programs / name for name in own), Path("/usr/bin/python3")):
        if OFFICE and python.is_file():
            done = subprocess.run([python, "-c", "import uno"], capture_output=True)
            if not done.returncode:
                return python
    return None


class Profile:
    """Settings and shared extensions in a folder, so that the machine's own are not touched."""

    def __init__(self, folder, python=sys.executable):
        self.folder, self.python = folder, python
        self.user = folder / "Profil für Calc" / "user"
        self.variables = {
            "UserInstallation": self.user.parent.as_uri(),
            "UNO_SHARED_PACKAGES_CACHE": (folder / "shared").as_uri(),
        }

    def zahlentafel(self, *words):
        command = [self.python, "-c", "from workbooks.cli import main; main()", *words]
        variables = {**os.environ, **self.variables, "PYTHONUTF8": "1"}
        done = subprocess.run(
            command, env=variables, cwd=self.folder, capture_output=True, encoding="utf-8"
        )
        assert "Traceback" not in done.stderr
        return done

    def install(self, *options):
        done = self.zahlentafel("install", "calc", *options)
        assert done.returncode == 0, done.stderr
        return self

    @contextlib.contextmanager
    def running(self, **variables):
        pipe = f"zahlentafel-test-{secrets.token_hex(8)}"
        options = "--headless", "--norestore", f"--accept=pipe,name={pipe};urp;"
        process = subprocess.Popen(
            [OFFICE.program("soffice"), *options],
            env={**environment(), **self.variables, **variables},
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        try:
            calc = Calc(pipe, process, self.folder)
            calc.drive(None, [], None)
            yield calc
        finally:
            end(process)


class Calc:
    def __init__(self, pipe, process, folder):
        self.pipe, self.process, self.folder = pipe, process, folder

    def drive(self, source, steps, target):
        """Open a workbook, take the steps of `driver.Steps`, save it, and return their results."""
        if source:  # Calc locks what it opens, and another test may want the same template.
            copy = self.folder / f"opened-{secrets.token_hex(4)}.xlsx"
            copy.write_bytes(source.read_bytes())
            source = copy
        job = json.dumps([self.pipe, source and source.as_uri(), steps, target and target.as_uri()])
        command = [uno_python(), Path(__file__).with_name("driver.py")]
        return json.loads(subprocess.check_output(command, input=job, text=True, timeout=150))

    def edit(self, source, steps):
        """Return the path of the workbook as Calc saves it after the steps."""
        target = self.folder / f"saved-{secrets.token_hex(4)}.xlsx"
        self.drive(source, steps, target)
        return target

    def values(self, formulas, **cells):
        """Return what some formulas give, beside cells such as A1=0."""
        workbook, path = Workbook(), self.folder / "formulas.xlsx"
        for address, value in cells.items():
            workbook.active[address] = value
        for row, formula in enumerate(formulas, 1):
            workbook.active[f"Z{row}"] = f"={formula}"
        workbook.save(path)
        sheet = load_workbook(self.edit(path, []), data_only=True).active
        return [sheet[f"Z{row}"].value for row in range(1, len(formulas) + 1)]

    def children(self, word):
        """Return the processes that this LibreOffice has started with a word in their command."""
        found = []
        for entry in Path("/proc").glob("[0-9]*"):
            with contextlib.suppress(OSError):
                is_ours = os.getsid(int(entry.name)) == self.process.pid
                if is_ours and word.encode() in (entry / "cmdline").read_bytes():
                    found.append(int(entry.name))
        return found
