"""Record what a branchless kernel computes, by running it on stand-ins for its numbers."""

from collections.abc import Callable
from functools import partial, reduce
from types import FunctionType
from typing import Any, NamedTuple

import numpy as np

from .decorators import ELEMENTARY, KERNELS, Kernel

# Each choice may double the paths through a function, and a loop on a traced value would never end.
_MOST_CHOICES = 16

SINGLE: type = np.float32
FLOATS = SINGLE, float
_KINDS = bool, int, *FLOATS


class Node(NamedTuple):
    """An operation on earlier nodes. An input's `detail` is its place, and a constant's is its value."""

    operation: str
    operands: tuple[int, ...]
    kind: type  # of the number, or of an array's numbers
    detail: Any = None


def _operator(operation: str, reflected: bool = False, kind: type | None = None) -> Any:
    def apply(self: "Value", other: Any) -> "Value":
        operands = self.trace.alike(*((other, self) if reflected else (self, other)), least=kind or bool)
        return self.trace.record(operation, operands, operands[0].kind)

    return apply


def _comparison(symbol: str) -> Any:
    return lambda self, other: self.trace.record("compare", self.trace.alike(self, other), bool, symbol)


class Value:
    """A stand-in for a number or an array."""

    __array_ufunc__ = None  # so that numpy's scalars leave their operators to it

    def __init__(self, trace: "Trace", index: int) -> None:
        self.trace, self.index, self.kind = trace, index, trace.nodes[index].kind

    __add__, __radd__ = _operator("add", False, int), _operator("add", True, int)
    __sub__, __rsub__ = _operator("sub", False, int), _operator("sub", True, int)
    __mul__, __rmul__ = _operator("mul", False, int), _operator("mul", True, int)
    __truediv__, __rtruediv__ = _operator("div", False, float), _operator("div", True, float)
    __and__, __rand__ = _operator("and"), _operator("and", True)
    __or__, __ror__ = _operator("or"), _operator("or", True)
    __lt__, __le__, __gt__, __ge__, __eq__, __ne__ = map(_comparison, ("<", "<=", ">", ">=", "==", "!="))

    def __neg__(self) -> "Value":
        return self.trace.record("negative", [self], self.kind) if self.kind in FLOATS else 0 - self

    def __abs__(self) -> Any:
        return (
            self.trace.call("fabs", self) if self.kind in FLOATS else self.trace.select(self < 0, -self, self)
        )

    @property
    def dtype(self) -> type:
        return self.kind

    def astype(self, kind: type) -> "Value":
        return self if kind is self.kind else self.trace.record("convert", [self], kind)

    def __bool__(self) -> bool:
        return self.trace.decide(self if self.kind is bool else self != 0)

    def __getitem__(self, index: Any) -> "Value":
        return self.trace.load(self, index)

    def __setitem__(self, index: Any, value: Any) -> None:
        self.trace.store(self, index, value)

    def __iter__(self) -> Any:
        raise TypeError("a branchless kernel cannot loop over an array")


class Trace:
    """The nodes of one call, each recorded once, and the stores that end it."""

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.stores: dict[tuple[int, ...], int] = {}
        self._values: dict[Any, Value] = {}
        self._assumed: dict[int, bool] = {}
        self._scopes: dict[int, dict[str, Any]] = {}

    def record(self, operation: str, operands: list[Value], kind: type, detail: Any = None) -> Value:
        node = Node(operation, tuple(operand.index for operand in operands), kind, detail)
        key = node[:3], repr(detail)  # -0.0 equals 0.0
        if key not in self._values:
            self.nodes.append(node)
            self._values[key] = Value(self, len(self.nodes) - 1)
        return self._values[key]

    def alike(self, *values: Any, least: type = bool) -> list[Value]:
        """As values of the widest kind among them. As in numpy, a constant leaves single precision so."""
        kind = max(least, *map(kind_of, values), key=_KINDS.index)
        if max((x.kind for x in values if isinstance(x, Value)), key=_KINDS.index, default=bool) is SINGLE:
            kind = SINGLE
        return [
            x.astype(kind) if isinstance(x, Value) else self.record("constant", [], kind, kind(x))
            for x in values
        ]

    def call(self, name: str, *arguments: Any) -> Value:
        operands = self.alike(*arguments, least=float)
        return self.record("call", operands, operands[0].kind, name)

    def select(self, condition: Any, chosen: Any, other: Any) -> Any:
        if not isinstance(condition, Value) or chosen is other:
            return chosen if chosen is other or condition else other
        if isinstance(chosen, tuple):
            parts = (self.select(condition, *pair) for pair in zip(chosen, other, strict=True))
            return getattr(chosen, "_make", tuple)(parts)
        chosen, other = self.alike(chosen, other)
        return chosen if chosen is other else self.record("select", [condition, chosen, other], chosen.kind)

    def load(self, array: Value, index: Any) -> Value:
        address = self._address(array, index)
        if any(stored[0] == array.index for stored in self.stores):
            raise TypeError("a branchless kernel must read an array before it writes to it")
        return self.record("load", address, array.kind)

    def store(self, array: Value, index: Any, value: Any) -> None:
        address = tuple(part.index for part in self._address(array, index))
        self.stores[address] = self.alike(value)[0].astype(array.kind).index

    def _address(self, array: Value, index: Any) -> list[Value]:
        if self._assumed:
            raise TypeError("a branchless kernel cannot reach an array after an `if`")
        parts = self.alike(*(index if isinstance(index, tuple) else [index]), least=int)
        if any((self.nodes[part.index].detail or 0) < 0 for part in parts if _is_constant(part)):
            raise TypeError("a branchless kernel cannot count from the end of an array")
        return [array, *parts]

    def decide(self, condition: Value) -> bool:
        if len(self._assumed) > _MOST_CHOICES:
            raise TypeError("a branchless kernel has too many choices, or a loop whose length it computes")
        return self._assumed.setdefault(condition.index, True)

    def follow(self, function: Kernel, *arguments: Any) -> Any:
        """Run a kernel along each of its paths, and select among their results."""
        if function in ELEMENTARY:
            return self.call(ELEMENTARY[function], *arguments)
        twin = FunctionType(function.__code__, self._scope(function.__globals__))
        outer = self._assumed
        try:
            return self._paths(lambda: twin(*arguments), outer)
        finally:
            self._assumed = outer

    def _paths(self, run: Callable[[], Any], given: dict[int, bool]) -> Any:
        self._assumed = taken = dict(given)
        result = run()
        while len(taken) > len(given):
            condition, _ = taken.popitem()
            other = self._paths(run, taken | {condition: False})
            result = self.select(Value(self, condition), result, other)
        return result

    def _scope(self, names: dict[str, Any]) -> dict[str, Any]:
        """A module's names, with its kernels and the built-in functions of numbers made to take stand-ins."""
        if id(names) not in self._scopes:
            self._scopes[id(names)] = names | {
                "min": lambda *values: reduce(lambda a, b: self.select(b < a, b, a), values),
                "max": lambda *values: reduce(lambda a, b: self.select(b > a, b, a), values),
                "float": lambda value: self.alike(value)[0].astype(float),
                "int": lambda value: self.alike(value)[0].astype(int),
                **{name: partial(self.follow, x) for name, x in names.items() if _is_kernel(x)},
            }
        return self._scopes[id(names)]


def kind_of(value: Any) -> type:
    if isinstance(value, Value):
        return value.kind
    return {"b": bool, "i": int, "f": float}[np.asarray(value).dtype.kind]


def _is_constant(value: Value) -> bool:
    return value.trace.nodes[value.index].operation == "constant"


def _is_kernel(value: Any) -> bool:
    return isinstance(value, FunctionType) and (value in KERNELS or value in ELEMENTARY)
