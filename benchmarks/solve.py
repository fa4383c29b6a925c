"""What Problem.solve can reach: each problem by each engine, and its cost against the numerical solver's.

Give some problems' names to run only those.
"""

import os
import sys

import sympy

import algebraic_transfer as at
from algebraic_transfer.symbolic import TimeLimitError, transfer_problem

ELLIPSES = {"l0z": 1, "s0x": 0.1, "s0y": 0.2, "l2z": 0.5, "s2x": 0.1, "s2y": -0.1}
CIRCLE = {"l0z": 1, "s0x": 0, "s0y": 0, "l2z": 0.5, "s2x": 0}
INCLINED = {"l0x": 0, "l0y": 0, "l0z": 1, "s0x": 0.1, "s0y": 0.2, "s0z": 0, "x0": 0.6, "y0": 0.8, "z0": 0}
INCLINED |= {"l2x": 0, "l2y": 0.3, "l2z": 0.4, "s2x": 0.1, "s2y": 0.04, "s2z": -0.03}


def cotangential(cost):
    """Each burn keeps the direction of flight, so it keeps the radial speed times l."""
    problem = transfer_problem(2, dimensions=2, cost=cost)
    x, y, l, sx, sy = (sympy.symbols(name) for name in ("x:2", "y:2", "l:3z", "s:3x", "s:3y"))
    climb = [[l[n] * (sx[n] * x[burn] + sy[n] * y[burn]) for n in (burn, burn + 1)] for burn in (0, 1)]
    return problem.subject_to(*(before - after for before, after in climb)).fix(**ELLIPSES)


def from_the_point(transfer):
    return at.point_to_orbit(transfer.burns[0].position, transfer.burns[0].velocity_before, transfer.final)


def between_orbits(transfer):
    return at.two_impulse(transfer.initial, transfer.final)


def in_plane(ends, cost, **values):
    return transfer_problem(2, ends, dimensions=2, cost=cost).fix(**values)


PROBLEMS = {
    "point-squares": (in_plane("point-to-orbit", "squares", x0=1, y0=0, **ELLIPSES), None),
    "point-fuel": (in_plane("point-to-orbit", "fuel", x0=1, y0=0, **ELLIPSES), from_the_point),
    "point-3d-fuel": (transfer_problem(2, "point-to-orbit").fix(**INCLINED), from_the_point),
    "circles-fuel": (in_plane("orbit-to-orbit", "fuel", s2y=0, **CIRCLE), between_orbits),
    "circle-ellipse-squares": (in_plane("orbit-to-orbit", "squares", s2y=0.1, **CIRCLE), None),
    "circle-ellipse-fuel": (in_plane("orbit-to-orbit", "fuel", s2y=0.1, **CIRCLE), between_orbits),
    "cotangential-squares": (cotangential("squares"), None),
    "cotangential-fuel": (cotangential("fuel"), None),
    "ellipses-squares": (in_plane("orbit-to-orbit", "squares", **ELLIPSES), None),
    "ellipses-fuel": (in_plane("orbit-to-orbit", "fuel", **ELLIPSES), between_orbits),
}


def processor_time():
    """With that of the second process, in which solve keeps its time limit."""
    return sum(os.times()[:4])


def main(names):
    for name in names or PROBLEMS:
        problem, solver = PROBLEMS[name]
        for engine in ("sympy", "flint", "msolve"):
            start = processor_time()
            try:
                best = problem.solve(engine=engine)[0]
            except (TimeLimitError, at.MissingExtraError) as error:
                print(f"{name:23} {engine:7} {type(error).__name__}", flush=True)
                continue
            line = f"{name:23} {engine:7} {processor_time() - start:5.1f} s  cost {best.cost:.9f}"
            if solver:
                line += f"  differs from the search by {abs(best.cost - solver(best.transfer).delta_v):.0e}"
            print(line, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
