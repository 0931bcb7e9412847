import pytest

from tests.hosts.calc.session import Profile, uno_python


@pytest.fixture(scope="session")
def new_profile(tmp_path_factory, awkward_python):
    if not uno_python():
        pytest.skip("needs LibreOffice Calc with Python (libreoffice-calc and python3-uno)")
    return lambda: Profile(tmp_path_factory.mktemp("office"), awkward_python)


@pytest.fixture(scope="session")
def calc(new_profile):
    """A running LibreOffice after "zahlentafel install calc"."""
    with new_profile().install().running() as running:
        yield running
