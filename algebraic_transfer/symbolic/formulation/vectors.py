"""The formulation: an orbit is two orthogonal vectors (l, s), and a point on it a unit vector r̂."""

import sympy


def vector(name: str) -> sympy.Matrix:
    """A vector of symbols: vector("l1") is (l1x, l1y, l1z)."""
    return sympy.Matrix(sympy.symbols(f"{name}x {name}y {name}z"))


def inverse_radius(l: sympy.Matrix, s: sympy.Matrix, direction: sympy.Matrix) -> sympy.Expr:
    """1/r = l·l + (s × l)·r̂."""
    return l.dot(l) + s.cross(l).dot(direction)


def velocity(l: sympy.Matrix, s: sympy.Matrix, direction: sympy.Matrix) -> sympy.Matrix:
    """w = s + l × r̂, the velocity over √mu."""
    return s + l.cross(direction)


def squared_length(v: sympy.Matrix) -> sympy.Expr:
    return v.dot(v)


def squared_impulse(l_change: sympy.Matrix, s_change: sympy.Matrix, direction: sympy.Matrix) -> sympy.Expr:
    """|Δw|² = |Δs|² + |Δl|² + 2(Δs × Δl)·r̂, at a point of both orbits."""
    return squared_length(s_change) + squared_length(l_change) + 2 * s_change.cross(l_change).dot(direction)
