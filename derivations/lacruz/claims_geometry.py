"""Section II: the angles between the planes, and where the burns can be, against vectors."""

import math

import sympy
from sympy import Eq, Matrix, Rational, cos, sin, sqrt

from algebraic_transfer.lacruz_model import PAPER_ORBITS
from algebraic_transfer.ledger.evidence import Evidence, established, together, unchecked
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved
from algebraic_transfer.symbolic.decision.enclosure import sign
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius

from .elements import UP, exact_pair, frame, label
from .model import a_t, e_t, speed_squared

i_i, i_f, Omega_fi = sympy.symbols("i_i i_f Omega_fi", real=True)


@claim("lacruz/node-angles", "corrected", place="After Eq. 12")
def node_angles() -> Evidence:
    """The sides φ and λ of the spherical triangle are ν less the arc from the node to the mutual node."""
    i_fi, anomalies, arguments = (
        sympy.Symbol("i_fi"),
        sympy.symbols("nu_i nu_f"),
        sympy.symbols("omega_i omega_f"),
    )
    planes = frame(i_i, 0, 0), frame(i_f, Omega_fi, 0)
    mutual_node = planes[0][:, 2].cross(planes[1][:, 2]) / sin(i_fi)
    derived = []
    for plane, nu, omega in zip(planes, anomalies, arguments, strict=True):
        x, y, _ = frame(0, 0, omega) * Matrix([cos(nu), sin(nu), 0])  # from the orbit's own node
        latitude = sympy.trigsimp(x).args[0]
        assert sympy.trigsimp(y) == sin(latitude)
        derived.append(latitude - sympy.asin(sympy.trigsimp(mutual_node.dot(plane[:, 1]))))
    printed = [
        nu - sympy.asin(sin(Omega_fi) * sin(other) / sin(i_fi))
        for nu, other in zip(anomalies, (i_f, i_i), strict=True)
    ]
    initial, final = PAPER_ORBITS["1964"]
    note = (
        "Each lacks its argument of periapsis ω, since ν counts from the periapsis and not from the node. "
        f"For NORAD 1964 that is {initial.argp_deg}° in φ and {final.argp_deg}° in λ."
    )
    at = {i_i: Rational(1, 2), i_f: 1, Omega_fi: Rational(1, 3), i_fi: Rational(11, 20)}
    caveat = (
        "They are right if each ν is read as the argument of latitude, ω + ν. The tables list ω and ν apart."
    )
    return identical(Matrix(derived), Matrix(printed), at=at, note=note, caveat=caveat)


@claim("lacruz/arrival-speed", "refuted", place="Eq. 4, with Table 1")
def arrival_speed() -> Evidence:
    """In Eq. 4, δ_it, which is taken at the given ν_i, is the transfer's squared speed at the second burn."""
    initial, final = exact_pair("sigma1")
    # The second burn lies in both planes. In the initial orbit's frame, that is along this line.
    normal = final.frame[:, 2]
    x, y = -normal.dot(initial.frame[:, 1]), normal.dot(initial.frame[:, 0])
    one, other = sympy.symbols("one other")
    speeds = (speed_squared(a_t, e_t, nu) for nu in (one, other))
    differ = proved(sympy.Ne(*speeds), [sympy.Ne(cos(one), cos(other)), e_t < 1], "")
    if differ.verdict != "holds":
        return unchecked(differ.detail)
    first = math.degrees(math.atan2(y, x)) % 180
    detail = (
        "The transfer shares the initial plane and apse line, so it can reach the final plane only at the "
        f"true anomalies {first:.1f}° and {first + 180:.1f}°. Table 1 has ν_i = "
        f"{math.degrees(initial.nu):g}°, where any transfer but a circle has another speed."
    )
    caveat = (
        "Eq. 4 is right if ν_i is read as the true anomaly of the arrival. The paper takes it from the "
        "initial orbit's elements. Eq. 8 takes ν_f for the departure in the same way."
    )
    agrees = sign(x**2 - cos(initial.nu) ** 2 * (x**2 + y**2)) == 0
    return established(agrees, detail, exact=True, caveat=caveat)


def out_of_reach(name: str) -> bool:
    """Whether no orbit with the final periapsis meets the initial orbit, for one of the paper's pairs."""
    initial, final = exact_pair(name)
    angle, e = sympy.symbols("angle e")
    scaled = inverse_radius(UP, Matrix([0, e, 0]), Matrix([cos(angle), sin(angle), 0]))  # p/r
    beyond = scaled * initial.apoapsis < scaled.subs(angle, 0) * final.periapsis
    found = proved(beyond, [e >= 0], "")
    if found.verdict == "unchecked":
        raise ArithmeticError(found.detail)
    return found.verdict == "holds"


@claim("lacruz/configuration2-joins", "refuted", place="Section II.C")
def configuration2_joins() -> Evidence:
    """For a_i < a_f, configuration 2 joins the two orbits with a transfer that shares the final periapsis."""
    apart = [name for name in PAPER_ORBITS if out_of_reach(name)]
    detail = (
        "That transfer never comes below the final periapsis, so it cannot meet an initial orbit whose "
        f"apoapsis is lower. That is so for {len(apart)} of the paper's {len(PAPER_ORBITS)} pairs: "
        f"{', '.join(map(label, apart))}."
    )
    caveat = "It can be flown if the transfer arrives at its own apoapsis, a case that the paper sets aside."
    return established(not apart, detail, exact=True, caveat=caveat)


@claim("lacruz/table1")
def table1() -> Evidence:
    """Table 1 lists pairs of ellipses with a_i < a_f that share neither a plane nor an apse line."""
    sound = True
    for initial, final in (exact_pair(f"sigma{number}") for number in (1, 2, 3, 4)):
        cosines = (initial.frame[:, axis].dot(final.frame[:, axis]) for axis in (0, 2))
        sound &= bool(initial.a < final.a) and all(sign(1 - cosine**2) > 0 for cosine in cosines)
    detail = f"The first has a periapsis of {PAPER_ORBITS['sigma1'][0].periapsis:.0f} km, inside the Earth."
    return established(sound, detail, exact=True)


def _planes_cosine() -> sympy.Expr:
    return frame(i_i, 0, 0)[:, 2].dot(frame(i_f, Omega_fi, 0)[:, 2])


def _for_1964_deg(cosine: sympy.Expr) -> float:
    initial, final = PAPER_ORBITS["1964"]
    angles = map(math.radians, (initial.i_deg, final.i_deg, final.raan_deg - initial.raan_deg))
    return math.degrees(math.acos(cosine.subs(dict(zip((i_i, i_f, Omega_fi), angles, strict=True)))))


@claim("lacruz/dihedral", "corrected", place="After Eq. 4, and after Eq. 8")
def dihedral() -> Evidence:
    """The planes meet at the angle whose cosine is cos i_i·cos i_f - sin i_i·sin i_f·cos Ω_fi."""
    printed = cos(i_i) * cos(i_f) - sin(i_i) * sin(i_f) * cos(Omega_fi)
    right, wrong = map(_for_1964_deg, (_planes_cosine(), printed))
    return identical(
        _planes_cosine(), printed, note=f"The sign is +: NORAD 1964 has {right:.1f}°, not {wrong:.1f}°."
    )


@claim("lacruz/inclination-difference", "refuted", place="Section II, with Fig. 1")
def inclination_difference() -> Evidence:
    """If i_i < i_f, the angle between the planes is determined by the difference i_f - i_i."""
    # Two pairs of planes with the same inclinations, which both meet at less than the paper's limit of 90°.
    inclinations = {i_i: sympy.pi / 6, i_f: sympy.pi / 3}
    aligned, turned = (_planes_cosine().subs(inclinations | {Omega_fi: x}) for x in (0, sympy.pi / 2))
    angle, difference = map(_for_1964_deg, (_planes_cosine(), cos(i_f - i_i)))
    detail = (
        f"Inclinations of 30° and 60° give {math.degrees(math.acos(aligned)):.1f}° if the nodes agree, and "
        f"{math.degrees(math.acos(turned)):.1f}° if they are 90° apart. The paper's NORAD 1964 has "
        f"{angle:.1f}°, and a difference of {difference:.1f}°."
    )
    same_nodes = proved(Eq(_planes_cosine(), cos(i_f - i_i)), [Eq(Omega_fi, 0)], "")
    caveat = "It is true if the nodes agree, and the paper goes on to a formula that has the nodes."
    caveat = caveat if same_nodes.verdict == "holds" else ""
    return established(sign(aligned - turned) == 0, detail, exact=True, caveat=caveat, form=_planes_cosine())


@claim("lacruz/bessel", "corrected", place="After Eq. 12")
def bessel() -> Evidence:
    """Bessel's formulas give γ, the cosine of the transfer angle, and the cosines of θ_it and θ_tf."""
    phi, lam, i_fi, gamma = sympy.symbols("phi lambda i_fi gamma", real=True)
    # The mutual node is the first axis, and the initial plane the horizontal one.
    inclination, up = sympy.rot_ccw_axis1(i_fi), Matrix([0, 0, 1])
    start, end = Matrix([cos(phi), sin(phi), 0]), inclination * Matrix([cos(lam), sin(lam), 0])
    [cosine] = sympy.solve(start.dot(end) - gamma, cos(i_fi))
    normal = start.cross(end) / sqrt(1 - gamma**2)
    first, second = (
        sympy.factor(sympy.simplify(sympy.trigsimp(normal.dot(x)).subs(cos(i_fi), cosine)))
        for x in (up, inclination * up)
    )
    at = {phi: Rational(1, 2), lam: 1, i_fi: Rational(2, 5), gamma: Rational(4, 5)}
    caveat = "We count φ and λ from the mutual node. For the printed ones, see lacruz/node-angles."
    divisor = sin(lam) * sqrt(1 - gamma**2)
    return together(
        identical(
            start.dot(end),
            cos(phi) * cos(lam) - sin(phi) * sin(lam) * cos(i_fi),
            at=at,
            note="The sign in γ is +.",
        ),
        identical(
            first, (gamma * cos(phi) - cos(lam)) / divisor, at=at, note="θ_it divides by sin φ, not sin λ."
        ),
        identical(second, printed=(cos(phi) - gamma * cos(lam)) / divisor),
        caveat=caveat,
        form=Matrix([start.dot(end), first, second]),
    )
