"""What each picture draws."""

import math
from itertools import pairwise

import numpy as np
import pytest
from matplotlib.figure import Figure

import algebraic_transfer as at
from algebraic_transfer import plotting
from algebraic_transfer.lacruz_model import PAPER_ORBITS, Model, fit
from algebraic_transfer.solvers.two_impulse import delta_v_map

orbit = at.Orbit.from_elements
LOW, INCLINED = orbit(9000, 0.2, 10, 0, 40), orbit(20000, 0.5, 45, 30, 200)
EARTH, MARS = at.planet("earth", "2028-09-01"), at.planet("mars", "2028-09-01")


def parts(axes, gid):
    return [artist for artist in axes.get_children() if artist.get_gid() == gid]


def arrow(axes, gid):
    """Its tail, and the vector to its tip."""
    [drawn, *_] = parts(axes, gid)
    return np.array(drawn.xyann), np.subtract(drawn.xy, drawn.xyann)


def unit(vector):
    return np.divide(vector, np.linalg.norm(vector))


def legend(axes):
    return [text.get_text() for text in axes.get_legend().texts]


def catalogue(folder, count):
    rows = [f"X{n},{7000 + 10 * n},0,50,{37 * n % 100},0" for n in range(count)]
    (folder / "own.csv").write_text("\n".join(["id,a,e,i,raan,argp", *rows]))
    return at.read_orbits(folder / "own.csv")


@pytest.mark.parametrize("i_deg", [0, 180])
def test_a_flat_transfer_is_to_scale_with_its_burns_and_its_motion(i_deg):
    transfer = at.two_impulse(orbit(9000, 0.2, i_deg, 0, 40), orbit(20000, 0.5, i_deg, 0, 200))
    [axes] = transfer.plot().axes
    [coast] = parts(axes, "coast")
    positions = [burn.position[:2] for burn in transfer.burns]
    np.testing.assert_allclose(coast.get_xydata()[[0, -1]], positions, atol=1e-3)
    for n, burn in enumerate(transfer.burns, 1):
        tail, vector = arrow(axes, f"burn {n}")
        np.testing.assert_allclose(
            [tail, unit(vector)], [burn.position[:2], unit(burn.impulse[:2])], atol=1e-9
        )
    for name in ("initial", "final", "coast"):
        (x, y), (dx, dy) = arrow(axes, f"{name} heading")
        assert np.sign(x * dy - y * dx) == math.cos(math.radians(i_deg))
    assert np.hypot(*parts(axes, "body")[0].get_xy().T) == pytest.approx(at.EARTH.radius)
    assert axes.get_aspect() == 1 and f"burn 2: {transfer.burns[1].delta_v:.4g} km/s" in legend(axes)


def test_a_nearly_flat_transfer_about_the_sun_fills_its_picture_in_au():
    figure = at.two_impulse(EARTH, MARS).plot()
    figure.draw_without_rendering()
    [axes] = figure.axes
    [final] = parts(axes, "final")
    assert (axes.name, axes.get_xlabel()) == ("rectilinear", "x (au)")
    assert np.hypot(*final.get_xydata().T).max() == pytest.approx(MARS.apoapsis / at.AU, rel=1e-3)
    assert np.ptp(final.get_ydata()) > 0.7 * np.ptp(axes.get_ylim())
    boxes = [label.get_window_extent() for label in axes.get_xticklabels()]
    assert len(boxes) > 2 and not any(one.overlaps(other) for one, other in pairwise(boxes))


@pytest.mark.parametrize("inclination", [0.5, 28.5, 90, 150])
def test_an_oblique_view_is_a_projection_in_which_no_orbit_is_edge_on(inclination):
    transfer = at.two_impulse(orbit(7000), orbit(7020, 0, inclination))
    [axes] = transfer.plot().axes
    for name, radius in (("initial", 7000), ("final", 7020)):
        radii = np.hypot(*parts(axes, name)[0].get_xydata().T)
        assert radii.max() == pytest.approx(radius, rel=1e-4) and radii.min() > 0.3 * radius
    assert f"planes {inclination:g}° apart, seen obliquely" in [text.get_text() for text in axes.texts]


def test_two_burns_at_one_point_have_an_arrow_and_a_number_each():
    [axes] = at.plane_change(7000, 45).plot().axes
    (tail, first), (same_tail, last) = arrow(axes, "burn 1"), arrow(axes, "burn 3")
    np.testing.assert_allclose(tail, same_tail)
    numbers = {text.get_text(): text.get_position() for text in axes.texts}
    assert unit(first) @ unit(last) < 0 and math.dist(numbers["1"], numbers["3"]) > 1000


def test_axes_in_three_dimensions_get_the_true_positions():
    transfer, axes = at.two_impulse(LOW, INCLINED), Figure().add_subplot(projection="3d")
    transfer.plot(ax=axes).draw_without_rendering()
    ends = np.transpose(parts(axes, "coast")[0].get_data_3d())[[0, -1]]
    np.testing.assert_allclose(ends, [burn.position for burn in transfer.burns], atol=1e-3)


def test_compared_transfers_share_one_scale():
    modes = {"near": at.hohmann(7000, 98000), "far": at.bielliptic(7000, 98000, 900_000)}
    figure = plotting.plot_comparison(modes)
    figure.draw_without_rendering()
    near, far = figure.axes
    assert (near.get_xlim(), near.get_ylim()) == (far.get_xlim(), far.get_ylim())
    assert near.get_window_extent().width == pytest.approx(far.get_window_extent().width, rel=1e-3)
    assert np.ptp(near.get_xlim()) < 400_000 and any(x.endswith("at 900,000 km") for x in legend(far))
    with pytest.raises(at.InputError, match="all about one body"):
        plotting.plot_comparison(modes | {"other": at.hohmann(1, 2, body=at.Body(1))})


@pytest.mark.parametrize(
    "ends",
    [(LOW, INCLINED), (orbit(7000), orbit(9000, 0, 170)), (orbit(7000), orbit(7001, 1e-4)), (EARTH, MARS)],
)
def test_the_map_has_its_least_at_the_transfer_and_a_readable_colour_bar(ends):
    transfer = at.two_impulse(*ends)
    chart, bar = plotting.plot_burn_map(transfer).axes
    costs, (x, y) = chart.collections[0].get_array(), chart.lines[-1].get_xydata()[0]
    assert (
        transfer.delta_v * (1 - 1e-6)
        <= costs.min()
        <= costs[round(y / 2), round(x / 2)]
        < 1.01 * transfer.delta_v
    )
    assert sum(bar.get_ylim()[0] <= tick <= bar.get_ylim()[1] for tick in bar.get_yticks()) >= 3


def test_the_ridges_of_a_nearly_flat_map_are_named():
    chart = plotting.plot_burn_map(at.two_impulse(EARTH, MARS)).axes[0]
    for label, cosine in (("burns 0° apart", 1), ("burns 180° apart", -1)):
        [line] = (line for line in chart.lines if line.get_label() == label)
        assert len(line.get_xydata()) > 100
        for departure, arrival in line.get_xydata()[::30]:
            seen = unit(EARTH.state_at(departure)[0]) @ unit(MARS.state_at(arrival)[0])
            assert seen == pytest.approx(cosine, abs=1e-3) and label in legend(chart)


def test_the_map_agrees_with_the_octics_roots():
    departures, arrivals = [10, 130, 250], [50, 170, 290]
    exact = [
        [
            at.point_to_point(*LOW.state_at(x), *INCLINED.state_at(y), body=at.Body(LOW.body.mu))
            for y in arrivals
        ]
        for x in departures
    ]
    costs = [[transfer.delta_v for transfer in row] for row in exact]
    np.testing.assert_allclose(delta_v_map(LOW, INCLINED, departures, arrivals), costs, rtol=1e-9)


@pytest.mark.parametrize("count", [5, 60])
def test_the_heat_map_is_in_order_of_node_on_even_axes(tmp_path, count):
    targets = catalogue(tmp_path, count)
    costs, order = np.arange(count**2.0).reshape(count, count), np.argsort(targets.elements[:, 3])
    axes = plotting.plot_matrix(costs, targets).axes[0]
    np.testing.assert_array_equal(axes.images[0].get_array(), costs[order][:, order])
    labels = [label.get_text() for label in axes.get_xticklabels()]
    assert labels == ([f"X{n}" for n in order] if count == 5 else [f"{x:g}" for x in axes.get_xticks()])
    with pytest.raises(at.InputError, match=r"shape \(2, 2\)"):
        plotting.plot_matrix(np.eye(2), targets)


def test_the_ranking_has_a_bar_for_each_of_the_top_and_a_dot_for_all(tmp_path):
    targets = catalogue(tmp_path, 12)
    ranked = targets.rank(targets["X0"])
    bars, cloud = plotting.plot_ranking(targets["X0"], ranked, top=4).axes
    assert [bar.get_width() for bar in bars.patches] == [cost for _, cost in ranked[:4]]
    assert [x.get_text().strip() for x in bars.get_yticklabels()] == [target.id for target, _ in ranked[:4]]
    assert sorted(np.hstack([line.get_ydata() for line in cloud.lines])) == [cost for _, cost in ranked]


@pytest.mark.parametrize("count", [1, 3])
def test_the_primer_is_one_at_each_burn_and_marks_its_peak(count):
    primer = at.two_impulse(orbit(7000), orbit(9000, 0.1, 70)).primer()
    shown = primer.plot(ax=Figure().subplots(1, count)).axes
    curves, burns = ([x for axes in shown for x in parts(axes, gid)] for gid in ("primer", "burn"))
    assert np.hstack([x.get_ydata() for x in burns]) == pytest.approx([1] * 4)
    assert len(curves) == 3 and max(x.get_ydata().max() for x in curves) == pytest.approx(
        primer.further_burn[2], 1e-4
    )
    assert any("a further burn pays" in legend(axes) for axes in shown)


def test_the_trade_off_has_each_flight_and_its_limit():
    trade = at.trade_off(*(orbit(*x, body=at.Body(1)) for x in ((1,), (2, 0, 80))))
    flights, limit = trade.plot().axes[0].lines
    expected = [[x.time_of_flight, x.delta_v] for x in trade.transfers[:-1]]
    np.testing.assert_allclose(flights.get_xydata(), expected, rtol=1e-6)
    assert limit.get_ydata()[0] == pytest.approx(trade.transfers[-1].delta_v)


def test_the_envelope_has_its_bounds_and_an_arrow_along_the_velocity():
    region = at.envelope(orbit(14018, 0.3), "tangential", (0.2, 1), true_anomaly_deg=60)
    [axes] = region.plot().axes
    for line, side in zip(axes.lines[:2], (region.outer, region.inner), strict=True):
        x, y = line.get_xydata().T
        np.testing.assert_allclose(np.hypot(x, y), side(np.degrees(np.arctan2(y, x))))
    (tail, vector), (r, v) = arrow(axes, "burn"), region.orbit.state_at(60)
    np.testing.assert_allclose([tail, unit(vector)], [r[:2], unit(v[:2])])


SIZES = np.linspace(10_000, 40_000, 31)
PICTURES = {
    "transfer": lambda: at.hohmann(7000, 9000).plot,
    "primer": lambda: at.hohmann(7000, 9000).primer().plot,
    "trade-off": lambda: at.trade_off(orbit(7000), orbit(9000), max_radius=9001).plot,
    "drift": lambda: at.drift_transfer(orbit(7000, 0, 51), orbit(7100, 0, 51, 9), 3e6).plot,
    "rendezvous": lambda: at.rendezvous(EARTH, MARS, 4e7).plot,
    "envelope": lambda: at.envelope(LOW, "radial", 0.1).plot,
    "model": lambda: Model(*PAPER_ORBITS["1964"], 1).plot,
    "fit": lambda: fit(SIZES, 1 - 8000 / (SIZES + 2000), knot=20_000).plot,
    "with map": lambda: lambda ax: plotting.plot_with_map(at.hohmann(7000, 9000), ax=ax),
}


@pytest.mark.parametrize("name", PICTURES)
def test_every_picture_draws_on_the_axes_that_it_is_given(name):
    figure, plot = Figure(), PICTURES[name]()
    mine, other = figure.subplots(1, 2)
    assert plot(ax=mine) is figure
    assert mine.has_data() and mine.get_xlabel() and not other.has_data()
    for wrong, message in ((figure, "must be matplotlib axes"), ([mine] * 9, "but ax has 9")):
        with pytest.raises(at.InputError, match=message):
            plot(ax=wrong)


@pytest.mark.parametrize(
    ("words", "titles"),
    [
        ("transfer geo geo", ["Δv = 0 km/s", "Every pair"]),
        ("transfer a=1 a=20 --mu 1 --impulses 3", ["Δv = 0.5068", "Every pair"]),
        (
            "plane-change 7000 45",
            ["shared turn: Δv = 5.302", "turn at apoapsis: Δv = 5.655", "single burn: Δv = 5.77"],
        ),
        ("rotate hp=500,ha=39800,i=63.4,argp=270 -30", ["Δv = 0.884", "Every pair"]),
        (
            "envelope a=14018,e=0.3 radial 0.5,1 --true-anomaly 60",
            ["radial impulse of 0.5 to 1 km/s, at 60°"],
        ),
    ],
)
def test_commands_save_their_pictures(cli, drawn, tmp_path, words, titles):
    assert cli(*words.split(), "--plot", tmp_path / "out.png")[::2] == (0, "")
    shown = [axes.get_title() for axes in drawn[0].axes if axes.get_title()]
    assert [title[: len(start)] for title, start in zip(shown, titles, strict=True)] == titles
    assert (tmp_path / "out.png").read_bytes().startswith(b"\x89PNG")
