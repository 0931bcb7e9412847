import pickle
import subprocess

import pytest

from addin.excel import xlam
from addin.excel.install import settings_for
from addin.interpreter import ISOLATED
from tests.hosts.excel.stand_ins import PYTHON


@pytest.fixture(scope="session")
def call_udf(awkward_python):
    """`XLPy.CallUDF`, served by xlwings' Windows code in another process."""
    command = [awkward_python, *ISOLATED, "-m", "tests.hosts.excel.xlwings_server"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:

        def call(module, name, arguments):
            pickle.dump((module, name, arguments), server.stdin)
            server.stdin.flush()
            return pickle.load(server.stdout)

        yield call


@pytest.fixture(scope="session")
def add_in(tmp_path_factory):
    path = tmp_path_factory.mktemp("add-in") / "zahlentafel.xlam"
    path.write_bytes(xlam.build(settings_for(PYTHON)))
    return path
