"""Write a trace as LLVM instructions, within a function that numba is compiling."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils

from .decorators import LANES, Kernel
from .trace import FLOATS, SINGLE, Node, Trace, kind_of

_NUMBA_TYPES = {bool: types.boolean, int: types.int64, SINGLE: types.float32, float: types.float64}
_KINDS = {numba_type: kind for kind, numba_type in _NUMBA_TYPES.items()}
_LLVM_TYPES = {bool: ir.IntType(1), int: ir.IntType(64), SINGLE: ir.FloatType(), float: ir.DoubleType()}
# The functions that LLVM knows. Any other is called by its name in C, and cannot run in lanes.
_INTRINSICS = ("copysign", "cos", "exp", "fabs", "log", "sin", "sqrt")
_CONVERSIONS = {
    (bool, int): "zext",
    (bool, SINGLE): "uitofp",
    (bool, float): "uitofp",
    (int, float): "sitofp",
    (float, int): "fptosi",
    (float, SINGLE): "fptrunc",
    (SINGLE, float): "fpext",
}
_VECTOR_BYTES = 8 * LANES


class Traced(NamedTuple):
    trace: Trace
    result: Any
    result_type: Any


@cache
def traced(function: Kernel, argument_types: tuple[Any, ...]) -> Traced:
    trace = Trace()

    def stand_in(given: Any, address: tuple[int, ...]) -> Any:
        if isinstance(given, types.BaseTuple):
            parts = [stand_in(part, (*address, n)) for n, part in enumerate(given)]
            return given.instance_class(*parts) if isinstance(given, types.BaseNamedTuple) else tuple(parts)
        kind = _KINDS.get(getattr(given, "dtype", given))
        return kind and trace.record("input", [], kind, address)

    result = trace.follow(function, *(stand_in(given, (n,)) for n, given in enumerate(argument_types)))
    return Traced(trace, result, _type_of(result))


def _type_of(result: Any) -> Any:
    if isinstance(result, tuple):
        return types.BaseTuple.from_types([_type_of(part) for part in result], type(result))
    return types.none if result is None else _NUMBA_TYPES[kind_of(result)]


def emit_call(function: Kernel, context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    trace, result, _ = traced(function, signature.args)
    emitter = _Emitter(trace, context, builder, signature.args, arguments)

    def packed(part: Any) -> Any:
        if isinstance(part, tuple):
            return context.make_tuple(builder, _type_of(part), [packed(inner) for inner in part])
        return context.get_dummy_value() if part is None else emitter.value(trace.alike(part)[0].index)

    value = packed(result)
    emitter.store_all()
    return value


def emit_for_each(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    (count, _, *shared), (_, body, *shared_types) = arguments, signature.args
    given = types.int64, *shared_types
    # Or vectors that do not fit in registers straddle cache lines. llvmlite writes no alignment on its own.
    builder.function.attributes.alignstack = _VECTOR_BYTES
    builder.function.attributes.add("nounwind")
    trace = traced(body.typing_key, given).trace
    # Without AVX-512, half a vector at a time spills fewer registers, and is about a tenth faster.
    lanes = LANES if "+avx512f" in context.codegen().magic_tuple()[2] else LANES // 2
    lanes *= 2 if any(node.kind is SINGLE for node in trace.nodes) else 1
    with cgutils.for_range_slice(builder, count.type(0), count, count.type(lanes)) as (n, _):
        _Emitter(trace, context, builder, given, [n, *shared], lanes).store_all()
    return context.get_dummy_value()


class _Emitter:
    """In lanes, the first argument is the first lane's index. What is read with it is a vector."""

    def __init__(
        self, trace: Trace, context: Any, builder: Any, given: Any, arguments: Any, lanes: int = 1
    ) -> None:
        self._trace, self._context, self._builder = trace, context, builder
        self._given, self._arguments, self._lanes = given, arguments, lanes
        self._values: dict[int, Any] = {}
        self._lane_indices = {0} if lanes > 1 else set()

    def value(self, index: int) -> Any:
        """A node's value, after those that it needs, in the order in which they were traced."""
        nodes, needed, waiting = self._trace.nodes, set(), [index]
        while waiting:
            n = waiting.pop()
            if n not in needed and n not in self._values:
                needed.add(n)
                waiting += nodes[n].operands
        for n in sorted(needed):
            self._values[n] = self._instruction(n, nodes[n])
        return self._values[index]

    def store_all(self) -> None:
        stores = [
            (address, index, self.value(index))
            for address, index in self._trace.stores.items()
            if self._trace.nodes[index][:2] != ("load", address)
        ]
        for address, _, value in stores:
            pointer = self._pointer(address)
            in_lanes = address[-1] in self._lane_indices
            self._builder.store(self._spread(value) if in_lanes else value, pointer, align=1)

    def _instruction(self, index: int, node: Node) -> Any:
        builder, operation = self._builder, node.operation
        if operation == "input":
            return self._input(node.detail)[1]
        if operation == "constant":
            return _LLVM_TYPES[node.kind](np.asarray(node.detail).item())
        if operation == "load":
            return builder.load(self._pointer(node.operands), align=1)
        if self._lane_indices.intersection(node.operands):
            if operation != "add" or self._lane_indices.issuperset(node.operands):
                raise TypeError("the index of a lane can only be added to an offset")
            self._lane_indices.add(index)
        operands = [self._values[n] for n in node.operands]
        if any(isinstance(operand.type, ir.VectorType) for operand in operands):
            operands = [self._spread(operand) for operand in operands]
        return self._arithmetic(node, self._trace.nodes[node.operands[0]].kind, operands)

    def _arithmetic(self, node: Node, given: type, operands: list[Any]) -> Any:
        builder, operation, shape = self._builder, node.operation, operands[0].type
        if operation == "call":
            suffix = (f".v{self._lanes}" if isinstance(shape, ir.VectorType) else ".") + (
                "f32" if given is SINGLE else "f64"
            )
            name = f"llvm.{node.detail}{suffix}" if node.detail in _INTRINSICS else node.detail
            if isinstance(shape, ir.VectorType) and node.detail not in _INTRINSICS:
                raise TypeError(f"{name} cannot run in lanes")
            function_type = ir.FunctionType(shape, [shape] * len(operands))
            return builder.call(cgutils.get_or_insert_function(builder.module, function_type, name), operands)
        if operation == "compare":
            floats = builder.fcmp_unordered if node.detail == "!=" else builder.fcmp_ordered
            return (floats if given in FLOATS else builder.icmp_signed)(node.detail, *operands)
        if operation == "convert":
            target = _LLVM_TYPES[node.kind]
            target = ir.VectorType(target, self._lanes) if isinstance(shape, ir.VectorType) else target
            return getattr(builder, _CONVERSIONS[given, node.kind])(*operands, target)
        names = {"select": "select", "negative": "fneg", "and": "and_", "or": "or_"}
        return getattr(builder, names.get(operation, f"f{operation}" if given in FLOATS else operation))(
            *operands
        )

    def _input(self, address: tuple[int, ...]) -> tuple[Any, Any]:
        given, value = self._given[address[0]], self._arguments[address[0]]
        for n in address[1:]:
            given, value = given[n], self._builder.extract_value(value, n)
        return given, value

    def _pointer(self, address: tuple[int, ...]) -> Any:
        context, builder = self._context, self._builder
        given, value = self._input(self._trace.nodes[address[0]].detail)
        indices = [self.value(n) for n in address[1:]]
        if len(indices) != given.ndim:
            raise TypeError("a branchless kernel takes single numbers from an array, and no rows")
        array = context.make_array(given)(context, builder, value)
        pointer = cgutils.get_item_pointer(context, builder, given, array, indices)
        if address[-1] not in self._lane_indices:
            return pointer
        return builder.bitcast(pointer, ir.VectorType(pointer.type.pointee, self._lanes).as_pointer())

    def _spread(self, value: Any) -> Any:
        """The same value in every lane."""
        if isinstance(value.type, ir.VectorType):
            return value
        vector, lane = ir.VectorType(value.type, self._lanes), ir.IntType(32)
        if isinstance(value, ir.Constant):
            return ir.Constant(vector, [value] * self._lanes)
        first = self._builder.insert_element(vector(ir.Undefined), value, lane(0))
        return self._builder.shuffle_vector(first, first, ir.VectorType(lane, self._lanes)(None))
