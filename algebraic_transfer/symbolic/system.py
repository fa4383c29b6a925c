"""A system of polynomial equations: fix parameters, solve, eliminate, or write it for another program."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import sympy

from ..errors import InputError
from . import arguments as values
from .algebraic_numbers import Extension
from .elimination import equations as elimination
from .elimination.engines import EngineName
from .polynomial import Polynomial, aligned, require_identifier, to_latex
from .real_solving.solve import Solver
from .real_solving.statement import Statement
from .time_limit import DEFAULT_SECONDS, within


@dataclass(frozen=True)
class System:
    """Each of `equations` is zero, and none of `nonzero` is. Symbols that are not unknowns are parameters.

    Raises InputError for anything that is not a polynomial with algebraic coefficients.

    >>> from sympy.abc import p, x, y
    >>> System([x**2 - p, y - x], [x, y]).parameters
    (p,)
    """

    equations: Sequence[sympy.Expr]
    unknowns: Sequence[sympy.Symbol]
    nonzero: Sequence[sympy.Expr] = ()

    def __post_init__(self) -> None:
        equations = values.polynomials("an equation", self.equations)
        object.__setattr__(self, "equations", tuple(p for p in equations if sympy.expand(p) != 0))
        object.__setattr__(self, "unknowns", values.distinct_symbols("unknowns", self.unknowns))
        object.__setattr__(self, "nonzero", values.polynomials("an excluded factor", self.nonzero))

    @property
    def parameters(self) -> tuple[sympy.Symbol, ...]:
        return values.other_symbols((*self.equations, *self.nonzero), self.unknowns)

    def fix(self, /, **fixed: Any) -> "System":
        """Put numbers, or polynomials in other symbols, in place of parameters or unknowns.

        >>> from sympy.abc import p, x
        >>> System([x**2 - p], [x]).fix(p=0.1).equations
        (x**2 - 1/10,)
        """
        change = values.substitution(fixed, (*self.unknowns, *self.parameters))
        equations, nonzero = ([p.xreplace(change) for p in group] for group in (self.equations, self.nonzero))
        return System(equations, [x for x in self.unknowns if x not in change], nonzero)

    def excluding(self, *factors: sympy.Expr | str) -> "System":
        """Without the solutions at which any of these polynomials, or symbols by name, is zero.

        >>> from sympy.abc import x
        >>> System([x**2 - x], [x]).excluding("x").groebner(time_limit=None).equations
        (x - 1,)
        """
        symbols = (*self.unknowns, *self.parameters)
        found = (values.symbol_named(p, symbols) if isinstance(p, str) else p for p in factors)
        system = replace(self, nonzero=(*self.nonzero, *found))
        values.refuse_misspelt(set(system.parameters) - set(symbols), symbols, loosely=True)
        return system

    def solve(self, *, engine: EngineName = "sympy", time_limit: float | None = DEFAULT_SECONDS) -> Any:
        """Every real solution, by elimination, as `Problem.solve` gives them for a cost of zero.

        Some members stand for each family of solutions, with a note. With parameters left free, it returns a
        function of them. Raises TimeLimitError after `time_limit` seconds.

        >>> from sympy.abc import x, y
        >>> [one.values for one in System([x * y - 2, x + y - 3], [x, y]).solve()]
        [{'x': 1.0, 'y': 2.0}, {'x': 2.0, 'y': 1.0}]
        """
        solver = Solver(self._statement(), self._statement, "elimination", engine, time_limit)
        return solver if self.parameters else solver()

    def _statement(self, /, **fixed: Any) -> Statement:
        system = self.fix(**fixed)
        return Statement(None, system.equations, system.unknowns, system.parameters, system.nonzero)

    def groebner(self, *, time_limit: float | None = DEFAULT_SECONDS) -> "System":
        """The reduced lexicographic Gröbner basis: triangular, with the last unknown alone at its end.

        Raises TimeLimitError after `time_limit` seconds.

        >>> from sympy.abc import x, y
        >>> System([x * y - 2, x - y], [x, y]).groebner(time_limit=None).equations
        (x - y, y**2 - 2)
        """
        system, field = self._rational()
        equations, unknowns = elimination.saturated(system.equations, system.unknowns, system.nonzero)
        arguments = equations, unknowns, self.parameters
        basis = within(
            time_limit, "the Gröbner basis", elimination.lex_basis, *arguments, remedy=self._remedy()
        )
        helpers = set(unknowns) - set(system.unknowns)
        return System(field.restored(p for p in basis if not p.free_symbols & helpers), self.unknowns)

    def eliminate(
        self,
        *,
        keep: str | sympy.Symbol,
        name: str = "eliminant",
        method: Literal["resultants", "groebner"] = "resultants",
        engine: Literal["sympy", "flint"] = "sympy",
        time_limit: float | None = DEFAULT_SECONDS,
    ) -> Polynomial:
        """A polynomial in one unknown that is zero at every solution, for parameters in general position.

        Resultants may leave roots that solve nothing. A Gröbner basis leaves none, but is far slower.
        Raises TimeLimitError after `time_limit` seconds, InputError for no solution or a whole family,
        and MissingExtraError if the engine is not installed.

        >>> from sympy.abc import p, x, y
        >>> System([x * y - p, x - y], [x, y]).eliminate(keep="y", time_limit=None).as_expr()
        -p + y**2
        """
        require_identifier(name)
        kept, parameters = values.symbol_named(keep, self.unknowns), self.parameters
        if method not in ("groebner", "resultants"):
            raise InputError(f'method must be "groebner" or "resultants", not {method!r}')
        if engine not in ("sympy", "flint"):
            raise InputError(f'engine must be "sympy" or "flint", not {engine!r}')
        system, task = self._rational()[0], f"the elimination of all but {kept}"
        unknowns = [*(x for x in system.unknowns if x != kept), kept]
        arguments = system.equations, system.nonzero, unknowns, parameters, method == "resultants", engine
        found = within(time_limit, task, elimination.eliminant, *arguments, remedy=self._remedy())
        return Polynomial.of(name, found, kept, parameters, f"Zero at each solution's {kept}.")

    def to_singular(self) -> str:
        """Input for Singular. It defines the ring `transfer_ring` and the ideal `transfer_ideal`.

        >>> from sympy.abc import p, x
        >>> System([x**2 - p], [x]).to_singular().splitlines()[0]
        'ring transfer_ring = (0, p), (x), dp;'
        """
        unknowns, equations = self._as_text()
        field = f"(0, {', '.join(map(str, self.parameters))})" if self.parameters else "0"
        return f"ring transfer_ring = {field}, ({unknowns}), dp;\nideal transfer_ideal =\n{equations};\n"

    def to_msolve(self) -> str:
        """Input for `msolve -f FILE`, which takes no parameters: InputError names any that are left.

        >>> from sympy.abc import x
        >>> System([x**2 - 2], [x]).to_msolve().split()
        ['x', '0', 'x^2-2']
        """
        if self.parameters:
            raise InputError(f"msolve takes no parameters: fix {', '.join(map(str, self.parameters))}")
        unknowns, equations = self._as_text()
        return f"{unknowns}\n0\n{equations}\n".replace(" ", "")

    def latex(self) -> str:
        """The equations and what is excluded, as an `aligned` environment."""
        lines = [f"0 &= {to_latex(p)}" for p in self.equations]
        return aligned([*lines, *(rf"0 &\neq {to_latex(p)}" for p in self.nonzero)])

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"

    def _remedy(self) -> str:
        remedy = (
            "for a problem's critical points as numbers, call its own solve(), which can turn to a homotopy"
        )
        names = ", ".join(map(str, self.parameters))
        return f"fix more parameters, since each of {names} adds work. Or, {remedy}" if names else remedy

    def _rational(self) -> tuple["System", Extension]:
        """With rational coefficients. If they were not, it has one more unknown, which comes last."""
        field = Extension((*self.equations, *self.nonzero), (*self.unknowns, *self.parameters))
        equations = (*field.rational(self.equations), *field.equations)
        return System(equations, (*self.unknowns, *field.symbols), field.rational(self.nonzero)), field

    def _as_text(self) -> tuple[str, str]:
        system = self._rational()[0]
        equations, unknowns = elimination.saturated(system.equations, system.unknowns, system.nonzero)
        symbols = (*unknowns, *self.parameters)
        for symbol in symbols:
            require_identifier(str(symbol))
        lines = [str(elimination.primitive(p, symbols)).replace("**", "^") for p in equations]
        return ", ".join(map(str, unknowns)), ",\n".join(lines or ["0"])
