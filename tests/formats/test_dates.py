"""Where a table has its epoch and its anomaly: columns of dates and times, and the time of periapsis."""

import io
import math
from datetime import UTC, date, datetime, time, timedelta

import openpyxl
import pytest
from made_up import as_csv, element_set
from made_up import reader as reader

import algebraic_transfer as at

pytestmark = pytest.mark.filterwarnings("error")

EPOCH = datetime(2031, 3, 4, 6, tzinfo=UTC)


def table(names, values):
    return f"a;e;i;raan;argp;{names}\n9000;0.2;98;40;90;{values}"


@pytest.mark.parametrize(
    ("names", "values"),
    [
        ("Time (UTCG)", "4 Mar 2031 06:00:00.000"),
        ("Time (TAIG)", "4 Mar 2031 06:00:37.000"),
        ("Epoch (UTCG)", "4 Mar 2031 06:00:00.000"),
        ("Time (JDate)", "2462929.75"),
        ("Time (ModJDate)", "62929.25"),
        ("date", "2031-03-04T06:00"),
        ("Date/Time", "2031-03-04 06:00"),
        ("timestamp", "2031-03-04T06:00:00Z"),
        ("UTC", "2031-03-04 06:00"),
        ("time_tdb", "2031-03-04T06:01:09.184"),
        ("TAI time", "2031-03-04T06:00:37"),
        ("Julian date", "2462929.75"),
        ("Modified Julian Date", "62929.25"),
        ("date_mjd", "62929.25"),
        ("Epoch of osculation", "2031-03-04T06:00"),
        ("osc. epoch", "2031-03-04T06:00"),
        ("Date;Time", "2031-03-04;06:00:00"),
        ("Time (CET);Date", "7:00;04.03.2031"),
        ("Epoch;Time", "2031-03-04;06:00"),
        ("time;date", "86400;2031-03-04T06:00"),
        ("date;epoch", "1999-01-01;2031-03-04T06:00"),
        ("date;jd", "1999-01-01;2462929.75"),
        ("launch date;date;decay date", "2030-01-01;2031-03-04T06:00;2040-01-01"),
    ],
)
def test_a_column_of_dates_is_the_epoch(read, names, values):
    assert read(table(names, values)).epoch == EPOCH


def test_a_workbook_with_the_date_and_the_time_apart(read):
    book = openpyxl.Workbook()
    book.active.append(["a", "e", "i", "raan", "argp", "Date", "Time"])
    book.active.append([9000, 0.2, 98, 40, 90, date(2031, 3, 4), time(6)])
    book.save(data := io.BytesIO())
    assert read(data.getvalue()).epoch == EPOCH


def test_an_sgp4_set_may_have_a_date_for_its_epoch(read):
    assert read(as_csv([element_set()]).replace("EPOCH", "Date")).epoch == EPOCH


@pytest.mark.parametrize(
    "name", ["launch date", "CREATION_DATE", "Discovery date", "decay date", "first_obs"]
)
def test_the_date_of_another_event_is_no_epoch(read, name):
    assert read(table(name, "2031-03-04")).epoch is None


@pytest.mark.parametrize(
    ("names", "values", "cause"),
    [
        ("time", "2462929.75", "no date can be read from 'time'"),
        ("Time (EpSec)", "0.000", "no date can be read"),
        ("time", "06:00", "no date can be read"),
        ("date", "03/04/2031", "day or month may come first"),
        ("Time (LCLG)", "4 Mar 2031 06:00:00.000", "LCLG is not tied to UTC"),
        ("date;timestamp", "2031-03-04;2035-01-01T00:00", "give different dates"),
        ("tp", "62929.25", "time of periapsis cannot be read"),
    ],
)
def test_a_date_in_doubt_costs_only_the_epoch(read, names, values, cause):
    with pytest.warns(at.TransferWarning, match=cause):
        [orbit] = read(table(names, values))
    assert (orbit.a, orbit.epoch) == (9000, None)


def passage_of(orbit):
    """When the orbit was last at periapsis, by Kepler's equation."""
    half = math.radians(orbit.true_anomaly_deg) / 2
    eccentric = 2 * math.atan(math.tan(half) * math.sqrt((1 - orbit.e) / (1 + orbit.e)))
    seconds = (eccentric - orbit.e * math.sin(eccentric)) * math.sqrt(orbit.a**3 / orbit.body.mu)
    return orbit.epoch - timedelta(seconds=seconds)


@pytest.mark.parametrize("body", [at.EARTH, at.MARS, at.MOON])
@pytest.mark.parametrize(
    ("names", "values"),
    [
        ("tp", "2462929.75"),
        ("tp_mjd", "62929.25"),
        ("Time of periapsis (TAI)", "2031-03-04T06:00:37"),
        ("ma;tp", "66;2462929.75"),
        ("nu;tp", "66;2462929.75"),
        ("epoch;ma;tp", ";66;2462929.75"),
        ("epoch;tp", "2031-03-04T06:20;2462929.75"),
        ("epoch_tai;tp", "2031-03-04T06:20;2031-03-04T06:00:37"),
    ],
)
def test_the_time_of_periapsis_says_where_the_object_is(read, body, names, values):
    [orbit] = read(table(names, values), body=body)
    assert abs(passage_of(orbit) - EPOCH) < timedelta(milliseconds=1)


@pytest.mark.parametrize(("name", "lead"), [("name", 0), ("full_name", 69.184)])
def test_the_time_of_perihelion_comes_before_an_anomaly_with_no_date(read, name, lead):
    [orbit] = read(f"{name},a_au,e,i,om,w,ma,tp\nFable,1.3,0.25,2,70,160,66,2462929.75")
    assert (orbit.epoch, orbit.true_anomaly_deg) == (EPOCH - timedelta(seconds=lead), 0)


def test_an_anomaly_with_its_date_comes_first(read):
    [orbit] = read(table("epoch;nu;tp", "2031-03-04T06:00;66;2462000.5"))
    assert (orbit.epoch, orbit.true_anomaly_deg) == (EPOCH, 66)
