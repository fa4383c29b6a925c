"""Section 2: Keplerian motion in the vectors (l, s)."""

from typing import NamedTuple

import sympy
from sympy import Matrix, Rational, symbols

from algebraic_transfer.ledger.evidence import Evidence, established, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, squared_length, vector, velocity

radius, root_mu = symbols("r m", positive=True)
mu = root_mu**2
ZERO = sympy.zeros(3, 1)


class Motion(NamedTuple):
    """The paper's definitions, for one state."""

    r: Matrix
    v: Matrix

    @property
    def unit(self) -> Matrix:
        return self.r / sympy.sqrt(squared_length(self.r))

    @property
    def h(self) -> Matrix:
        return self.r.cross(self.v)

    @property
    def e(self) -> Matrix:
        return self.v.cross(self.h) / mu - self.unit

    @property
    def energy(self) -> sympy.Expr:
        return squared_length(self.v) / 2 - mu / sympy.sqrt(squared_length(self.r))

    @property
    def l(self) -> Matrix:  # noqa: E743
        return root_mu * self.h / squared_length(self.h)

    @property
    def s(self) -> Matrix:
        return self.l.cross(self.e).applyfunc(sympy.cancel)


# Every formula turns with the axes, so any state is one whose position is on the x axis.
STATE = Motion(Matrix([radius, 0, 0]), vector("v"))
_ANYWHERE = Motion(vector("r"), STATE.v)
# The forms that the claims return are in these, and not in a state.
L, S, DIRECTION = vector("l"), vector("s"), Matrix(symbols("x y z"))


def same(derived: sympy.Expr, printed: sympy.Expr) -> Evidence:
    """For rational functions, which `cancel` decides."""
    return identical(derived, printed, reduce=sympy.cancel)


def _on_axis(value: Matrix) -> Matrix:
    return value.subs(dict(zip(_ANYWHERE.r, STATE.r, strict=True)))


def _gravity() -> Matrix:
    return -_on_axis(Matrix([_ANYWHERE.energy]).jacobian(_ANYWHERE.r).T)


def _rate(value: Matrix) -> Matrix:
    return _on_axis(value.jacobian(_ANYWHERE.r) * STATE.v + value.jacobian(STATE.v) * _gravity())


@claim("avendano/eq1")
def equation_of_motion() -> Evidence:
    """The acceleration is -mu r/|r|³, and it conserves the angular momentum and the energy."""
    return together(
        same(_gravity(), printed=-mu * STATE.r / radius**3),
        step(same(_rate(Matrix([*_ANYWHERE.h, _ANYWHERE.energy])), printed=sympy.zeros(4, 1))),
    )


@claim("avendano/eq2")
def eccentricity_vector() -> Evidence:
    """The eccentricity vector is constant and orthogonal to h, and 1 - e² = -2E h²/mu²."""
    return together(
        same(_rate(_ANYWHERE.e), printed=ZERO),
        same(STATE.h.dot(STATE.e), printed=0),
        same(1 - squared_length(STATE.e), printed=-2 * STATE.energy * squared_length(STATE.h) / mu**2),
        form=STATE.e,
    )


@claim("avendano/eq3")
def planar_motion() -> Evidence:
    """The position is orthogonal to h."""
    return same(_ANYWHERE.r.dot(_ANYWHERE.h), printed=0)


@claim("avendano/eq4")
def conic() -> Evidence:
    """|r| + e·r = h²/mu."""
    return same(squared_length(STATE.h) / mu, printed=radius + STATE.e.dot(STATE.r))


@claim("avendano/eq5")
def velocity_from_constants() -> Evidence:
    """The velocity is mu h/h² × (e + r̂)."""
    l = root_mu * vector("h") / squared_length(vector("h"))
    return together(
        same(STATE.v, printed=(mu * STATE.h / squared_length(STATE.h)).cross(STATE.e + STATE.unit)),
        form=(root_mu * velocity(l, l.cross(vector("e")), DIRECTION)).applyfunc(sympy.factor),
    )


@claim("avendano/eq6")
def orthogonal_vectors() -> Evidence:
    """l·s = 0, and l and s give back h and e."""
    l, s = STATE.l, STATE.s
    return together(
        same(l.dot(s), printed=0),
        same(STATE.h, printed=root_mu * l / squared_length(l)),
        same(STATE.e, printed=s.cross(l) / squared_length(l)),
        form=L.dot(S),
    )


@claim("avendano/eq7")
def point_of_orbit() -> Evidence:
    """A point of the orbit is a unit vector orthogonal to l."""
    return together(
        same(Matrix([squared_length(STATE.unit), STATE.unit.dot(STATE.l)]), printed=Matrix([1, 0])),
        form=Matrix([squared_length(DIRECTION) - 1, DIRECTION.dot(L)]),
    )


@claim("avendano/eq8")
def radius_of_point() -> Evidence:
    """1/|r| = l² + (s × l)·r̂."""
    l, s = STATE.l, STATE.s
    ours = Matrix([1 / radius, inverse_radius(l, s, STATE.unit)])
    found = same(ours, printed=(squared_length(l) + s.cross(l).dot(STATE.unit)) * sympy.ones(2, 1))
    return together(found, form=inverse_radius(L, S, DIRECTION))


@claim("avendano/eq9")
def velocity_of_point() -> Evidence:
    """w = s + l × r̂."""
    l, s = STATE.l, STATE.s
    ours = STATE.v / root_mu, velocity(l, s, STATE.unit)
    return together(*(same(w, printed=s + l.cross(STATE.unit)) for w in ours), form=velocity(L, S, DIRECTION))


@claim("avendano/section2-open-orbits", recorded="refuted", place="Section 2, after Eq. 5")
def points_visited() -> Evidence:
    """After r0, an open orbit reaches no point at which (r × r0)·h is positive."""
    up, s = Matrix([0, 0, 1]), Matrix([0, Rational(3, 2), 0])
    start, later = (Matrix([Rational(-3, 5), Rational(side * 4, 5), 0]) for side in (-1, 1))
    inbound, outbound = (
        side * velocity(up, s, point).dot(point) > 0 for side, point in ((-1, start), (1, later))
    )
    visited = inbound and outbound and all(inverse_radius(up, s, point) > 0 for point in (start, later))
    triple = later.cross(start).dot(up)
    detail = (
        "An open orbit can sweep more than half a turn. With e = 3/2, the point (-3/5, 4/5) on the way out "
        f"follows (-3/5, -4/5) on the way in, and the product of the unit vectors is {triple}."
    )
    caveat = "The rest of the paper keeps to ellipses, so nothing depends on it."
    return established(not visited or triple <= 0, detail, exact=True, caveat=caveat)


@claim("avendano/section2-degenerate", place="Section 2, the case p = 0")
def straight_fall() -> Evidence:
    """With p = 0 the velocity is radial and e = -r̂. The craft escapes along that line, or stops and falls."""
    [radial] = sympy.solve(list(STATE.h), list(STATE.v[1:]), dict=True)
    fall = Motion(STATE.r, STATE.v.subs(radial))
    energy = symbols("E", real=True)
    [stop] = sympy.solve(fall.energy.subs(fall.v[0], 0) - energy, radius)
    detail = f"It stops at the radius {stop}, which is positive only for a negative energy E."
    return together(
        same(fall.e, printed=-fall.unit),
        step(same(Matrix([fall.v.cross(fall.r), _gravity().cross(fall.r)]), printed=sympy.zeros(6, 1))),
        established((stop * energy).is_negative, detail, exact=True),
        caveat="The fall ends at the centre. It repeats only as the limit of thin ellipses.",
    )
