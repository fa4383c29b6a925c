"""What Problem.solve can reach, and its cost against the numerical solver's.

The smaller problems are eliminated by each engine. The larger ones are solved with the defaults. Give some
problems' names to run only those.
"""

import os
import sys
import warnings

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


Orbit = at.Orbit.from_elements
LOW, HIGH = Orbit(9000, 0.2, 10), Orbit(30000, 0.5, 40, 70, 20)


def only_the_size(initial, a):
    problem = transfer_problem(2).between(initial)
    return problem.free(*problem.parameters).subject_to(problem.layout.ellipses()[-1] * a - 1)


def from_the_periapsis(transfer):
    """One burn there is the best way to gain energy."""
    low = transfer.initial.periapsis
    return at.two_impulse(transfer.initial, at.Orbit.from_apsides(low, 2 * transfer.final.a - low, LOW.i_deg))


def three_burns(initial, final, cap):
    problem = transfer_problem(3).between(initial, final)
    problem = problem.subject_to(*(inverse * cap >= 1 for inverse in problem.layout.inverse_radii()[::2]))
    return problem, lambda _: at.optimal_transfer(initial, final, max_radius=cap)


LARGER = {
    "plane": (in_plane("orbit-to-orbit", "fuel", **ELLIPSES), between_orbits),
    "space": (transfer_problem(2).between(LOW, HIGH), between_orbits),
    "coaxial": (transfer_problem(2, dimensions=2).between(Orbit(9000, 0.2), Orbit(3e4, 0.5)), between_orbits),
    "inclined-circles": (transfer_problem(2).between(Orbit(7000, 0, 28.5), Orbit(42164)), between_orbits),
    "semi-major-axis": (only_the_size(LOW, 20000), from_the_periapsis),
    "three-plane-change": three_burns(Orbit(7000), Orbit(7000, 0, 70), 30000),
    # An arc rises above the cap between these burns, which the search's limit would not allow.
    "three-ellipses": (three_burns(LOW, Orbit(12000, 0.3, 100, 70, 20), 60000)[0], None),
}


def processor_time():
    """With that of the second process, in which solve keeps its time limit."""
    return sum(os.times()[:4])


def report(name, problem, solver, **options):
    start, label = processor_time(), f"{name:23} {options.get('engine', 'defaults'):8}"
    try:
        found = problem.solve(**options)
    except (TimeLimitError, at.MissingExtraError) as error:
        print(label, type(error).__name__, flush=True)
        return
    line = f"{label} {processor_time() - start:5.1f} s  {found.method}, complete: {found.complete}"
    if solver:
        best = found[0].transfer
        line += f"  differs from the search by {abs(best.delta_v / solver(best).delta_v - 1):.0e}"
    print(line, flush=True)


def main(names):
    warnings.simplefilter("ignore", at.TransferWarning)
    for name in names or [*PROBLEMS, *LARGER]:
        if name in LARGER:
            report(name, *LARGER[name])
        for engine in ("sympy", "flint", "msolve") if name in PROBLEMS else ():
            report(name, *PROBLEMS[name], engine=engine, method="elimination")


if __name__ == "__main__":
    main(sys.argv[1:])
