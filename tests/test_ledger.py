import ast
import inspect
import json
import re
from dataclasses import replace

import pytest
import sympy

import algebraic_transfer as at
from algebraic_transfer.derivations import ledger
from algebraic_transfer.derivations.evidence import established, identical, rounds_to, together, unchecked

x = sympy.Symbol("x")


def with_a_sign_changed(check):
    """The check, with the first + or - of its first printed form swapped; None if it has no such sign."""
    [function] = ast.parse(inspect.getsource(check)).body
    function.decorator_list = []
    forms = (
        node.value for node in ast.walk(function) if isinstance(node, ast.keyword) and node.arg == "printed"
    )
    for node in (node for form in forms for node in ast.walk(form)):
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
            node.op = ast.Sub() if isinstance(node.op, ast.Add) else ast.Add()
            scope = dict(check.__globals__)
            exec(compile(ast.Module([function], []), "<changed>", "exec"), scope)
            return scope[function.name]
    return None


def test_changing_a_sign_in_any_printed_form_flips_its_verdict():
    holding = [item for item in ledger.claims("avendano") if item.recorded == "holds"]
    changed = {item.id: check for item in holding if (check := with_a_sign_changed(item.check))}
    verdicts = {id: check().verdict for id, check in changed.items()}
    assert len(verdicts) > 30
    assert {id: found for id, found in verdicts.items() if found not in ("corrected", "refuted")} == {}


def test_mending_the_sign_makes_eq_30_hold():
    [item] = ledger.claims("avendano/eq30")
    source = inspect.getsource(item.check).partition("\n")[2]
    scope = dict(item.check.__globals__)
    exec(source.replace("- side * sqrt(", "- sqrt("), scope)
    assert (item.check().verdict, scope[item.check.__name__]().verdict) == ("corrected", "holds")


def test_the_ledger_covers_the_paper():
    ids = [item.id.partition("/")[2] for item in ledger.claims("avendano")]
    assert ids[:36] == [f"eq{n}" for n in range(1, 37)]
    assert {"table1", "table2", "theorem1", "symmetry"} < set(ids)
    assert all(any(id.startswith(section) for id in ids) for section in ("section6.1", "section7"))
    assert all(item.statement for item in ledger.claims("avendano"))


def test_identical():
    assert identical((x + 1) ** 2, printed=x**2 + 2 * x + 1).verdict == "holds"
    wrong = identical(x + 1, printed=x - 1, at={x: sympy.Integer(3)})
    assert (wrong.verdict, wrong.kind, wrong.printed, wrong.derived) == (
        "corrected",
        "exact",
        "x - 1",
        "x + 1",
    )
    assert re.fullmatch(r"At x = 3, the printed form gives 2\.0+ and the derived one 4\.0+\.", wrong.detail)
    assert (
        identical(sympy.sin(x) ** 2, printed=1 - sympy.cos(x) ** 2, reduce=sympy.expand).verdict
        == "unchecked"
    )


@pytest.mark.parametrize(
    ("value", "printed", "verdict"),
    [
        (1.236, "1.24", "holds"),
        (1.236, "1.23", "holds"),
        (1.236, "1.22", "corrected"),
        (-1.236, "1.24", "corrected"),
    ],
)
def test_rounds_to(value, printed, verdict):
    assert rounds_to(value, printed).verdict == verdict


def test_together_keeps_the_gravest():
    sound, rough = established(True, "Sound.", exact=True), established(True, "Rough.", exact=False)
    assert together(sound, rough).kind == "numerical"
    found = together(rough, established(False, "Broken.", exact=True), unchecked("Unknown."))
    assert (found.verdict, found.kind, found.detail) == ("refuted", "exact", "Broken.")


def test_an_id_is_used_once():
    ledger.claims("avendano")
    with pytest.raises(ValueError, match="two checks"):
        ledger.claim("avendano/eq1")(lambda: unchecked("Never run."))


@pytest.mark.parametrize("selection", ["kepler", "avendano/eq99"])
def test_an_unknown_selection(selection):
    with pytest.raises(at.InputError, match=f"unknown .* '{selection}'"):
        ledger.claims(selection)


def test_verify_shows_a_correction_and_exits_0(cli):
    status, out, _ = cli("verify", "avendano/eq30")
    assert status == 0
    assert out.split()[:3] == ["avendano/eq30", "corrected", "exact"]
    assert all(word in out for word in ("printed:", "derived:", "5.449489743", "0.5505102572"))


def test_verify_as_json_and_as_errata(cli):
    [entry] = json.loads(cli("verify", "avendano/theorem1", "--json")[1])
    assert (entry["id"], entry["verdict"], entry["evidence"]) == ("avendano/theorem1", "refuted", "exact")
    page = cli("verify", "avendano/theorem1", "--errata")[1]
    assert "### avendano/theorem1: refuted (exact)" in page
    assert "arXiv:1508.02243" in page


def test_verify_exits_1_if_a_verdict_changes(cli, monkeypatch):
    [item] = ledger.claims("avendano/eq21")
    monkeypatch.setitem(ledger._claims, item.id, replace(item, check=with_a_sign_changed(item.check)))
    status, _, err = cli("verify", item.id)
    assert (status, err) == (1, "avendano/eq21 is recorded as holds, but is now corrected\n")
