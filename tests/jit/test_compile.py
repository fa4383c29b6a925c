"""Kernels as Python and compiled: the same bits, a wait only when it pays, and a cache that heals."""

import json
import math
import os
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from typing import NamedTuple

import families
import numpy as np
import pytest

import algebraic_transfer as at
from algebraic_transfer.cli.compile import samples
from algebraic_transfer.jit import branchless, build, decorators, for_each, interpreted, kernel, run, schedule
from algebraic_transfer.jit.threads import ThreadPool
from algebraic_transfer.jit.trace import Trace
from algebraic_transfer.numeric.records import read, rounded, write
from algebraic_transfer.numeric.roots import real_roots
from algebraic_transfer.numeric.scalar import atan2, sqrt

POINT = at.Body(families.MU)
HEAD = "from algebraic_transfer.jit import entry_kernel, kernel\n"
AT_ONCE = "@entry_kernel(python_seconds=1, compile_seconds=0)\n"


def python(code, folder, **environment):
    """In a process of its own, which finds modules in the folder and keeps its compiled code there."""
    own = {
        "PYTHONPATH": str(folder),
        "NUMBA_CACHE_DIR": str(folder / "cache"),
        "PYTHONDONTWRITEBYTECODE": "1",
    }
    done = subprocess.run(
        [sys.executable, "-c", code],
        env=os.environ | own | environment,
        cwd=folder,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return done


def both_ways(solve):
    with interpreted():
        return solve(), interpreted(False)(solve)()


def numbers(transfer):
    return [[*x.position, *x.velocity_before, *x.velocity_after, x.time] for x in transfer.burns]


@pytest.mark.parametrize("family", families.ORDINARY + families.BORDERS, ids=lambda family: family.__name__)
def test_two_burns_have_the_same_bits_as_python(family):
    ends = [at.Orbit.from_elements(*rows[0], body=POINT) for rows in family(np.random.default_rng(7), 1)]
    plain, compiled = both_ways(lambda: numbers(at.two_impulse(*ends)))
    assert plain == compiled


LOW, HIGH = at.Orbit.from_elements(7000, 0.01, 51, 0, 70), at.Orbit.from_elements(20000, 0.5, 30, 40, 50)
PLANETS = at.planet("earth", "2028-09-01"), at.planet("mars", "2028-09-01")
SOLVERS = {
    "limits": lambda: at.two_impulse(LOW, HIGH, max_radius=12000),
    "parking": lambda: at.two_impulse(*PLANETS, leave=at.Parking(at.EARTH, 6778)),
    "three burns": lambda: at.optimal_transfer(LOW, HIGH),
    "set": lambda: at.two_impulse(LOW, at.OrbitSet(a=(7100, 7200), e=0, i_deg=52)),
    "point to point": lambda: at.point_to_point(*LOW.state_at(10), *HIGH.state_at(100)),
    "point to orbit": lambda: at.point_to_orbit(*LOW.state_at(10), HIGH),
    "rotation": lambda: at.rotate_apsides(HIGH, 60),
    "drift": lambda: at.drift_transfer(LOW, at.Orbit.from_elements(7100, 0.004, 51.2, 10), 3e6),
    "rendezvous": lambda: at.rendezvous(*PLANETS, 3e7),
}


@pytest.mark.parametrize("name", SOLVERS)
def test_each_solver_has_the_same_bits_as_python(name):
    plain, compiled = both_ways(lambda: numbers(SOLVERS[name]()))
    assert plain == compiled


# Where one burn does nearly everything, a search comes back to its burn points after other lanes have run.
@pytest.mark.parametrize(
    ("sources", "each"),
    [(families.ORDINARY + families.BORDERS, 20), ([families.crossing, families.tangent], 3000)],
)
def test_a_pair_does_not_depend_on_those_in_the_other_lanes(sources, each):
    first, last = families.sample(sources, each, seed=3)
    together = at.delta_v(first, last, body=POINT)
    assert together.tolist() == [at.delta_v(*pair, body=POINT) for pair in zip(first, last, strict=True)]


def test_compiling_ahead_reaches_every_kernel(cli, monkeypatch):
    reached = set()

    class Watched(dict):
        def get(self, function):
            reached.add(function)
            return super().get(function)

    monkeypatch.setattr(schedule, "_dispatchers", Watched(schedule._dispatchers))
    status, out, _ = cli("compile")
    assert status == 0 and all(name in out for name in samples()) and "The compiled code is in" in out
    assert reached == {function for function, mark in decorators.KERNELS.items() if mark.python_seconds}


def test_one_answer_needs_neither_sympy_nor_numba(tmp_path):
    code = """
import json, sys
import algebraic_transfer as at
from algebraic_transfer.cli.main import main
at.delta_v([7000, 0, 0, 0, 0], [[8000, 0.1, 5, 0, 0], [9000, 0, 9, 0, 0]])
for words in ("transfer a=7000,i=5 geo --impulses 3", "rotate a=9000,e=0.1 30", "hohmann 7000 9000"):
    assert main(words.split()) == 0
before = list(sys.modules)
for words in ("transfer a=7000,i=5 geo --plot a.png", "transfer h=600,i=51 h=700,i=51,raan=9 --within 60d"):
    assert main(words.split()) == 0
print(json.dumps([before, list(sys.modules)]))
"""
    before, after = json.loads(python(code, tmp_path).stdout.splitlines()[-1])
    assert not {"sympy", "numba", "scipy", "matplotlib", "erfa", "python_calamine"} & set(before)
    assert "numba" not in after


def test_compiling_starts_once_it_will_repay_itself(tmp_path):
    slow = "@entry_kernel(python_seconds=1, compile_seconds=100)\n"
    (tmp_path / "top.py").write_text(f"{HEAD}{slow}def top(x): return 2 * x\n")
    code = (
        "import sys, top, algebraic_transfer.jit as c\n"
        "for problems in (0.01, 10, 1000): print(c.run_many(problems, top.top, 1.0), 'numba' in sys.modules)"
    )
    cold, warm = (python(code, tmp_path).stdout.split() for _ in range(2))
    assert cold == ["2.0", "False", "2.0", "False", "2.0", "True"]
    assert warm == ["2.0", "False", "2.0", "True", "2.0", "True"]


ANNOUNCED = (
    "import top, algebraic_transfer.jit as c, algebraic_transfer.jit.build as b; "
    "b._ANNOUNCE_AFTER_SECONDS = 0; print(c.run(top.top, 1.0))"
)


def test_compiled_code_is_announced_cached_elsewhere_and_renewed(tmp_path):
    (tmp_path / "top.py").write_text(f"{HEAD}from part import part\n{AT_ONCE}def top(x): return part(x)\n")
    seen = []
    for factor in (2, 2, 3):
        (tmp_path / "part.py").write_text(f"{HEAD}@kernel\ndef part(x): return {factor} * x\n")
        done = python(ANNOUNCED, tmp_path)
        seen.append((float(done.stdout), "compiling top" in done.stderr))
    assert seen == [(2, True), (2, False), (3, True)]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["cache", "part.py", "top.py"]


def test_a_read_only_cache_serves_when_nothing_can_be_written(tmp_path):
    (tmp_path / "top.py").write_text(f"{HEAD}{AT_ONCE}def top(x): return 2 * x\n")
    assert "compiling top" in python(ANNOUNCED, tmp_path).stderr
    os.utime(tmp_path / "top.py", (0, 0))  # as after copying an image
    # Root can write anywhere, so the folders are only said to be read-only.
    read_only = "import algebraic_transfer.jit.cache as k; k._is_writable = lambda root: False; "
    done = python(f"{read_only}{ANNOUNCED}; print(len(c.schedule._dispatchers))", tmp_path, HOME=os.devnull)
    assert (done.stdout, done.stderr) == ("2.0\n1\n", "")


TWO_KERNELS = f"{HEAD}{AT_ONCE}def top(x): return 2 * x\n{AT_ONCE}def other(x): return 3 * x\n"
RUN_BOTH = (
    "import top, algebraic_transfer.jit as c; "
    "print([float(c.run(f, 1.0)) for f in (top.top, top.other) * 2], len(c.schedule._dispatchers))"
)


@pytest.mark.parametrize(
    ("breakage", "environment", "cause", "compiled"),
    [
        ("", {"NUMBA_DISABLE_JIT": "1"}, "NUMBA_DISABLE_JIT is set", 0),
        ("import sys; sys.modules['numba'] = None; ", {}, "ModuleNotFoundError", 0),
        ("import numba.core.codegen as g; del g.JITCodeLibrary; ", {}, "ImportError", 0),
        ("import numba.core.compiler as g; del g.CompileResult._reduce; ", {}, "AttributeError", 0),
        ("import resource as r; r.setrlimit(r.RLIMIT_FSIZE, (100, 100)); ", {}, "cannot be saved", 2),
    ],
)
def test_a_broken_numba_or_cache_costs_one_warning(tmp_path, breakage, environment, cause, compiled):
    (tmp_path / "top.py").write_text(TWO_KERNELS)
    done = python(breakage + RUN_BOTH, tmp_path, PYTHONWARNINGS="always::UserWarning", **environment)
    assert done.stdout == f"[2.0, 3.0, 2.0, 3.0] {compiled}\n"
    assert done.stderr.count("TransferWarning") == 1 and cause in done.stderr
    assert not list(tmp_path.glob("cache/*/*"))


def test_a_threaded_batch_is_right_without_numba(tmp_path):
    first, last = families.general(np.random.default_rng(1), 70)
    code = (
        "import algebraic_transfer as at, algebraic_transfer.jit.schedule as s; s.is_cached = bool; "
        f"print(at.delta_v({first.tolist()}, {last.tolist()}, body=at.{POINT!r}, threads=2).tolist())"
    ).replace("inf", "1e999")
    done = python(code, tmp_path, NUMBA_DISABLE_JIT="1")
    assert json.loads(done.stdout) == at.delta_v(first, last, body=POINT).tolist()
    assert done.stderr.count("TransferWarning") == 1


def test_compiling_ahead_without_numba_is_an_error(tmp_path):
    code = "from algebraic_transfer.cli.main import main; print(main(['compile']))"
    done = python(code, tmp_path, NUMBA_DISABLE_JIT="1")
    assert done.stdout == "2\n" and "error: numba cannot compile" in done.stderr


def test_an_interrupt_that_the_compiler_swallows_still_stops_the_run():
    with pytest.raises(KeyboardInterrupt), build._keeping_interrupts(), suppress(KeyboardInterrupt):
        signal.raise_signal(signal.SIGINT)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


@pytest.mark.parametrize("while_submitting", [False, True])
def test_an_interrupt_ends_workers_whatever_they_are_doing(while_submitting):
    """One worker waits for the owner to run Python, one is busy in compiled code, and more tasks wait."""
    busy, ran = threading.Event(), []

    @kernel
    def interrupted():
        assert threading.current_thread() is threading.main_thread()
        raise KeyboardInterrupt

    def as_python():
        with interpreted():
            run(interrupted)

    def for_ever():
        for _ in range(10**6):
            real_roots([1, 0, -1])
            busy.set()
        ran.append("to its end")

    real_roots([1, 0, -1])
    with pytest.raises(KeyboardInterrupt), ThreadPool(2) as pool:
        tasks = [pool.submit(task) for task in (as_python, for_ever, for_ever, for_ever)]
        busy.wait()
        if while_submitting:
            raise KeyboardInterrupt
        pool.result(tasks[0])
    assert all(task.done() for task in tasks) and not ran


def test_a_damaged_compile_cache_is_made_again(tmp_path):
    (tmp_path / "top.py").write_text(f"{HEAD}{AT_ONCE}def top(x): return 2 * x\n")
    python(ANNOUNCED, tmp_path)
    [file] = tmp_path.rglob("*.bin")
    whole = file.read_bytes()
    for damaged in (whole[: len(whole) // 2], whole[:2000] + bytes(500) + whole[2500:]):
        file.write_bytes(damaged)
        done = python(ANNOUNCED, tmp_path)
        assert done.stdout == "2.0\n" and "compiling top" in done.stderr and file.read_bytes() != damaged


class Sample(NamedTuple):
    x: float
    y: float


ROOM = 64


@branchless
def _choosy(x, y):
    if x < 0 and not y > 1:
        return Sample(-x / y, max(x, y, 0.1))
    if 0.5 < x <= y or y != y:
        return Sample(sqrt(x) * (y > 0.7), min(y, x))
    return Sample(abs(x - y) + 1e-3, 2)


@branchless
def _lane(n, table):
    write(_choosy(*rounded(read(Sample, table, n, ROOM), table)), table, n, ROOM)


@kernel
def _in_lanes(table, count):
    for_each(count, _lane, table)


@pytest.mark.parametrize("kind", [np.float32, np.float64])
def test_lanes_choose_and_round_as_python_does(kind):
    given = np.random.default_rng(0).normal(size=2 * ROOM).astype(kind)
    given[[0, 1, 2, ROOM, ROOM + 3, ROOM + 4]] = -1, math.nan, math.inf, 0, math.nan, -0.0

    def result():
        table = given.copy()
        run(_in_lanes, table, ROOM)
        return table

    np.testing.assert_array_equal(*both_ways(result), strict=True)


def _endless(x, _):
    while x > 1:
        x = x / 2
    return atan2(x, x)


def _late_read(x, array):
    array[0] = x
    return array[1]


def _chosen_write(x, array):
    if x > 0:
        array[0] = x


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (_endless, "a loop whose length it computes"),
        (_late_read, "before it writes"),
        (_chosen_write, "after an `if`"),
        (lambda _, array: array[-1], "from the end"),
    ],
)
def test_what_cannot_be_traced_is_refused(function, message):
    trace = Trace()
    with pytest.raises(TypeError, match=message):
        trace.follow(function, *(trace.record("input", [], float, (n,)) for n in range(2)))
