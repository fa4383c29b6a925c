"""The formulation: an orbit is two orthogonal vectors (l, s), and a point on it a unit vector r̂."""

import sympy


def vector(name: str) -> sympy.Matrix:
    """A vector of symbols: vector("l1") is (l1x, l1y, l1z)."""
    return sympy.Matrix(sympy.symbols(f"{name}x {name}y {name}z"))


def symbols_of(impulses: int, dimensions: int) -> list[tuple[sympy.Matrix, ...]]:
    """Each orbit's l, each orbit's s, and each burn's direction. In two dimensions the plane is z = 0."""
    in_plane = sympy.diag(1, 1, int(dimensions == 3))
    normal = sympy.eye(3) if dimensions == 3 else sympy.diag(0, 0, 1)
    return [
        tuple(normal * vector(f"l{i}") for i in range(impulses + 1)),
        tuple(in_plane * vector(f"s{i}") for i in range(impulses + 1)),
        tuple(in_plane * sympy.Matrix(sympy.symbols(f"x{i} y{i} z{i}")) for i in range(impulses)),
    ]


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
