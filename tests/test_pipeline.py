"""From a derivation to a cache, a kernel and compiled code."""

import json
import os
import shutil
import subprocess
import sys
from fractions import Fraction

import pytest
import sympy

from algebraic_transfer import InputError
from algebraic_transfer.derivations.registry import GENERATED
from algebraic_transfer.symbolic import cache
from algebraic_transfer.symbolic.codegen import module_source
from algebraic_transfer.symbolic.derivatives import Steps
from algebraic_transfer.symbolic.polynomial import Polynomial

x, y, a = sympy.symbols("x y a")

# Caches like this one are in users' hands: it must always load.
VERSION_1 = """{"format": "algebraic-transfer/polynomials", "version": 1, "polynomials": [
{"name": "p", "description": "A test.", "unknown": "x", "parameters": ["a"], "terms": [
["3",2,0],
["-1/2",0,1]
]}
]}
"""


def python(code, **environment):
    done = subprocess.run(
        [sys.executable, "-c", code], env=os.environ | environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done


def kernels_of(*items):
    namespace = {}
    exec(module_source("A test.", items), namespace)
    return namespace


def test_version_1_of_the_cache():
    polynomial = Polynomial.of("p", 3 * x**2 - a / 2, x, [a], "A test.")
    assert cache.loads(VERSION_1) == {"p": polynomial}
    assert cache.dumps([polynomial]) == VERSION_1


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 2', "format version 2"),
        ("algebraic-transfer/polynomials", "other", "not a polynomial cache"),
        ('"-1/2"', '"1+1"', "bad or repeated term"),
        ('["a"]', '["a b"]', "cannot name"),
        ('"3",2,0', '"3",2', "bad or repeated term"),
        ('"unknown"', '"other"', "lacks 'unknown'"),
        ("]}\n]}", "", "not JSON"),
    ],
)
def test_a_damaged_cache_is_refused(old, new, message):
    with pytest.raises(InputError, match=message):
        cache.loads(VERSION_1.replace(old, new))


def test_a_kernel_is_exact_on_fractions():
    kernel = kernels_of(Polynomial.of("p", (a - 1) ** 2 * x**2 / 3 + 7, x, [a]))["p"]
    assert kernel(Fraction(1, 2)) == (Fraction(1, 12), 0, 7)


def test_stepwise_derivatives_equal_sympys():
    cosine, sine = sympy.symbols("cosine sine")
    steps = Steps(x, y)
    steps.turn(cosine, sine, lambda by: steps.rate(x * y, by))
    value = steps.root("r", x**2 + y**3 * cosine) * steps.reciprocal("i", 2 + sine * y)
    formula = steps.formula("f", [x, y, cosine, sine], [*steps.gradient(value), *steps.hessian(value)], "")
    whole, point = sympy.sqrt(x**2 + y**3 * sympy.cos(x * y)) / (2 + sympy.sin(x * y) * y), {x: 0.7, y: 0.4}
    expected = [float(whole.diff(*by).subs(point)) for by in ([x], [y], [x, x], [x, y], [y, y])]
    turn = [float(f(0.28)) for f in (sympy.cos, sympy.sin)]
    assert kernels_of(formula)["f"](0.7, 0.4, *turn) == pytest.approx(expected, rel=1e-13)


@pytest.mark.parametrize("name", ["point_to_point.py", "point_to_point.json"])
def test_check_fails_on_an_edit_and_derive_mends_it(cli, tmp_path, name):
    folder = shutil.copytree(GENERATED, tmp_path / "generated")
    command = ("derive", "point_to_point", "--folder", folder)
    assert cli(*command, "--check")[0] == 0
    (folder / name).write_text((folder / name).read_text().replace("4", "5", 1))
    status, out, _ = cli(*command, "--check")
    assert (status, f"{name} is missing, stale or edited" in out) == (1, True)
    assert cli(*command)[0] == 0
    assert (folder / name).read_bytes() == (GENERATED / name).read_bytes()


def test_derive_prints_latex(cli):
    status, out, _ = cli("derive", "point_to_point", "--latex")
    assert status == 0
    assert r"\left(4\right) z^{4} + \left(a_{0} + a_{1}\right) z^{3}" in out


def test_a_command_needs_neither_sympy_nor_numba():
    code = """
import json, sys
from algebraic_transfer.cli.main import main
for words in ("transfer a=7000,i=5 geo --impulses 3", "rotate a=9000,e=0.1 30", "hohmann 7000 9000"):
    assert main(words.split()) == 0
print(json.dumps(list(sys.modules)))
"""
    assert not {"sympy", "numba", "scipy", "matplotlib", "erfa", "python_calamine"} & set(
        json.loads(python(code).stdout.splitlines()[-1])
    )


def test_compiled_code_is_announced_cached_elsewhere_and_renewed(tmp_path):
    source, home = tmp_path / "source", tmp_path / "cache"
    source.mkdir()
    head = "from algebraic_transfer.numeric.compile import kernel\n"
    (source / "top.py").write_text(f"{head}from part import part\n@kernel\ndef top(x): return part(x)\n")
    code = (
        "import top, algebraic_transfer.numeric.compile as c; c._ANNOUNCE_AFTER_SECONDS = 0; "
        "print(c.run(top.top, 1.0))"
    )
    seen = []
    for factor in (2, 2, 3):
        (source / "part.py").write_text(f"{head}@kernel\ndef part(x): return {factor} * x\n")
        done = python(code, PYTHONPATH=str(source), NUMBA_CACHE_DIR=str(home), PYTHONDONTWRITEBYTECODE="1")
        seen.append((float(done.stdout), "compiling top" in done.stderr))
    assert seen == [(2, True), (2, False), (3, True)]
    assert sorted(path.name for path in source.iterdir()) == ["part.py", "top.py"]


def test_a_compile_cache_that_was_cut_short_is_made_again(tmp_path):
    (tmp_path / "top.py").write_text(
        "from algebraic_transfer.numeric.compile import kernel\n@kernel\ndef top(x): return 2 * x\n"
    )
    code = (
        "import top, algebraic_transfer.numeric.compile as c; print(c.run(top.top, 1.5), c.run(top.top, 2))"
    )
    environment = {"PYTHONPATH": str(tmp_path), "NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    python(code, **environment)
    for pattern, share in (("*.nbi", 0), ("*.2.nbc", 0.5)):  # the second is loaded only for the second call
        [file] = tmp_path.rglob(pattern)
        cut = file.read_bytes()[: int(share * file.stat().st_size)]
        file.write_bytes(cut)
        assert python(code, **environment).stdout == "3.0 4\n"
        assert cut not in [path.read_bytes() for path in tmp_path.rglob("*.nb?")]
