import ast
import inspect
import json
import re
import textwrap
from dataclasses import replace
from decimal import Decimal

import pytest
import sympy

import algebraic_transfer as at
from algebraic_transfer.derivations.lacruz.claims_results import _lower_bound, _optimum
from algebraic_transfer.lacruz_model import PAPER_ORBITS
from algebraic_transfer.ledger import papers as ledger
from algebraic_transfer.ledger.evidence import established, rounds_to, together, unchecked
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.symbolic import closed_form

x = sympy.Symbol("x")
COMPARISONS = {"identical", "same", "_compare", "_same_angles", "equal"}


def parsed(check):
    """The check's function, and the constants of its module by name."""
    [function] = ast.parse(textwrap.dedent(inspect.getsource(check))).body
    function.decorator_list = []
    module = ast.parse(inspect.getsource(inspect.getmodule(check)))
    return function, {ast.unparse(x.targets[0]): x for x in module.body if isinstance(x, ast.Assign)}


def compiled(check, *statements):
    scope = dict(check.__globals__)
    exec(compile(ast.Module(list(statements), []), "<changed>", "exec"), scope)
    return scope[check.__name__]


def printed_forms(function):
    """What the check names `printed`, or gives to a comparison as its second argument."""
    for node in ast.walk(function):
        match node:
            case ast.keyword(arg="printed") | ast.Assign(targets=[ast.Name(id="printed" | "forms")]):
                yield node.value
            case ast.Call(func=ast.Name(id=name)) if name in COMPARISONS:
                yield from node.args[1:2]


def with_a_sign_changed(check):
    """The check, with the first sign of its printed forms swapped, or None if they have no sign."""
    function, constants = parsed(check)
    forms = list(printed_forms(function))
    names = (node.id for form in forms for node in ast.walk(form) if isinstance(node, ast.Name))
    places = [(form, []) for form in forms] + [
        (constants[x], [constants[x]]) for x in names if x in constants
    ]
    nodes = [(node, preamble) for form, preamble in places for node in ast.walk(form)]
    for node, preamble in nodes:
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
            node.op = ast.Sub() if isinstance(node.op, ast.Add) else ast.Add()
            return compiled(check, *preamble, function)
    for node, preamble in nodes:
        if isinstance(node, ast.UnaryOp):
            node.operand = ast.copy_location(ast.UnaryOp(ast.USub(), node.operand), node)
            return compiled(check, *preamble, function)
    return None


def with_a_figure_changed(check):
    """The check, with its first printed figure off by three in the last digit, or None if it has none."""
    function, _ = parsed(check)
    for node in ast.walk(function):
        if isinstance(node, ast.Constant) and re.fullmatch(r"'\d+\.\d+'", repr(node.value)):
            figure = Decimal(node.value)
            node.value = str(figure + Decimal(3).scaleb(figure.as_tuple().exponent))
            return compiled(check, function)
    return None


@pytest.mark.parametrize(
    ("paper", "least"), [("avendano", 45), ("sharaf", 41), ("waelchli", 7), ("caruso", 18), ("lacruz", 6)]
)
def test_changing_a_printed_sign_or_figure_flips_the_verdict(paper, least):
    holding = [item for item in ledger.claims(paper) if item.recorded == "holds"]
    verdicts = [
        (item.id, check().verdict)
        for item in holding
        for change in (with_a_sign_changed, with_a_figure_changed)
        if (check := change(item.check))
    ]
    assert [(id, found) for id, found in verdicts if found not in ("corrected", "refuted")] == []
    assert len(verdicts) >= least


@pytest.mark.parametrize("paper", ledger.PAPERS)
def test_every_claim_has_a_statement_and_a_place(paper):
    assert [item.id for item in ledger.claims(paper) if not (item.statement and item.place)] == []


def test_every_corrected_formula_has_its_closed_form():
    only_figures = {"lacruz/table2-c7", "lacruz/table2-intervals"}
    corrected = {item.id for item in ledger.claims() if item.recorded == "corrected"} - only_figures
    assert len(corrected) > 20
    assert all(isinstance(closed_form(id), sympy.Expr | sympy.Tuple) for id in corrected)


def evaluated(id, **values):
    form = closed_form(id)
    return form.subs({symbol: values[symbol.name] for symbol in form.free_symbols})


def test_closed_forms_against_the_solvers():
    unit = at.Body(1.0)
    hohmann = at.hohmann(1, 4, body=unit).delta_v
    assert float(evaluated("avendano/eq28", l0z=1, l2z=0.5)[0]) == pytest.approx(hohmann)
    half_turn = at.rotate_apsides(at.Orbit.from_elements(4 / 3, 0.5, body=unit), 180).delta_v
    assert float(evaluated("avendano/eq30", s0x=0.5)[0]) == pytest.approx(half_turn)
    assert float(evaluated("sharaf/eq16", alpha=20, beta=14)) == pytest.approx(
        at.bielliptic(1, 14, 20, body=unit).delta_v
    )
    assert float(evaluated("waelchli/limit")) == pytest.approx(at.plane_change(1, 90, body=unit).delta_v)
    # A turn of 60° between the planes, at a climb of 45° before and after, turns the velocity by acos(3/4).
    speeds = {"V_i": 1, "V_t1": 1, "V_t2": 1, "V_f": 1, "theta_tf": sympy.pi / 3}
    assert evaluated("lacruz/eq3", **speeds, gamma_f=sympy.pi / 4, gamma_t2=sympy.pi / 4) ** 2 == sympy.S.Half


def test_a_caveat_is_shown_in_every_form(cli):
    [entry] = json.loads(cli("verify", "sharaf/one-real-root", "--json")[1])
    assert (entry["verdict"], entry["place"]) == ("holds", "After Eq. 21")
    assert "caveat: A single positive one" in cli("verify", entry["id"])[1]
    assert (
        f"After Eq. 21, in our words: {entry['statement']} **Caveat:** {entry['caveat']}"
        in cli("verify", entry["id"], "--errata")[1]
    )


def test_the_lower_bound_on_lacruzs_costs_is_below_every_real_transfer():
    assert all(0 < _lower_bound(name) < _optimum(name) for name in PAPER_ORBITS)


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
    # What `reduce` leaves open is decided as by for_all, if it can be.
    assert identical(sympy.sin(x) ** 2, printed=1 - sympy.cos(x) ** 2, reduce=sympy.expand).verdict == "holds"
    assert identical(sympy.sinh(x) ** 2, sympy.cosh(x) ** 2 - 1, reduce=sympy.expand).verdict == "unchecked"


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


def test_rounds_to_is_exact_for_an_exact_number():
    barely_up = sympy.Rational(1235, 1000)
    found = [rounds_to(barely_up + step, "1.24") for step in (0, -sympy.Rational(1, 10**50))]
    assert [(each.verdict, each.kind) for each in found] == [("holds", "exact"), ("corrected", "exact")]
    assert (rounds_to(2**0.5, "1.414").kind, rounds_to(sympy.EulerGamma, "0.577").kind) == ("numerical",) * 2


def test_together_keeps_the_gravest():
    valid, rough = established(True, "Sound.", exact=True), established(True, "Rough.", exact=False)
    assert together(valid, rough).kind == "numerical"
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
