import math
import tracemalloc

import families
import numpy as np
import pytest

import algebraic_transfer as at

LOW, HIGH = [7000, 0, 10, 0, 0], [42164, 0, 0, 0, 0]


def test_elements_broadcast():
    first, last = families.prograde(np.random.default_rng(0), 4)
    matrix = at.delta_v(first[:3, None], last)
    assert matrix.shape == (3, 4)
    assert matrix[2, 1] == at.delta_v(first[2], last[1])
    assert at.delta_v(first[2], last[1]).shape == ()
    assert at.delta_v(first[:0], last[0]).shape == (0,)


def test_threads_do_not_change_the_result():
    first, last = families.debris(np.random.default_rng(0), 500)
    assert (at.delta_v(first, last, threads=1) == at.delta_v(first, last, threads=3)).all()


def test_a_broadcast_is_not_copied():
    rows = np.tile(LOW, (300, 1)).astype(float)
    at.delta_v(LOW, HIGH)
    tracemalloc.start()
    costs = at.delta_v(rows[:, None], rows, threads=1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert not costs.any()
    assert peak < 5 * costs.nbytes  # one broadcast copy of the rows alone would be that


def test_orbits_stand_for_their_elements():
    low, high = at.Orbit.from_elements(*LOW), at.Orbit.from_elements(*HIGH)
    assert at.delta_v(low, [high, low]).tolist() == [at.delta_v(LOW, HIGH), 0]
    with pytest.raises(at.InputError, match="is about Earth, but body is Mars"):
        at.delta_v(low, high, body=at.MARS)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ([7000, 1.2, 0, 0, 0], "e = 1.2"),
        ([-1, 0, 0, 0, 0], "a must be positive"),
        ([7000, 0, 0, math.nan, 0], "raan_deg must be a finite"),
        ([7000, 0, 200, 0, 0], "i_deg = 200"),
        ([400, 0, 0, 0, 0], "altitude"),
        ([2e6, 0, 0, 0, 0], "sphere of influence"),
    ],
)
def test_a_bad_row_is_named(row, message):
    with pytest.raises(at.TransferError, match=f"row 2 of final: .*{message}"):
        at.delta_v(LOW, [HIGH, HIGH, row])
    with pytest.raises(at.TransferError, match=r"row \(1, 0\) of initial"):
        at.delta_v([[LOW], [row]], HIGH)


def test_bad_shapes_and_options():
    with pytest.raises(at.InputError, match=r"shape \(4,\)"):
        at.delta_v(LOW[:4], HIGH)
    with pytest.raises(at.InputError, match="do not broadcast"):
        at.delta_v([LOW] * 2, [HIGH] * 3)
    with pytest.raises(at.InputError, match="threads"):
        at.delta_v(LOW, HIGH, threads=0)
    with pytest.warns(at.TransferWarning, match="1 of the final orbits dip below the surface.*row 1"):
        at.delta_v(LOW, [HIGH, [7000, 0.2, 0, 0, 0]])
