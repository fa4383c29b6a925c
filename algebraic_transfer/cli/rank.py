"""List the orbits of a file by the delta-v that reaches them: by two impulses, with drift, or by date."""

import argparse
import math
import sys
from collections.abc import Callable
from typing import Any

import numpy as np

from ..catalog.ranking import Ranking
from ..catalog.rendezvous_ranking import rank_targets
from ..core import checks
from ..core.alignment import in_frame
from ..core.body import AU, SUN
from ..core.formatting import angle, fixed
from ..core.orbit import Orbit, common_epoch, plane_angle_deg
from ..core.transfer import propellant_for
from ..core.units import units_of
from ..errors import InputError
from ..formats.csv_cells import text_cell
from ..report.assumptions import setting
from ..report.tables import table
from ..solvers.drift.hint import likely_to_gain
from .dates import add_dates, dates_of
from .files import add_skipped_option, read_files
from .hints import drift_hint
from .options import add_limits, add_output, add_within, limits_of, print_json, within_of
from .orbit_spec import add_orbit_options, file_reference, typed_orbit
from .parking import add_parking, parkings_of
from .transfer_outputs import add_propellant, wants_propellant

_ROWS_BY_DEFAULT = 20
# A lower bound makes a target look likelier to gain from drift than its cost does, but seldom many in a row.
_HINTS_TRIED = 5


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("origin", metavar="FROM", help="the orbit to start from")
    parser.add_argument(
        "file", metavar="FILE", help="the targets: TLE, CCSDS, JPL, MPC or a table; - for stdin"
    )
    parser.add_argument(
        "--top", type=int, metavar="N", help=f"only the N cheapest (default: {_ROWS_BY_DEFAULT} in a table)"
    )
    parser.add_argument("--max-dv", type=float, metavar="DV", help="only those within this many km/s")
    add_within(parser)
    add_dates(parser, "rank by a rendezvous that leaves between these dates; --within counts from the first")
    add_parking(parser)
    add_limits(parser)
    add_orbit_options(parser)
    add_propellant(parser)
    add_skipped_option(parser)
    parser.add_argument("--csv", action="store_true", help="print CSV instead of a table")
    add_output(parser)


def run(options: argparse.Namespace) -> int:
    if options.csv and options.json:
        raise InputError("--csv and --json are alternatives: give one")
    max_delta_v = math.inf if options.max_dv is None else checks.non_negative("--max-dv", options.max_dv)
    top = None if options.top is None else checks.count("--top", options.top)
    if top is None and not (options.csv or options.json or options.max_dv is not None):
        top = _ROWS_BY_DEFAULT
    if options.flight is not None and options.depart is None:
        raise InputError("--flight goes with --depart")
    within, (depart, flight) = (
        within_of(options),
        (None, None) if options.depart is None else dates_of(options),
    )
    reference = file_reference(options.origin)
    origins, [listing] = read_files([reference] if reference else [], [options.file], options, bool(depart))
    given = (
        origins[0]
        if origins
        else typed_orbit(options.origin, listing.span_in(listing.frame)[0], options, bool(depart))
    )
    limits, parkings = limits_of(options, given.body), parkings_of(options, given, None)
    ranking = rank_targets(
        listing,
        given,
        top=top,
        max_delta_v=max_delta_v,
        within=within,
        **limits,
        parkings=parkings,
        depart=depart,
        flight=flight,
        solve_all=bool(options.plot),
    )
    count = ranking.targets
    origin, chosen = ranking.origin, _in_frame(ranking, top, max_delta_v)
    targets = [_describe(index, origin, *pair, options) for index, pair in enumerate(chosen, 1)]
    for target, meeting in zip(targets, ranking.meetings, strict=False):
        data = meeting.to_dict()
        target |= {"depart": data["burns"][0]["date"], "arrive": data["arrival"], "floor": meeting.floor}

    remarks = [ranking.model.assumptions([*listing.span_in(ranking.frame), origin])]
    if depart:
        remarks = [
            f"About {setting([origin])}. Two-body, leaving from {depart[0]:%Y-%m-%d} to {depart[1]:%Y-%m-%d}."
        ]
        if epochs := sorted({f"{orbit.epoch:%Y-%m-%d}" for orbit in listing.span if orbit.epoch}):
            remarks.append(f"The targets are carried there from their epochs, {' to '.join(epochs)}.")
    remarks += [
        f"It {verb} {parking}."
        for verb, parking in zip(("leaves", "ends in"), parkings, strict=True)
        if parking
    ]
    if options.origin.lower() == "earth" and not parkings[0]:
        remarks.append(
            "It starts on the Earth's orbit about the Sun, and leaves out the Earth's own gravity."
        )
    method = "by rendezvous" if depart else "with drift" if within else "by two impulses"
    if options.json:
        print_json(_as_json(ranking, targets, " ".join(remarks)))
    elif options.csv:
        _print_csv(ranking, targets, options)
        print(*remarks, file=sys.stderr)
    else:
        print(_as_table(origin, targets) if targets else _none_within(ranking))
        print(f"\n{len(targets)} of {count} targets, {method} from {_title(origin, options)}.")
        print(
            *remarks, *([] if within or depart or any(parkings) else _drift_hint(ranking, options)), sep="\n"
        )
    if options.plot:
        from ..plotting.figure import save
        from ..plotting.ranking import plot_ranking

        figure = plot_ranking(origin, _in_frame(ranking), top=len(chosen))
        if len(ranking.indices) < count:
            figure.axes[1].set_title(f"The {len(ranking.indices):,} of {count:,} that had to be solved")
        figure.suptitle(f"Targets {method} from {_title(origin, options)}", parse_math=False)
        figure.supxlabel(remarks[0], fontsize="small")
        save(figure, options.plot)
    return 0


def _drift_hint(ranking: Ranking, options: argparse.Namespace) -> list[str]:
    listing, places = ranking.listing, np.sort(np.concatenate([ranking.indices, ranking.passed_over]))
    origin, targets = ranking.origin, listing.elements_in(ranking.frame)[places]
    start = np.array([origin.elements])
    likely = likely_to_gain(
        origin, targets, ranking.model.lower_bounds(start, targets, math.inf), ranking.frame
    )
    for index in likely[:_HINTS_TRIED]:
        [cost] = ranking.model.costs(start, targets[[index]])
        if len(likely_to_gain(origin, targets[[index]], cost, ranking.frame)):
            return drift_hint(origin, targets[index], cost, listing.orbit(int(places[index])).id, options)
    return []


def _in_frame(
    ranking: Ranking, top: int | None = None, max_delta_v: float = math.inf
) -> list[tuple[Orbit, float]]:
    return [(in_frame(target, ranking.frame), cost) for target, cost in ranking.cheapest(top, max_delta_v)]


def _title(origin: Orbit, options: argparse.Namespace) -> str:
    return origin.name or origin.id or options.origin


def _describe(
    index: int, origin: Orbit, target: Orbit, cost: float, options: argparse.Namespace
) -> dict[str, Any]:
    row = {"rank": index, "id": target.id, "name": target.name, "delta_v": cost}
    if wants_propellant(options):
        row["propellant"] = propellant_for(cost, options.mass, options.isp, origin.body)
    row["plane_angle_deg"] = plane_angle_deg(origin, target)
    row |= zip(("a", "e", "i_deg", "raan_deg", "argp_deg"), target.elements, strict=True)
    row["epoch"] = target.epoch and target.epoch.isoformat()
    return row | ({"osculating": True} if target._provenance.osculating else {})


def _frame_of(ranking: Ranking) -> dict[str, str | None]:
    name, epoch = ranking.frame
    return {"frame": name or None, "frame_epoch": epoch.isoformat() if epoch else None}


def _as_json(ranking: Ranking, targets: list[dict[str, Any]], remarks: str) -> dict[str, Any]:
    origin = ranking.origin
    epoch = common_epoch([origin, *ranking.listing.span])
    return {
        "from": origin.to_dict(),
        "body": {"name": origin.body.name, "mu": origin.body.mu},
        "epoch": epoch and epoch.isoformat(),
        **_frame_of(ranking),
        "scope": remarks,
        **ranking.model.settings,
        "units": units_of(origin.body) | {"mass": "kg"},
        "targets": targets,
        "skipped": [entry._asdict() for entry in ranking.listing.skipped],
    }


def _print_csv(ranking: Ranking, targets: list[dict[str, Any]], options: argparse.Namespace) -> None:
    """The columns are named so that `read_orbits` reads the list back."""
    origin = ranking.origin
    shared = {"body": origin.body.name} | _frame_of(ranking)
    in_km = units_of(origin.body)["length"] == "km"
    names = {"delta_v": "delta_v_km_s", "propellant": "propellant_kg", "a": "a_km"} if in_km else {}
    own = targets[0] if targets else _describe(0, origin, origin, 0.0, options)
    keys = [*(key for key in own if key != "osculating"), *shared]
    keys += ["osculating"] * any("osculating" in target for target in targets)
    print(*(names.get(key, key) for key in keys), sep=",")
    for target in targets:
        values = map(({"osculating": False} | target | shared).get, keys)
        print(*(text_cell(x or "") if x is None or isinstance(x, str) else x for x in values), sep=",")


def _as_table(origin: Orbit, targets: list[dict[str, Any]]) -> str:
    units = units_of(origin.body)
    length, scale = ("au", AU) if origin.body == SUN else (units["length"], 1.0)
    costliest = targets[-1]
    columns: list[tuple[str, str, str, Callable[[Any], str]]] = [
        ("rank", "Rank", "", str),
        ("id", "ID", "", str),
        ("name", "Name", "", str),
        ("delta_v", "delta-v", units["speed"], lambda x: fixed(x, costliest["delta_v"], 6)),
        ("propellant", "propellant", "kg", lambda x: fixed(x, costliest["propellant"], 5)),
        ("floor", "time-free", units["speed"], lambda x: fixed(x, costliest["delta_v"], 6)),
        *((name, name, "UTC", lambda x: x[:16].replace("T", " ")) for name in ("depart", "arrive")),
        ("plane_angle_deg", "plane angle", "deg", angle),
        ("a", "a", length, lambda x: fixed(x / scale, origin.a / scale)),
        ("e", "e", "", "{:.6f}".format),
        *((f"{name}_deg", name, "deg", angle) for name in ("i", "raan", "argp")),
    ]
    columns = [column for column in columns if column[0] in costliest]
    rows = [[show(target[key]) for key, _, _, show in columns] for target in targets]
    return table([column[1] for column in columns], [[column[2] for column in columns], *rows], left=3)


def _none_within(ranking: Ranking) -> str:
    if not len(ranking.costs):
        return "The file holds no other orbit."
    [(target, cost)] = ranking.cheapest(1)
    speed = units_of(target.body)["speed"]
    return f"No target is within --max-dv. The cheapest, {target.id}, takes {cost:.6g} {speed}."
