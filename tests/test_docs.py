"""Everything that the docs, the docstrings and the notebooks show is run."""

import doctest
import re
import shlex
from importlib import import_module
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

import algebraic_transfer as at

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SOURCES = sorted((ROOT / "algebraic_transfer").rglob("*.py"))


def name_of(path):
    return path.name


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_examples_run_and_links_lead_somewhere(page, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text, namespace = page.read_text(encoding="utf-8"), {}
    for language, block in re.findall(r"^```(python|sh)\n(.*?)^```", text, re.DOTALL | re.MULTILINE):
        if language == "python":
            exec(compile(block, page.name, "exec"), namespace)
        for command in re.findall(r"^algebraic-transfer (.*)", block.replace("\\\n", ""), re.MULTILINE):
            assert cli(*shlex.split(command.partition(" #")[0]))[0] == 0, command
    for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", text):
        assert (page.parent / target).exists(), target


def test_the_readme_shows_what_its_command_prints(cli):
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    command = re.search(r"^python3 run\.py (transfer .*)", text, re.MULTILINE)[1]
    assert cli(*shlex.split(command.partition(" #")[0]))[1] in text


def test_the_api_page_lists_every_public_name():
    text = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    assert [name for name in at.__all__ if not re.search(rf"`{name}\b", text)] == []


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


@pytest.mark.parametrize("path", sorted((ROOT / "notebooks").glob("*.ipynb")), ids=name_of)
def test_notebooks_run_and_show_something(path, tmp_path):
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, timeout=600, resources={"metadata": {"path": tmp_path}}).execute()
    assert any(cell.get("outputs") for cell in notebook.cells)
