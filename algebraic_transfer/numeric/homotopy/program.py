"""A square system of equations and its derivatives, as a straight-line program over complex numbers."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...jit import entry_kernel, inline_kernel, kernel, run
from ..compensated import two_product, two_sum
from ..scalar import Array

ComplexArray = NDArray[np.complex128]

# The first registers hold these constants. The unknowns follow, then the parameters, then their rates.
ZERO, ONE, IMAGINARY_UNIT, FIRST_UNKNOWN = range(4)
# As an operation's last entry, this asks for the reciprocal of the one before.
RECIPROCAL = -1


class Program(NamedTuple):
    """Each operation (a, b, c) fills the next register with a + factor·b·c, where a, b and c are registers.

    `outputs` has a row of registers for each equation: its derivative by each unknown, its value, and its
    rate of change as the parameters move. An unknown's error is measured against its size plus its `scale`.
    """

    operations: NDArray[np.int32]
    factors: Array
    outputs: NDArray[np.int32]
    scales: Array


def registers_for(program: Program, unknowns: ArrayLike, parameters: ArrayLike) -> ComplexArray:
    """With the inputs filled in, and the parameters at rest."""
    rest = np.zeros(np.size(parameters) + len(program.operations))
    return np.concatenate([[0, 1, 1j], unknowns, parameters, rest], dtype=complex)


def linearised(
    program: Program, unknowns: ArrayLike, parameters: ArrayLike
) -> tuple[ComplexArray, ComplexArray]:
    """The Jacobian and the values of the equations, at one point."""
    registers = registers_for(program, unknowns, parameters)
    run(evaluate, program, registers)
    outputs = registers[program.outputs]
    return outputs[:, :-2], outputs[:, -2]


@inline_kernel
def squared_size(z: complex) -> float:
    return z.real * z.real + z.imag * z.imag


@inline_kernel
def times(x: float, z: complex) -> complex:
    return complex(x * z.real, x * z.imag)


@inline_kernel
def reciprocal(z: complex) -> complex:
    """Python and the compiler divide complex numbers differently, and this is the same in both."""
    return times(1 / np.float64(squared_size(z)), complex(z.real, -z.imag))


@entry_kernel(python_seconds=1e-3, compile_seconds=0.5)
def evaluate(program: Program, registers: ComplexArray) -> None:
    operations, first = program.operations, len(registers) - len(program.operations)
    for n in range(len(operations)):
        a, b, c = operations[n, 0], operations[n, 1], operations[n, 2]
        if c == RECIPROCAL:
            registers[first + n] = reciprocal(registers[b])
        else:
            product = registers[np.uint32(b)] * registers[np.uint32(c)]  # unsigned, to spare a test
            registers[np.uint32(first + n)] = registers[np.uint32(a)] + times(program.factors[n], product)


@kernel
def evaluate_precisely(program: Program, registers: ComplexArray, errors: ComplexArray) -> None:
    """In twice the precision: each register's value is its entry plus that in `errors`."""
    operations, first = program.operations, len(registers) - len(program.operations)
    for n in range(len(operations)):
        a, b, c = operations[n, 0], operations[n, 1], operations[n, 2]
        if c == RECIPROCAL:
            value = reciprocal(registers[b])
            product, error = _product(value, registers[b])
            error = value * ((1 - product) - error - value * errors[b])
        else:
            value, error = _product(registers[b], registers[c])
            error += registers[b] * errors[c] + errors[b] * registers[c]
            if program.factors[n] != 1:
                value, more = _scaled(program.factors[n], value)
                error = times(program.factors[n], error) + more
            value, more = _sum(registers[a], value)
            error += more + errors[a]
        registers[first + n], errors[first + n] = _sum(value, error)


@inline_kernel
def _sum(y: complex, z: complex) -> tuple[complex, complex]:
    real, imag = two_sum(y.real, z.real), two_sum(y.imag, z.imag)
    return complex(real[0], imag[0]), complex(real[1], imag[1])


@inline_kernel
def _scaled(x: float, z: complex) -> tuple[complex, complex]:
    real, imag = two_product(x, z.real), two_product(x, z.imag)
    return complex(real[0], imag[0]), complex(real[1], imag[1])


@inline_kernel
def _product(y: complex, z: complex) -> tuple[complex, complex]:
    one, other = _scaled(y.real, z), _scaled(y.imag, complex(-z.imag, z.real))
    value, error = _sum(one[0], other[0])
    return value, error + one[1] + other[1]
