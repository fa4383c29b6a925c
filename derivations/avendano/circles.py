"""Section 5: every critical two-impulse transfer between two coplanar circles, of either sense."""

from functools import cache

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.symbolic import Polynomial, Problem, System, transfer_problem
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import velocity

from ..registry import derivation
from .algebra import root_of

RADII = l0z, l2z = symbols("l0z l2z")
l1x, l1y, l1z, s1x, s1y, s1z, x1, y1, z1 = symbols("l1x l1y l1z s1x s1y s1z x1 y1 z1")
SIZES = Delta0, Delta1 = symbols("Delta0 Delta1")
# The transfer orbit's radial speed at each burn, and its angular momentum.
u, v, h = symbols("u v h")
SPEEDS = {u: s1x, v: s1x * x1 + s1y * y1, h: 1 / l1z}


@cache
def problem() -> Problem:
    circles = {
        f"{name}{n}{axis}": 0 for n in (0, 2) for name, axes in (("s", "xyz"), ("l", "xy")) for axis in axes
    }
    return transfer_problem(2, "point-to-orbit").fix(**circles, x0=1, y0=0, z0=0)


@cache
def in_plane() -> Problem:
    return problem().fix(l1x=0, l1y=0, s1z=0, z1=0)


@cache
def out_of_plane() -> Problem:
    return problem().fix(l1x=0, x1=-1, y1=0, z1=0)


@cache
def in_speeds() -> Problem:
    """The in-plane problem in u, v and h, where its constraints come down to the conservation of energy."""
    first, circle, second, *sizes = in_plane().constraints
    old = {s1x: u, l1z: 1 / h}
    old[s1y] = root_of(first.subs(old), s1y)
    old |= sympy.solve([second.subs(old), SPEEDS[v].subs(old) - v], [x1, y1])
    [energy] = [p for p, _ in sympy.factor_list(sympy.numer(sympy.cancel(circle.subs(old))))[1] if p.has(v)]
    squares = (sympy.cancel(size**2 - p.subs(old)) for size, p in zip(SIZES, sizes, strict=True))
    lengths = [size**2 - square for size, square in zip(SIZES, squares, strict=True)]
    return Problem(Delta0 + Delta1, [energy, *lengths], [*SIZES, u, v, h])


@cache
def critical_speeds() -> System:
    """Eq. 20 for that problem. One of its minors is u·v·(Δ0 + Δ1), so one radial speed is zero."""
    return in_speeds().minors(time_limit=None)


@cache
def one_tangent_burn() -> sympy.Expr:
    """What l2z must satisfy, with l0z = 1, at a smooth critical point where u = 0 and v ≠ 0.

    l2z is an unknown here, so that the result holds for every pair of radii and not just for most.
    Reversing time swaps u and v, so it covers v = 0 and u ≠ 0 as well.
    """
    branch = critical_speeds().fix(u=0, l0z=1)
    first_square = Delta0**2 - branch.equations[1]
    smooth = System(branch.equations, [*branch.unknowns, l2z], nonzero=[v, first_square])
    return smooth.eliminate(keep=l2z, time_limit=None).as_expr()


@cache
def hohmann() -> dict[sympy.Symbol, sympy.Expr]:
    """The Gröbner basis of the branch u = v = 0 in the paper's unknowns, by leading unknown."""
    unknowns = (s1x, s1y, x1, y1, l1z)
    tangent = System([*in_plane().constraints[:3], SPEEDS[u], SPEEDS[v]], unknowns)
    return dict(zip(unknowns, tangent.groebner(time_limit=None).equations, strict=True))


@cache
def tilted() -> dict[sympy.Symbol, sympy.Expr]:
    """The Gröbner basis of the smooth critical points with l1y ≠ 0, by leading unknown."""
    critical = out_of_plane().minors(time_limit=None).excluding(l1y, *SIZES)
    return dict(zip(critical.unknowns, critical.groebner(time_limit=None).equations, strict=True))


@cache
def squares_by_inclination() -> list[sympy.Expr]:
    """Δ0² and Δ1² out of the plane, in terms of s1x and l1z alone."""
    *geometry, first, second = out_of_plane().constraints
    basis = sympy.groebner(geometry, s1y, s1z, l1y, l1z, s1x, domain=sympy.QQ.frac_field(*RADII))
    return [
        basis.reduce(sympy.expand(size**2 - p))[1] for size, p in zip(SIZES, (first, second), strict=True)
    ]


def hohmann_speed() -> Formula:
    """The speed at the first burn, from the Gröbner basis. Every half ellipse is such a transfer."""
    k, j = symbols("k j", positive=True)
    basis = {x: p.subs({l0z**2: k, l2z**2: j}) for x, p in hohmann().items()}
    _, forward = sympy.solve(basis[l1z], l1z)
    arc = Matrix([0, 0, l1z]), Matrix([root_of(basis[x], x) for x in (s1x, s1y)] + [0])
    speed = sympy.factor(velocity(*arc, Matrix([1, 0, 0]))[1].subs(l1z, forward))
    about = "The speed at an apsis of inverse radius k, opposite one of inverse radius j, for mu = 1."
    return Formula("hohmann_speed", [k, j], [speed], about)


_PLAIN = (s1y, l1z)
_INCLINED = (Delta0, Delta1, s1y, s1z, l1y, l1z)


@derivation(
    "avendano_circles", cache_only=[*(f"hohmann_{x}" for x in _PLAIN), *(f"inclined_{x}" for x in _INCLINED)]
)
def derive() -> list[Polynomial | Formula]:
    """Avendano et al., section 5: the Hohmann transfer and the out-of-plane critical points."""
    families = (
        ("hohmann", hohmann(), _PLAIN, "the Hohmann transfer"),
        ("inclined", tilted(), _INCLINED, "the out-of-plane critical points"),
    )
    polynomials = [
        Polynomial.of(
            f"{name}_{x}", basis[x], x, sorted(basis[x].free_symbols - {x}, key=str), f"Gives {x} of {what}."
        )
        for name, basis, unknowns, what in families
        for x in unknowns
    ]
    return [*polynomials, hohmann_speed()]
