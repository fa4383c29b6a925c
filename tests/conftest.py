import pytest
from hypothesis import settings

from algebraic_transfer.cli.main import main
from algebraic_transfer.jit import interpreted

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def compiled():
    """The suite repays compiling many times over. `test_compile.py` holds Python to the same bits."""
    with interpreted(False):
        yield


@pytest.fixture
def cli(capsys, monkeypatch):
    """Run a command in this process, and return its exit status, stdout and stderr."""
    # Whether a kernel is still to be compiled depends on the order of the tests.
    monkeypatch.setattr("algebraic_transfer.jit.build._ANNOUNCE_AFTER_SECONDS", 3600)

    def run(*words):
        status = main([str(word) for word in words])
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def drawn(monkeypatch):
    """The figures that have been saved."""
    from matplotlib.figure import Figure

    figures, save = [], Figure.savefig
    monkeypatch.setattr(Figure, "savefig", lambda self, *x, **y: figures.append(self) or save(self, *x, **y))
    return figures
