"""The trajectory after one impulse, the condition for its envelope, and the impulses that are safe."""

from functools import cache

import sympy
from sympy import Matrix, cos, sin, sqrt

from algebraic_transfer.symbolic import Polynomial, Problem, System, transfer_problem
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, squared_length, velocity

from ..radicals import main_factor, numerator
from ..registry import derivation

e, v = sympy.symbols("e v", positive=True)
w, nu, theta = sympy.symbols("w nu theta", real=True)

NORMAL, OFFSET = Matrix([0, 0, 1]), Matrix([0, e, 0])  # the initial orbit's l and s


def direction(angle: sympy.Expr) -> Matrix:
    return Matrix([cos(angle), sin(angle), 0])


def initial_inverse_r(angle: sympy.Expr) -> sympy.Expr:
    """p/r on the initial orbit."""
    return inverse_radius(NORMAL, OFFSET, direction(angle))


def initial_velocity() -> Matrix:
    return velocity(NORMAL, OFFSET, direction(nu))


def on_circle(expression: sympy.Expr) -> sympy.Expr:
    """In the sines and cosines of single angles, with sin²ν replaced."""
    return sympy.expand(sympy.expand(sympy.expand_trig(expression)).subs(sin(nu) ** 2, 1 - cos(nu) ** 2))


def speed_squared() -> sympy.Expr:
    return on_circle(squared_length(initial_velocity()))


def momentum(after: Matrix) -> sympy.Expr:
    return sympy.cancel(on_circle(direction(nu).cross(after)[2]) / initial_inverse_r(nu))


def orbit_after(after: Matrix) -> tuple[Matrix, Matrix]:
    """(l, s) of the orbit that has this velocity at the point of the impulse."""
    l = NORMAL / momentum(after)
    return l, after - l.cross(direction(nu))


def after_impulse(kind: str) -> Matrix:
    """The velocity after the impulse. v stands for the speed before it."""
    return initial_velocity() + w * (direction(nu) if kind == "radial" else initial_velocity() / v)


@cache
def change(kind: str) -> sympy.Expr:
    """What the impulse adds to p/r in the direction θ."""
    added = inverse_radius(*orbit_after(after_impulse(kind)), direction(theta)) - initial_inverse_r(theta)
    ahead = sympy.Symbol("ahead", real=True)
    return sympy.factor(on_circle(added.subs(theta, nu + ahead))).subs(ahead, theta - nu)


def slope_along_orbit() -> sympy.Expr:
    """∂/∂ν of the tangential change, in which v varies with ν."""
    added = change("tangential")
    return added.diff(nu) + added.diff(v) * speed_squared().diff(nu) / (2 * v)


@cache
def touching() -> tuple[sympy.Expr, sympy.Expr]:
    """(a, b) such that the derivative vanishes where θ = ν or a·cos((θ - ν)/2) = b·sin((θ - ν)/2)."""
    tangent = sympy.Symbol("tangent")
    half_angle = {
        cos(nu - theta): (1 - tangent**2) / (1 + tangent**2),
        sin(nu - theta): -2 * tangent / (1 + tangent**2),
    }
    line = sympy.Poly(sympy.cancel(numerator(slope_along_orbit().subs(half_angle)) / tangent), tangent)
    b, a = line.primitive()[1].all_coeffs()
    return sympy.factor(a), -b


def eliminated(system: System, unknown: sympy.Symbol) -> sympy.Expr:
    return main_factor(system.eliminate(keep=unknown, time_limit=None).as_expr(), unknown)


def turning_points(value: sympy.Expr) -> list[sympy.Expr]:
    """The anomalies, in right angles, at which a polynomial in cos ν and sin ν is stationary."""
    x, y = sympy.symbols("x y")
    around = Problem(on_circle(value).subs({cos(nu): x, sin(nu): y}), [x**2 + y**2 - 1], [x, y])
    basis = around.minors(time_limit=None).groebner(time_limit=None).equations
    points = sympy.solve(basis, [x, y], dict=True)
    return sorted(sympy.atan2(point[y], point[x]) / (sympy.pi / 2) for point in points)


def extreme_points() -> list[Formula]:
    """Where to apply an impulse, to reach farthest or to be least safe."""
    # A radial impulse leaves l alone, so the size of s decides both apsides.
    _, offset = orbit_after(after_impulse("radial"))
    from_theta = change("radial").subs(nu, theta + nu)
    return [
        Formula(
            "radial_extremes",
            [],
            turning_points(from_theta),
            "In right angles from theta, where a radial impulse gives the least and greatest radius there.",
        ),
        Formula(
            "radial_worst",
            [],
            turning_points(squared_length(offset)),
            "In right angles, where a radial impulse leaves the least and the most eccentric orbit.",
        ),
        Formula(
            "tangential_worst", [], turning_points(speed_squared()), "In right angles, the extremes of speed."
        ),
    ]


def boundary_sextic() -> Polynomial:
    """For a given θ, eliminate ν in favour of the speed there.

    The unknown is x = (v - slowest)/(2e), from 0 at apoapsis to 1 at periapsis, so a circle is no special
    case. Parameters taken at apoapsis, where v is small, keep the coefficients exact as e nears 1.
    """
    x, slowest, after, cc, ss, c, s, half_cos, half_sin = sympy.symbols("x slowest after cc ss c s C S")
    a, b = (part.subs(sin(nu), 2 * half_sin * half_cos) for part in touching())
    equations = [
        a * (c * half_cos + s * half_sin) - b * (s * half_cos - c * half_sin),
        speed_squared().subs(cos(nu), 2 * half_cos**2 - 1) - v**2,
        half_cos**2 + half_sin**2 - 1,
    ]
    in_speed = eliminated(System(equations, [half_cos, half_sin, v]), v).subs({c**2: cc, s**2: ss})
    in_x = main_factor(in_speed.subs({v: slowest + 2 * e * x, w: after - slowest}).subs(e, 1 - slowest), x)
    return Polynomial.of(
        "boundary_sextic",
        in_x,
        x,
        [slowest, after, cc, ss],
        "The radius towards theta is stationary in the point of a tangential impulse w. The speed there is "
        "1 - e + 2ex, slowest = 1 - e, after = slowest + w, and cc and ss are cos^2 and sin^2 of theta/2.",
    )


def point_of_root() -> Formula:
    x, cos_squared = sympy.symbols("x cos_squared")
    in_half_angle = speed_squared().subs(cos(nu), 2 * cos_squared - 1)
    [value] = sympy.solve(in_half_angle - (1 - e + 2 * e * x) ** 2, cos_squared)
    anomaly = 2 * sympy.atan2(sqrt(sympy.factor(1 - value)), sqrt(sympy.factor(value)))
    return Formula("anomaly_of_root", [x, e], [anomaly], "The true anomaly in [0, pi] for a root x.")


def limits() -> list[Formula]:
    """The impulses after which the orbit just escapes, or has an apsis at the radius `low`."""
    low, inverse_r, climb = sympy.symbols("low inverse_r climb")
    # In axes that turn with the point of the impulse.
    problem = transfer_problem(1, "point-to-point", dimensions=2)
    problem = problem.fix(x0=1, y0=0, l0z=1, s0x=climb, s0y=inverse_r - 1)
    [same_radius], ellipse = problem.relations, problem.inequalities[1]
    l, s, here = NORMAL * sympy.Symbol("l1z"), Matrix([*sympy.symbols("s1x s1y"), 0]), Matrix([1, 0, 0])
    before = velocity(NORMAL, Matrix([climb, inverse_r - 1, 0]), here)
    impulse = velocity(l, s, here) - before
    motion = {
        "radial": (climb, [*(impulse - w * here)], []),
        "tangential": (v, [*(v * impulse - w * before), squared_length(before) - v**2], [climb]),
    }
    # 1/r is l² ± |s × l| at the apsides.
    grazing = (1 - low * squared_length(l)) ** 2 - low**2 * squared_length(s.cross(l))
    formulas = []
    for kind, (rate, equations, others) in motion.items():
        for name, edge, more in (("escape", ellipse, []), ("grazing", grazing, [low])):
            system = System([same_radius, edge, *equations], [*s[:2], l[2], *others, w]).excluding(l[2])
            square, linear, constant = sympy.Poly(eliminated(system, w), w).all_coeffs()
            middle = sympy.cancel(-linear / (2 * square))
            formulas.append(
                Formula(
                    f"{kind}_{name}",
                    [inverse_r, rate, *more],
                    [middle, sympy.factor(middle**2 - constant / square)],
                    f"(middle, spread): the {kind} impulses middle +- sqrt(spread) are the {name} ones. "
                    "At the impulse, inverse_r is p/r, climb the radial speed and v the speed.",
                )
            )
    return formulas


@derivation("envelope")
def envelope() -> list[Polynomial | Formula]:
    """Caruso et al.: trajectories after one impulse, the sextic of their boundary, and safe impulses."""
    # Half angles, so that nothing cancels beside the impulse or at the apoapsis of a long ellipse.
    halved = {cos(nu - theta): 1 - 2 * sin((nu - theta) / 2) ** 2}
    square = speed_squared().subs(cos(nu), 2 * cos(nu / 2) ** 2 - 1).expand()
    speed = sqrt(sympy.collect(square, cos(nu / 2), sympy.factor))
    a, b = touching()
    return [
        Formula("speed_at", [e, nu], [speed], "The speed at the true anomaly nu, in units of sqrt(mu/p)."),
        Formula(
            "radial_change", [w, nu, theta], [change("radial")], "What a radial impulse w at nu adds to p/r."
        ),
        Formula(
            "tangential_change",
            [w, v, nu, theta],
            [change("tangential").subs(halved)],
            "What a tangential impulse w at nu, where the speed is v, adds to p/r.",
        ),
        Formula(
            "touching_angle",
            [w, v, e, nu],
            [nu + 2 * sympy.atan2(a, b)],
            "The theta at which the trajectory from a tangential impulse touches the envelope.",
        ),
        boundary_sextic(),
        point_of_root(),
        *extreme_points(),
        *limits(),
    ]
