"""A ledger of one's own, from a file and from a notebook, and `closed_form`."""

import doctest
import json
import sys
import textwrap

import pytest
import sympy

import algebraic_transfer as at
from algebraic_transfer.ledger import (
    claim,
    established,
    evidence,
    identical,
    rounds_to,
    together,
    verification,
    verify,
)
from algebraic_transfer.symbolic import closed_form

x = sympy.Symbol("x", positive=True)
HEADER = '"""A. Author, 2031."""\nfrom algebraic_transfer.ledger import *\n'
PAPER = """
print("loading")

@claim("mine/eq1")
def square():
    '''The square of a sum.'''
    return identical("(x + 1)**2", printed="x**2 + 2*x + 1", caveat="Read x for y.")

@claim("mine/root", recorded="corrected", place="Section 2")
def root():
    '''The root of 2 is 1.424.'''
    return rounds_to(2**0.5, "1.424")
"""


@pytest.fixture(autouse=True)
def fresh_ledger(monkeypatch):
    monkeypatch.setattr(verification, "_ledgers", [{}])


@pytest.fixture
def paper(tmp_path):
    def write(text, name="my_paper.py"):
        (tmp_path / name).write_text(HEADER + textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return tmp_path / name

    return write


def test_a_file_as_a_table_as_json_and_as_errata(cli, paper):
    status, out, err = cli("verify", paper(PAPER))
    assert (status, err) == (0, "loading\n")
    assert "derived: (x + 1)**2\n    caveat: Read x for y.\n" in out
    assert out.endswith("2 checked: 1 holds, 1 corrected\n")
    first, second = json.loads(cli("verify", paper(PAPER), "--json")[1])
    assert (first["place"], first["caveat"], second["place"]) == ("Eq. 1", "Read x for y.", "Section 2")
    page = cli("verify", paper(PAPER), "--errata")[1]
    assert "A. Author, 2031." in page
    assert "### mine/root: corrected (numerical)" in page


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("def broken(:\n", "line 3: SyntaxError"),
        ("import no_such_module\n", "line 3: ModuleNotFoundError"),
        ("raise SystemExit(0)\n", "line 3: SystemExit"),
        ("x = 1\n", "makes no claim"),
        ("@claim\ndef f(): pass\n", "line 3: a claim needs an id"),
        ("@claim('a', 'true')\ndef f(): pass\n", "choose from holds"),
        ("@claim('a')\ndef f(): pass\n" * 2, "two checks have the id a"),
    ],
)
def test_a_file_that_cannot_run_is_one_line(cli, paper, text, message):
    path_before = list(sys.path)
    status, out, err = cli("verify", paper(text))
    assert (status, out, err.count("\n"), sys.path) == (2, "", 1, path_before)
    assert message in err


def test_a_missing_file(cli, tmp_path):
    status, _, err = cli("verify", tmp_path / "absent.py")
    assert (status, "absent.py: No such file" in err) == (2, True)


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("return 1 / 0", "my_paper.py, line 5: ZeroDivisionError"),
        ("return True", "returned bool"),
        ("identical(1, 1)", "returned NoneType"),
        ("return rounds_to(1.5, 1.5)", "as text"),
        ("return rounds_to(float('nan'), '1.5')", "finite real number"),
        ("return identical([1, 2], [1])", "2 entries"),
        ("return identical('x > 1', 'x')", "no expression"),
        ("return established(None, '', exact=True)", "true or false"),
        ("return together([identical(1, 1)])", "argument of its own"),
    ],
)
def test_a_broken_check_is_unchecked_and_the_rest_run(cli, paper, body, reason):
    path = paper(f"@claim('a', 'unchecked')\ndef f():\n    {body}\n" + PAPER)
    status, out, _ = cli("verify", path, "--json")
    found = json.loads(out)
    assert (status, [entry["verdict"] for entry in found]) == (1, ["unchecked", "holds", "corrected"])
    assert reason in found[0]["detail"]


@pytest.mark.parametrize("form", [[], ["--json"], ["--errata"]])
def test_a_detail_need_not_be_text(cli, paper, form):
    check = "def f(): return established(False, [1.5], exact=True, caveat=None)"
    status, out, _ = cli("verify", paper(f"@claim('a', 'refuted', place=2)\n{check}"), *form)
    assert (status, "[1.5]" in out, "None" in out) == (0, True, False)


def test_the_examples_of_the_comparisons():
    results = doctest.testmod(evidence)
    assert results.attempted and not results.failed


def test_a_file_imports_its_neighbours_and_keeps_its_claims_to_itself(paper):
    paper(PAPER, "section_two.py")
    path = paper("import section_two\n")
    assert list(verify(path)) == list(verify(str(path))) == ["mine/eq1", "mine/root"]
    with pytest.raises(at.InputError, match="no claim has been made"):
        verify()


def test_a_cell_that_runs_again_replaces_its_claim():
    for printed in (x - 1, x + 1):

        @claim("mine/eq1")
        def line(printed=printed):
            """A line with 0 < x."""
            return identical(x + 1, printed)

        found = verify()
        assert found.ok == (printed == x + 1)
        assert ("but is now corrected" in repr(found)) != found.ok
    assert (found["mine/eq1"].verdict, closed_form("mine/eq1")) == ("holds", x + 1)
    assert "A line with 0 &lt; x." in found._repr_html_()
    assert list(verify("mine", "sharaf/eq1")) == ["mine/eq1", "sharaf/eq1"]
    with pytest.warns(at.TransferWarning, match="replaces line"):
        claim("mine/eq1")(lambda: identical(1, 1))
    with pytest.raises(at.InputError, match="choose from mine/eq1"):
        verify("mine/eq2")


def test_symbols_match_by_name_and_floats_are_not_exact():
    assert identical(sympy.sqrt(x**2), printed=sympy.Symbol("x")).verdict == "holds"
    third = identical(x / 3, printed=x * (1 / 3))
    assert (third.verdict, third.kind) == ("holds", "numerical")
    assert identical(sympy.sqrt(2), printed=2**0.5).verdict == "unchecked"
    n = sympy.Symbol("n", integer=True)
    assert identical(sympy.Mod(n**2 + n, 2), 0, reduce=sympy.expand).verdict != "corrected"


def test_together_keeps_every_caveat_and_the_forms():
    found = together(identical(x, x, caveat="One."), identical(2 * x, x + x), identical(x, x), caveat="Two.")
    assert (found.caveat, found.form) == ("One. Two.", sympy.Tuple(x, 2 * x))
    assert together(found, rounds_to(sympy.pi, "3.2")).form == sympy.pi


def test_closed_form_is_the_cost_that_the_solver_flies():
    cost = closed_form("sharaf/eq19")
    [alpha] = cost.free_symbols
    assert float(cost.subs(alpha, 7)) == pytest.approx(at.hohmann(1, 7, body=at.Body(1)).delta_v, rel=1e-14)


def test_closed_form_says_why_there_is_none():
    claim("mine/sweep")(lambda: established(True, "Sampled.", exact=False))
    claim("mine/broken")(lambda: 1 / 0)
    for id, message in [
        ("mine/sweep", "no closed form"),
        ("mine/broken", "ZeroDivisionError"),
        ("sharaf", "not one claim"),
        ("sharaf/eq99", "unknown claim"),
        (19, "by an id"),
    ]:
        with pytest.raises(at.InputError, match=message):
            closed_form(id)
