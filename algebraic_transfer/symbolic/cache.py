"""Exact polynomials as versioned JSON. Reading it builds numbers and symbols, and evaluates nothing."""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import sympy

from ..errors import InputError
from .polynomial import Polynomial, require_identifier

FORMAT = "algebraic-transfer/polynomials"
VERSION = 1

# sympy stores polynomials densely, so a damaged exponent could ask for all the memory there is.
_MAX_POWER = 10_000
_RATIONAL = re.compile(r"(-?[0-9]+)(?:/([1-9][0-9]*))?")


def save(path: str | Path, *polynomials: Polynomial) -> None:
    """Write polynomials to a file, from which `load` returns them by name.

    Raises InputError unless there are one or more, with distinct names.

    >>> import tempfile
    >>> from sympy.abc import x
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save(Path(folder, "cache.json"), Polynomial.of("square", x**2 - 2, x))
    ...     load(Path(folder, "cache.json"))["square"].as_expr()
    x**2 - 2
    """
    for item in polynomials:
        if not isinstance(item, Polynomial):
            raise InputError(f"save takes a path and then each Polynomial, not a {type(item).__name__}")
    names = [item.name for item in polynomials]
    if not names or len(set(names)) < len(names):
        raise InputError(f"save needs one or more polynomials with distinct names, not {names}")
    Path(path).write_bytes(dumps(polynomials).encode())


def load(path: str | Path) -> dict[str, Polynomial]:
    """The polynomials that `save` wrote, by name. Raises InputError for a damaged or foreign file."""
    return loads(Path(path).read_bytes(), str(path))


def dumps(polynomials: Iterable[Polynomial]) -> str:
    """A term to a line, so that a change reads well in a diff."""
    entries = []
    for polynomial in polynomials:
        head = {
            "name": polynomial.name,
            "description": polynomial.description,
            "unknown": str(polynomial.unknown),
            "parameters": [str(symbol) for symbol in polynomial.parameters],
        }
        terms = ",\n".join(
            json.dumps([str(coefficient), *powers], separators=(",", ":"))
            for powers, coefficient in polynomial.poly.terms()
        )
        entries.append(f'{json.dumps(head)[:-1]}, "terms": [\n{terms}\n]}}')
    body = ",\n".join(entries)
    return f'{{"format": "{FORMAT}", "version": {VERSION}, "polynomials": [\n{body}\n]}}\n'


def loads(text: str | bytes, source: str = "the cache") -> dict[str, Polynomial]:
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{source} is not JSON: {error}") from None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(f'{source} is not a polynomial cache: its "format" must be "{FORMAT}"')
    if data.get("version") != VERSION:
        raise InputError(
            f"{source} has format version {data.get('version')!r}, and this release reads version "
            f"{VERSION}: upgrade algebraic-transfer"
        )
    try:
        found = {entry["name"]: _polynomial(entry) for entry in data["polynomials"]}
        if len(found) < len(data["polynomials"]):
            raise ValueError("two polynomials have one name")
        return found
    except KeyError as error:
        raise InputError(f"{source} is damaged: it lacks {error}") from None
    except (TypeError, ValueError, AttributeError, sympy.polys.polyerrors.BasePolynomialError) as error:
        raise InputError(f"{source} is damaged: {error}") from None


def _polynomial(entry: dict[str, Any]) -> Polynomial:
    names = [entry["unknown"], *entry["parameters"]]
    for name in names:
        require_identifier(name)
    terms = {}
    for coefficient, *powers in entry["terms"]:
        match = _RATIONAL.fullmatch(coefficient)
        valid = len(powers) == len(names) and all(type(n) is int and 0 <= n <= _MAX_POWER for n in powers)
        if not match or not valid or tuple(powers) in terms:
            raise ValueError(f"bad or repeated term {[coefficient, *powers]} in {entry['name']}")
        terms[tuple(powers)] = sympy.QQ(int(match[1]), int(match[2] or 1))
    poly = sympy.Poly.from_dict(terms, *map(sympy.Symbol, names), domain=sympy.QQ)
    return Polynomial(entry["name"], poly, entry["description"])
