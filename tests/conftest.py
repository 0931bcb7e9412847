import subprocess
import sysconfig
import venv
from pathlib import Path

import pytest
from click.testing import CliRunner

from solvers.cache import forget
from workbooks.cli import main


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail a test that would be skipped")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome, report.longrepr = "failed", f"--no-skips: {report.longrepr[2]}"
    return report


@pytest.fixture(autouse=True)
def _empty_cache():
    forget()


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run a command in an empty folder. An exception would be a traceback, and fails the test."""
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


@pytest.fixture(scope="session")
def awkward_python(tmp_path_factory):
    """An interpreter with spaces and umlauts in its path, which imports these sources."""
    root = tmp_path_factory.mktemp("python") / "Jürgen Müller & Söhne" / "env"
    venv.create(root)
    paths = sysconfig.get_paths("venv", {"base": root, "platbase": root})
    Path(paths["purelib"], "sources.pth").write_text(
        f"import site, sys; sys.path.insert(0, {str(Path(__file__).parents[1])!a}); "
        f"site.addsitedir({sysconfig.get_path('purelib')!a})\n"
    )
    python = Path(paths["scripts"], f"python{sysconfig.get_config_var('EXE')}")
    subprocess.run([python, "-c", "import addin"], check=True, cwd=root)
    return python
