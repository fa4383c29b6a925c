"""The Lagrange conditions for two burns in a plane, in terms of the directions of thrust.

Lengths are scaled so that the transfer arc has l1z = 1. Burn n has the radial and transverse components
(urn, utn) times its size. docs/symmetry.md, steps 5 to 8, explains what is derived here.
"""

from functools import cache
from typing import NamedTuple

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.symbolic import transfer_problem
from algebraic_transfer.symbolic.formulation.vectors import velocity

from .algebra import modulo, root_of
from .rotated import SIZES, l1z, s1x, s1y, x0, x1, y0, y1

UP = Matrix([0, 0, 1])
DIRECTIONS = Matrix([x0, y0, 0]), Matrix([x1, y1, 0])
CIRCLES = [x0**2 + y0**2 - 1, x1**2 + y1**2 - 1]
ARC = Matrix([s1x, s1y, 0])
THRUSTS = (ur0, ut0), (ur1, ut1) = symbols("ur0 ut0"), symbols("ur1 ut1")
# The multipliers of the two conditions that the arc meets an end orbit.
MULTIPLIERS = m0, m1 = symbols("m0 m1")
_END_L = symbols("l0z l2z")
# The arc's radial speed at a burn, and its transverse speed, which is also 1/r.
_RADIAL, _K = symbols("radial k")

# The cotangents of half the sum and half the difference of the thrust angles, and of half the transfer angle.
p, q, c = symbols("p q c")
# The arc's s times the sine of half the transfer angle, with the first axis halfway between the burns.
X, Y = symbols("X Y")
# The arc's l1z before the scaling, where the end orbits have 1. It is negative for a retrograde arc.
l = symbols("l")


def _end_s(n: int, s: Matrix) -> dict[sympy.Symbol, sympy.Expr]:
    """s of the orbit before burn 0, or after burn 1, in terms of its l and of the arc's s."""
    outward, (radial, transverse) = DIRECTIONS[n], THRUSTS[n]
    forward = UP.cross(outward)
    burn = (2 * n - 1) * SIZES[n] * (radial * outward + transverse * forward)
    end = velocity(UP, s, outward) + burn - _END_L[n] * forward
    return dict(zip(symbols(f"s{2 * n}x s{2 * n}y"), end[:2], strict=True))


def _end_l(n: int) -> sympy.Expr:
    """l of that orbit. On either orbit, 1/r is l times the transverse speed."""
    return _K / (_K + (2 * n - 1) * SIZES[n] * THRUSTS[n][1])


def arc_velocity(n: int) -> tuple[sympy.Expr, sympy.Expr]:
    """The radial and transverse speeds on the arc at burn n."""
    outward = DIRECTIONS[n]
    w = velocity(UP, ARC, outward)
    radial, transverse = (modulo(w.dot(axis), CIRCLES, x0, x1) for axis in (outward, UP.cross(outward)))
    return radial, transverse


def _on_circles(value: sympy.Expr) -> sympy.Expr:
    top, bottom = sympy.fraction(sympy.together(value))
    return sympy.cancel(modulo(top, CIRCLES, x0, x1) / bottom)


@cache
def conditions() -> Matrix:
    """Eq. 19 by s1x, s1y, l1z and the angle of each burn, for any two end orbits. Each entry is zero."""
    problem = transfer_problem(2, dimensions=2)
    system, count = problem.lagrange(), len(problem.constraints)
    by = dict(zip(problem.unknowns, system.equations[count:], strict=True))
    _, meets0, _, meets1, *of_sizes = system.unknowns[:count]
    known = {l1z: 1, meets0: -m0, meets1: -m1}
    known |= {x: root_of(by[size], x) for x, size in zip(of_sizes, SIZES, strict=True)}
    ends = _end_s(0, ARC) | _end_s(1, ARC)
    found = [_on_circles(by[x].subs(known).subs(ends)) for x in (s1x, s1y, l1z)]
    for n, outward in enumerate(DIRECTIONS):
        # Turning the direction keeps its length, so the multiplier of the circle drops out.
        turned = sympy.expand(outward[0] * by[outward[1]] - outward[1] * by[outward[0]])
        s = _RADIAL * outward + (_K - 1) * UP.cross(outward)
        value = _on_circles(turned.subs(known).subs(_end_s(n, s) | {s1x: s[0], s1y: s[1]}))
        # The factor that is taken out is not zero: it is the burn's size over the end's transverse speed.
        value = sympy.cancel((value * _K / (SIZES[n] * _END_L[n])).subs(_END_L[n], _end_l(n)))
        found.append(sympy.expand(value.subs(dict(zip((_RADIAL, _K), arc_velocity(n), strict=True)))))
    return Matrix(found)


def thrust_in_cotangents(n: int) -> Matrix:
    """(sin φ, cos φ) at φ = Σ + D for burn 0 and Σ - D for burn 1, over sin Σ·sin D."""
    total, difference = symbols("Sigma D")
    angle = total + (1 - 2 * n) * difference
    thrust = Matrix([sympy.expand_trig(f(angle)) for f in (sympy.sin, sympy.cos)])
    cosines = {sympy.cos(total): p * sympy.sin(total), sympy.cos(difference): q * sympy.sin(difference)}
    return (thrust.subs(cosines) / (sympy.sin(total) * sympy.sin(difference))).applyfunc(sympy.cancel)


def in_cotangents(value: Matrix) -> Matrix:
    """In p, q, c, X and Y. A vector comes out divided by the sine of half the transfer angle.

    The conditions are homogeneous in the thrusts and multipliers, so those need not be of unit length.
    """
    chart = {x0: c, y0: -1, x1: c, y1: 1, s1x: X, s1y: Y}
    for n, thrust in enumerate(THRUSTS):
        chart |= dict(zip(thrust, thrust_in_cotangents(n), strict=True))
    return value.subs(chart).expand()


@cache
def linear_system() -> Matrix:
    """For c ≠ 0 the first two conditions give m0 and m1. The other three are then linear in X and Y.

    A row holds the coefficients of X and Y, and the constant term, all times c.
    """
    equations = in_cotangents(conditions())
    rest = (c * equations[2:, :].subs(sympy.solve(equations[:2], MULTIPLIERS))).applyfunc(sympy.cancel)
    return rest.jacobian([X, Y]).row_join(rest.subs({X: 0, Y: 0})).applyfunc(sympy.factor)


def independent_rows() -> Matrix:
    """Two combinations of those three, which determine X and Y unless c·(c + q) = 0."""
    rows = linear_system()
    return Matrix([rows[0, :], rows[1, :] + rows[2, :]])


@cache
def solved_arc() -> dict[sympy.Symbol, sympy.Expr]:
    found = sympy.solve(independent_rows() * Matrix([X, Y, 1]), [X, Y])
    return {unknown: sympy.factor(value) for unknown, value in found.items()}


class Burn(NamedTuple):
    """`k` is 1/r for l1z = 1. `end` is the end orbit's s in the original units, radial and transverse."""

    k: sympy.Expr
    thrust: Matrix
    end: Matrix


@cache
def burns() -> tuple[Burn, Burn]:
    """In p, q, c, X, Y and l. Each burn has the size that gives its end orbit l = 1 in the original units."""
    found = []
    for n, outward in enumerate(DIRECTIONS):
        # In the burn's own frame, where the first axis is radial.
        own = Matrix([*_end_s(n, Matrix([_RADIAL, _K - 1, 0])).values()]).subs({outward[0]: 1, outward[1]: 0})
        end = l * own.subs({_END_L[n]: 1 / l, SIZES[n]: root_of(l * _end_l(n) - 1, SIZES[n])})
        speeds = in_cotangents(Matrix(arc_velocity(n)))
        thrust = thrust_in_cotangents(n)
        values = dict(zip((_RADIAL, _K, *THRUSTS[n]), (*speeds, *thrust), strict=True))
        found.append(Burn(speeds[1], thrust, end.applyfunc(sympy.cancel).subs(values)))
    return found[0], found[1]


def end_vectors() -> list[Matrix]:
    """s of both end orbits in the frame of X and Y, over the sine of half the transfer angle."""
    frames = (in_cotangents(outward.row_join(UP.cross(outward)))[:2, :] for outward in DIRECTIONS)
    return [frame * burn.end for frame, burn in zip(frames, burns(), strict=True)]


@cache
def equal_shapes() -> sympy.Expr:
    """Zero if the end orbits have the same eccentricity. Without the roots 0 and 1, it is linear in l."""
    first, last = (burn.end.dot(burn.end) for burn in burns())
    return sympy.factor((first - last) / (l**2 * (l - 1)))
