"""DataFrames, astropy tables and structured arrays as the ends of `delta_v` and `drift_delta_v`."""

import math
from datetime import UTC, datetime

import astropy.units as u
import numpy as np
import pandas as pd
import pytest
from astropy.table import MaskedColumn, QTable, Table
from astropy.time import Time

import algebraic_transfer as at

pytestmark = pytest.mark.filterwarnings("error")

START = [7050, 0, 50, 30, 0]
ROWS = np.array([[7000, 0.01, 51, 40, 90], [7200, 0.02, 52, 20, 10]])
A, E, INC, RAAN, ARGP = ROWS.T
SHUFFLED = {"a": A, "e": E, "raan": RAAN, "i": INC, "argp": ARGP}


def structured(columns):
    return np.rec.fromarrays(list(columns.values()), names=list(columns))


KINDS = [pd.DataFrame, Table, QTable, structured, dict]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    "columns",
    [
        SHUFFLED,
        {"name": ["A", "B"], "body": ["Earth"] * 2, "mass": [5, 6]} | SHUFFLED,
        {"arg. periap.": ARGP, "SMA (m)": 1000 * A, "ecc": E, "i_rad": np.radians(INC), "Ω": RAAN},
        {"hp": A * (1 - E) - at.EARTH.radius, "ra": A * (1 + E), "i": INC, "node": RAAN, "w": ARGP},
        dict(zip(["col0", "f1", "2", "column_3", "col4"], ROWS.T, strict=True)),
    ],
    ids=range(5),
)
def test_columns_count_by_their_names(kind, columns):
    table, right = kind(columns), at.delta_v(START, ROWS)
    np.testing.assert_allclose(at.delta_v(START, table), right, rtol=1e-9)
    np.testing.assert_allclose(at.delta_v(table, START), right, rtol=1e-9)


def test_one_row_a_list_of_rows_and_every_pair():
    frame, array, right = pd.DataFrame(SHUFFLED), structured(SHUFFLED), at.delta_v(START, ROWS)
    for row in (frame.iloc[1], array[1], Table(SHUFFLED)[1]):
        assert at.delta_v(START, row) == right[1]
    assert (at.delta_v(START, [frame.iloc[0], frame.iloc[1]]) == right).all()
    assert (at.delta_v(array[:, None], frame) == at.delta_v(ROWS[:, None], ROWS)).all()
    assert (at.delta_v(START, pd.DataFrame(ROWS)) == right).all()
    assert at.delta_v(START, frame[:0]).shape == (0,)


@pytest.mark.parametrize("kind", [Table, QTable])
def test_astropys_own_units(kind):
    table = kind(SHUFFLED | {"a": A * 1000 * u.m, "i": np.radians(INC) * u.rad})
    np.testing.assert_allclose(at.delta_v(START, table), at.delta_v(START, ROWS), rtol=1e-9)
    table.rename_column("a", "a_km")
    with pytest.raises(at.InputError, match="a is in m, but its name says km"):
        at.delta_v(START, table)


def test_unknown_names_in_their_usual_order_are_read_with_a_warning():
    with pytest.warns(at.TransferWarning, match="by position: 'O' as raan, 'o' as argp"):
        costs = at.delta_v(START, pd.DataFrame(ROWS, columns=["a", "e", "i", "O", "o"]))
    assert (costs == at.delta_v(START, ROWS)).all()


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (pd.DataFrame(ROWS, columns=["a", "e", "i", "raan", "M"]), "no column for argp"),
        (
            pd.DataFrame(ROWS, columns=["a", "e", "i", "node", "longitude of perihelion"]),
            "no column for argp",
        ),
        (pd.DataFrame(ROWS, columns=["a", "e", "O", "i", "o"]), "no column for raan or argp"),
        (pd.DataFrame(ROWS, columns=["mean_motion", "e", "i", "raan", "argp"]), "no column for a "),
        (pd.DataFrame(ROWS, columns=["a (mi)", "e", "i", "raan", "argp"]), "a cannot be in 'mi'"),
        (pd.DataFrame(SHUFFLED | {"sma": A}), "a is given more than once"),
        (pd.DataFrame(SHUFFLED | {"body": "Mars"}), "about Mars, but body is Earth"),
        (pd.DataFrame(SHUFFLED | {"frame": ["GCRF", "ITRF"]}), "row 1: the frame 'ITRF'"),
        (pd.DataFrame(SHUFFLED | {"e": [0, None]}), "row 1 of final"),
        (Table(SHUFFLED | {"e": MaskedColumn(E, mask=[False, True])}), "row 1 of final"),
        (QTable(SHUFFLED | {"a": A * u.kg}), "a cannot be in kg"),
        (SHUFFLED | {"a": [7000] * 3}, "differ in length"),
    ],
    ids=range(12),
)
def test_a_table_that_cannot_be_used_says_why(table, cause):
    with pytest.raises(at.InputError, match=cause):
        at.delta_v(START, table)


@pytest.mark.parametrize("kind", KINDS)
def test_a_column_of_frames_is_rotated(kind):
    columns = {"a": [42164], "e": [0], "raan": [180], "i": [23.43929], "argp": [0], "frame": ["ECLIPJ2000"]}
    assert at.delta_v(at.Orbit.from_elements(42164, frame="EME2000"), kind(columns)) < 1e-6


DATES = [datetime(2020, 3, 4, tzinfo=UTC), datetime(2020, 3, 9, tzinfo=UTC)]
TEXTS = ["2020-03-04", "2020-03-09"]


@pytest.mark.parametrize(
    ("kind", "epochs"),
    [
        (pd.DataFrame, {"epoch": TEXTS}),
        (pd.DataFrame, {"epoch": DATES}),
        (pd.DataFrame, {"epoch": pd.to_datetime(TEXTS)}),
        (structured, {"epoch_mjd": [58912.0, 58917.0]}),
        (Table, {"epoch": Time(TEXTS)}),
    ],
    ids=range(5),
)
def test_with_drift_the_epochs_count(kind, epochs):
    orbits = [at.Orbit.from_elements(*row, epoch=date) for row, date in zip(ROWS, DATES, strict=True)]
    with pytest.warns(at.TransferWarning, match="5 days older"):
        costs, right = (at.drift_delta_v(START, end, 30 * 86400) for end in (kind(SHUFFLED | epochs), orbits))
    np.testing.assert_allclose(costs, right, rtol=1e-9)


def test_with_drift_osculating_rows_are_taken_as_states():
    table = pd.DataFrame(SHUFFLED | {"osculating": [True, False], "nu": [20, math.nan]})
    first, second = (at.Orbit.from_elements(*row) for row in ROWS)
    orbits = [at.Orbit.from_state(*first.state_at(20)), second]
    with pytest.warns(at.TransferWarning, match="1 osculating final"):
        costs, right, as_mean = (at.drift_delta_v(START, end, 30 * 86400) for end in (table, orbits, ROWS))
    np.testing.assert_allclose(costs, right, rtol=1e-6)
    assert abs(costs[0] - as_mean[0]) > 1e-4
