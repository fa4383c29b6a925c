"""The public names are complete: a user can name the type of whatever the package returns."""

import inspect
import re
from importlib import import_module
from pathlib import Path

import pytest

MODULES = [
    import_module(f"algebraic_transfer{name}")
    for name in ("", ".costs", ".lacruz_model", ".ledger", ".plotting", ".precise", ".symbolic")
]
PUBLIC = {name: getattr(module, name) for module in MODULES for name in module.__all__}


def returned_by(value):
    """The annotations of a function's result, or of a class's public fields, properties and methods."""
    if inspect.isfunction(value):
        yield value.__annotations__.get("return")
    elif inspect.isclass(value):
        yield from (kind for name, kind in inspect.get_annotations(value).items() if name[0] != "_")
        for name, member in inspect.getmembers(value):
            if name[0] != "_" or name in ("__getitem__", "__iter__", "__call__"):
                yield from returned_by(getattr(member, "fget", getattr(member, "func", member)))


@pytest.fixture(scope="module")
def own_classes():
    """From the source, since a class that is only named in an annotation may never have been imported."""
    root = Path(__file__).parent.parent
    texts = (path.read_text(encoding="utf-8") for path in root.glob("algebraic_transfer/**/*.py"))
    names = {name for text in texts for name in re.findall(r"^class (\w+)", text, re.MULTILINE)}
    assert {"Orbit", "Certificate"} < names
    return names


@pytest.mark.parametrize("name", PUBLIC)
def test_every_type_that_is_returned_is_exported(name, own_classes):
    texts = [
        re.sub(r"\b(?:sympy|numpy|pathlib|collections)\.[\w.]+", "", str(x))
        for x in returned_by(PUBLIC[name])
    ]
    assert {word for text in texts for word in re.findall(r"\w+", text)} & own_classes <= PUBLIC.keys()
