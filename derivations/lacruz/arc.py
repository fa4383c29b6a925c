"""The conic that has an apsis at one given point and passes through another: its cost and derivative.

The other orbit lies in the xy plane. The apsis is at (-cos, 0, sin) of its latitude, and the arrival at
(c, s, 0). The arc sets out along `level` times the y axis plus `steep` times the upward tangent.
"""

from functools import cache
from typing import NamedTuple

import sympy
from sympy import Matrix

from algebraic_transfer.symbolic import System, transfer_problem
from algebraic_transfer.symbolic.codegen.derivatives import Steps
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, squared_length, velocity

from ..avendano.algebra import root_of
from ..registry import derivation

k1, k2, versine, sine, l, e = sympy.symbols("k1 k2 versine sine l e")
past, c, s, level, steep, way = sympy.symbols("past c s level steep way")
# The departure: 1/r, the anchor's speed and heading there, its latitude, and the other orbit's l and s.
DEPARTURE = sympy.symbols("k1 speed own_level own_steep cos_latitude sin_latitude lz sx sy")
_, speed, own_level, own_steep, cos_latitude, sin_latitude, lz, sx, sy = DEPARTURE

APSIS, ARRIVAL = Matrix([-cos_latitude, 0, sin_latitude]), Matrix([c, s, 0])
LEVEL, UPWARD, POLE = Matrix([0, 1, 0]), Matrix([sin_latitude, 0, cos_latitude]), Matrix([0, 0, 1])
OTHER = lz * POLE, Matrix([sx, sy, 0])


@cache
def conic() -> tuple[sympy.Expr, sympy.Expr]:
    """l² and the signed eccentricity, from the inverse radii and 1 - cos of the angle between them.

    They solve Eq. 16 at both burns, in the arc's plane, with no radial speed at the first.
    """
    problem = transfer_problem(2, "point-to-point", dimensions=2, cost="squares")
    # An end orbit that is a circle stands for nothing but its radius.
    problem = problem.fix(x0=1, y0=0, x1=1 - versine, y1=sine, s0x=0, s0y=0, s2x=0, s2y=0)
    radii = dict(zip(sympy.symbols("l0z l2z"), (sympy.sqrt(k1), sympy.sqrt(k2)), strict=True))
    arc = System([p.subs(radii) for p in problem.constraints], problem.unknowns).fix(s1x=0)
    offset, size = arc.unknowns
    in_offset, in_size = arc.groebner(time_limit=None).equations
    square = root_of(in_size.subs(size**2, l), l)
    eccentricity = sympy.factor(root_of(in_offset, offset) / size * square) / l**2
    return k1 - sympy.factor(k1 - square), eccentricity


def speeds(l: sympy.Matrix, s: sympy.Matrix, point: Matrix, k: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
    """The radial and transverse speeds at a point of the xy plane, where the inverse radius is k.

    The transverse one is in terms of k, in which nothing cancels at the apoapsis of a long ellipse.
    """
    moving = velocity(l, s, point)
    # Both added terms are zero, since the point is a unit vector on the orbit.
    in_k = moving.dot(POLE.cross(point)) + l[2] * (1 - squared_length(point))
    in_k += (k - inverse_radius(l, s, point)) / l[2]
    return sympy.expand(moving.dot(point)), sympy.expand(in_k)


class Arc(NamedTuple):
    """As `Flight` in the solver."""

    e: sympy.Expr
    speed: sympy.Expr
    sine: sympy.Expr
    cosine: sympy.Expr
    radial: sympy.Expr
    transverse: sympy.Expr
    other_radial: sympy.Expr
    other_transverse: sympy.Expr


def along_the_other_orbit() -> Steps:
    steps = Steps(past)
    steps.turn(c, s, lambda _: 1)
    return steps


def flight(steps: Steps, heading: Matrix) -> Arc:
    """Add the arc that sets out along this heading."""
    inverse_r = steps.let("k2", inverse_radius(*OTHER, ARRIVAL))
    chord = steps.let("versine", squared_length(ARRIVAL - APSIS) / 2)  # exact where the points are close
    swept = steps.let("sine", ARRIVAL.dot(heading))
    square, eccentricity = conic()
    steps.root("l", square)
    signed = steps.let("e", eccentricity)
    own = l * POLE, Matrix([0, e * l, 0])  # in the arc's own plane, with its apsis on the x axis
    _, leaving = speeds(*own, Matrix([1, 0, 0]), k1)
    arriving = (*speeds(*own, Matrix([1 - versine, sine, 0]), k2), *speeds(*OTHER, ARRIVAL, inverse_r))
    named = map(steps.let, Arc._fields[4:], arriving)
    return Arc(signed, steps.let("leaving", leaving), swept, 1 - chord, *named)


def priced(steps: Steps, level: sympy.Expr, steep: sympy.Expr) -> list[sympy.Expr]:
    """The eccentricity, the cost and its derivative."""
    heading = level * LEVEL + steep * UPWARD
    arc = flight(steps, heading)
    first = Matrix([level, steep]) * arc.speed - Matrix([own_level, own_steep]) * speed
    onward = arc.cosine * heading - arc.sine * APSIS
    # The second burn's radial, transverse and normal components. The angular momenta give the transverse one.
    normal = sympy.expand(APSIS.cross(heading).dot(POLE))
    along = normal * arc.transverse - arc.other_transverse
    second = Matrix([arc.radial - arc.other_radial, along, onward.dot(POLE) * arc.transverse])
    cost = steps.root("first", squared_length(first)) + steps.root("second", squared_length(second))
    return [arc.e, cost, *steps.gradient(cost)]


def through_both_points() -> Formula:
    steps = along_the_other_orbit()
    towards = Matrix([ARRIVAL.dot(LEVEL), ARRIVAL.dot(UPWARD)])
    scale = way * steps.reciprocal("per_reach", steps.root("reach", squared_length(towards)))
    heading = [steps.let(name, part * scale) for name, part in zip(("level", "steep"), towards, strict=True)]
    return steps.formula(
        "through_both_points",
        [*DEPARTURE, c, s, way],
        [*priced(steps, *heading), *heading],
        "(e, cost, derivative, level, steep) of the arc in the plane through both points, "
        "the short way round if "
        "way is 1 and the long way if it is -1.",
    )


@derivation("coaxial")
def coaxial() -> list[Formula]:
    """Lacruz and Dena, as it can be flown: the arc from an apsis to a point, with its cost and derivative."""
    given, steps = [*DEPARTURE, c, s, level, steep], along_the_other_orbit()
    outputs = priced(steps, level, steep)
    return [
        steps.formula(
            "apsis_arc",
            given,
            flight(steps, level * LEVEL + steep * UPWARD),
            "The conic from an apsis to the point (c, s, 0) of another orbit: its signed eccentricity and "
            "first speed; on arrival, the sine and cosine of the angle swept, and the radial and transverse "
            "speeds of the arc and of the other orbit.",
        ),
        steps.formula(
            "on_heading",
            given,
            outputs,
            "(e, cost, derivative) of that arc. That is by the angle of arrival, with the heading held.",
        ),
        through_both_points(),
    ]
