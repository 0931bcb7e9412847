import pickle
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def call_udf():
    """`XLPy.CallUDF`, served by xlwings' Windows code in another process."""
    command = [sys.executable, "-m", "tests.hosts.xlwings_server"]
    root, pipe = Path(__file__).parents[2], subprocess.PIPE
    with subprocess.Popen(command, cwd=root, stdin=pipe, stdout=pipe) as server:

        def call(module, name, arguments):
            pickle.dump((module, name, arguments), server.stdin)
            server.stdin.flush()
            return pickle.load(server.stdout)

        yield call
