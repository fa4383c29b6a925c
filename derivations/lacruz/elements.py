"""The paper's orbits with exact elements: each printed decimal stands for itself."""

from typing import NamedTuple

import sympy
from sympy import Matrix

from algebraic_transfer.lacruz_model import PAPER_ORBITS
from algebraic_transfer.symbolic.arguments import exact

UP = Matrix([0, 0, 1])


def label(name: str) -> str:
    """What the paper calls one of its pairs of orbits."""
    return f"σ{name[-1]}" if name.startswith("sigma") else f"NORAD {name}"


def frame(inclination: sympy.Expr, node: sympy.Expr, argument: sympy.Expr) -> Matrix:
    """Its columns point to the periapsis, a right angle ahead of it, and along the angular momentum."""
    return sympy.rot_ccw_axis3(node) * sympy.rot_ccw_axis1(inclination) * sympy.rot_ccw_axis3(argument)


class Elements(NamedTuple):
    """In km and radians."""

    a: sympy.Expr
    e: sympy.Expr
    i: sympy.Expr
    node: sympy.Expr
    argument: sympy.Expr
    nu: sympy.Expr

    @property
    def frame(self) -> Matrix:
        return frame(self.i, self.node, self.argument)

    @property
    def periapsis(self) -> sympy.Expr:
        return self.a * (1 - self.e)

    @property
    def apoapsis(self) -> sympy.Expr:
        return self.a * (1 + self.e)


def exact_pair(name: str) -> list[Elements]:
    """The initial and the final orbit."""
    return [
        Elements(
            exact("a", x.a),
            exact("e", x.e),
            *(
                sympy.rad(exact("angle", deg))
                for deg in (x.i_deg, x.raan_deg, x.argp_deg, x.true_anomaly_deg)
            ),
        )
        for x in PAPER_ORBITS[name]
    ]
