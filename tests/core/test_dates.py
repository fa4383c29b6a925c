"""No date is lost or guessed in silence."""

import warnings
from datetime import UTC, datetime

import pytest

import algebraic_transfer as at
from algebraic_transfer.core.epochs import date_after, seconds_between

DAY = 86_400


def utc(*parts):
    return datetime(*parts, tzinfo=UTC)


def high(anomaly, epoch=None, a=42164):
    return at.Orbit.from_elements(a, true_anomaly_deg=anomaly, epoch=epoch)


@pytest.mark.parametrize(
    ("first", "last", "leaps"),
    [
        (utc(2016, 12, 31, 23), utc(2017, 1, 1, 1), 1),
        (utc(2016, 12, 31, 23, 59, 59), utc(2017, 1, 1), 1),
        (utc(2017, 1, 1), utc(2030, 1, 1), 0),
        (utc(1972, 1, 1), utc(2017, 1, 1), 27),  # TAI - UTC went from 10 s to 37 s
    ],
)
def test_elapsed_time_counts_leap_seconds(first, last, leaps):
    seconds = (last - first).total_seconds() + leaps
    assert (seconds_between(first, last), seconds_between(last, first)) == (seconds, -seconds)
    assert (date_after(first, seconds), date_after(last, -seconds)) == (last, first)


def test_a_burn_after_a_leap_second_is_dated_a_second_sooner(tmp_path):
    def calendar_seconds(epoch):
        found = at.rendezvous(high(0, epoch), high(30, epoch, 42500), DAY)
        found.write_opm(tmp_path / "plan.opm", mass=1000, isp=300)
        assert f"{found.arrival:%Y-%m-%dT%H:%M:%S}" in (tmp_path / "plan.opm").read_text()
        return (found.arrival - epoch).total_seconds()

    with warnings.catch_warnings(action="ignore"):
        across, plain = calendar_seconds(utc(2016, 12, 31, 23)), calendar_seconds(utc(2017, 12, 31, 23))
    assert plain - across == pytest.approx(1, abs=1e-5)


def test_an_anomaly_with_no_date_is_not_dated_in_silence():
    with pytest.warns(
        at.TransferWarning, match="final orbit has no epoch, so it is taken to be of 2031-03-04"
    ):
        at.rendezvous(high(0, utc(2031, 3, 4)), high(10), DAY)


@pytest.mark.parametrize(
    "words",
    [
        ["rendezvous", "--within", "1d", "--epoch", "2031-03-06"],
        ["rendezvous", "--depart", "2031-03-06..2031-03-07", "--flight", "5h..20h"],
        ["transfer", "--within", "3d", "--epoch", "2031-03-06"],
    ],
)
def test_the_note_on_carried_elements_is_always_given(cli, words):
    status, out, _ = cli(*words, "a=42164,nu=0,epoch=2031-03-04", "a=42300,nu=9,epoch=2031-03-09")
    text = " ".join(out.split())
    assert status == 0
    assert "initial orbit is carried 2 days on" in text
    assert "final orbit is carried 3 days back" in text


def test_old_elements_give_a_warning():
    rock = at.Orbit.from_elements(1.2 * at.AU, 0.1, body=at.SUN, true_anomaly_deg=0, epoch="2008-05-14")
    with pytest.warns(at.TransferWarning, match="from its epoch, 2008-05-14.*the planets' pull"):
        at.rendezvous(at.planet("earth", "2030-01-01"), rock, "400d")


def test_in_low_orbit_a_day_is_old():
    ends = [high(0, epoch, 6800) for epoch in ("2031-03-04", "2031-03-05")]
    with pytest.warns(at.TransferWarning) as caught:
        at.rendezvous(*ends, "3h")
    assert any("initial orbit is carried" in str(x.message) and "J2" in str(x.message) for x in caught)
