"""Everything that the docs, the docstrings and the notebooks show is run."""

import doctest
import re
import shlex
from importlib import import_module
from pathlib import Path

import nbformat
import pytest
from refresh import executed

import algebraic_transfer as at

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))
MODULES = "costs", "lacruz_model", "ledger", "plotting", "precise", "symbolic"
SOURCES = sorted((ROOT / "algebraic_transfer").rglob("*.py"))


def name_of(path):
    return path.name


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_examples_run_and_links_lead_somewhere(page, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text, namespace = page.read_text(encoding="utf-8"), {}
    for language, block in re.findall(r"^```(python|sh)\n(.*?)^```", text, re.DOTALL | re.MULTILINE):
        if language == "python":
            exec(compile(block, page.name, "exec"), namespace)
        for command in re.findall(r"^algebraic-transfer (.*)", block.replace("\\\n", ""), re.MULTILINE):
            assert cli(*shlex.split(command.partition(" #")[0]))[0] == 0, command
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", re.sub(r"(?s)```.*?```", "", text)):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors_of(target), f"{name}#{anchor}"


def test_the_readme_shows_what_its_commands_print(cli):
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    examples = re.findall(r"^\$ python3 run\.py (.*)\n((?:(?!```).*\n)+)", text, re.MULTILINE)
    assert len(examples) == 3
    for command, shown in examples:
        pattern = ".*".join(re.escape(part.strip()) for part in shown.split("…"))
        assert re.fullmatch(pattern, cli(*shlex.split(command))[1].strip(), re.DOTALL), command


def test_the_api_page_lists_every_public_name():
    text = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    names = [
        *at.__all__,
        *(x for module in MODULES for x in import_module(f"{at.__name__}.{module}").__all__),
    ]
    assert [name for name in names if not re.search(rf"`{name}\b", text)] == []


def test_every_claim_keeps_its_verdict_and_the_errata_are_current(cli):
    status, page, changed = cli("verify", "--errata")
    assert status == 0, changed
    assert page == (ROOT / "docs" / "errata.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("path", [path for path in SOURCES if b">>>" in path.read_bytes()], ids=name_of)
def test_docstring_examples(path):
    name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    results = doctest.testmod(import_module(name))
    assert results.attempted > 0
    assert results.failed == 0


def kinds_of_output(notebook):
    """For each cell. Warnings are left out, since their timing differs between machines."""
    return [
        [
            sorted(output.get("data", ["text"]))
            for output in cell.get("outputs", [])
            if output.get("name") != "stderr"
        ]
        for cell in notebook.cells
    ]


def decimals_of(cell):
    """The numbers with a decimal point that a cell prints or shows as text."""
    outputs = [output for output in cell.get("outputs", []) if output.get("name") != "stderr"]
    text = " ".join(output.get("text") or output.get("data", {}).get("text/plain", "") for output in outputs)
    return [float(word) for word in re.findall(r"-?\d+\.\d+(?:e[-+]?\d+)?", text)]


@pytest.mark.parametrize("path", NOTEBOOKS, ids=name_of)
def test_notebooks_run_and_show_what_they_store(path):
    stored = nbformat.read(path, as_version=4)
    fresh = executed(path)
    assert kinds_of_output(fresh) == kinds_of_output(stored)
    for now, then in zip(fresh.cells, stored.cells, strict=True):
        # The last digits differ between machines.
        assert decimals_of(now) == pytest.approx(decimals_of(then), rel=1e-3, abs=1e-9), then.source
    assert "image/png" in path.read_text(encoding="utf-8") and path.stat().st_size < 400_000


@pytest.mark.parametrize("path", NOTEBOOKS + PAGES, ids=name_of)
def test_examples_import_public_names_only(path):
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".ipynb":
        text = "\n".join(cell.source for cell in nbformat.read(path, as_version=4).cells)
    assert set(re.findall(r"(?<![\w.])at\.(\w+)", text)) <= {*at.__all__, *MODULES}
    assert set(re.findall(r"import algebraic_transfer\.([\w.]+)", text)) <= set(MODULES)
    for module, names in re.findall(r"from algebraic_transfer([\w.]*) import (\([^)]*\)|[\w, ]+)", text):
        assert module.lstrip(".") in ("", *MODULES)
        public = [*import_module(f"algebraic_transfer{module}").__all__, *MODULES]
        assert set(re.findall(r"\w+", names)) <= set(public)
