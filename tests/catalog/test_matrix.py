"""Matrices: their values, their stored formats, resuming, and a real Dask cluster on loopback."""

import csv
import hashlib
import json
import socket
import subprocess
import sys
import time
import zipfile
from contextlib import ExitStack
from pathlib import Path

import families
import numpy as np
import pytest
import xarray
from made_up import SETS, as_tle, cloud

import algebraic_transfer as at
from algebraic_transfer.catalog import cost_models
from algebraic_transfer.catalog.cost_models import cost_model
from algebraic_transfer.catalog.matrix import job, summary, workers

COMMAND = [sys.executable, "-m", "algebraic_transfer", "matrix"]


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, sets in (("few.tle", SETS), ("some.tle", cloud(21)), ("many.tle", cloud(130))):
        (tmp_path / name).write_text(as_tle(sets))


def every_pair(name):
    """No limit binds in these files, so each pair is solved once, from the earlier orbit."""
    elements = at.read_orbits(name).elements
    above = np.triu(at.delta_v(elements[:, None], elements))
    return above + above.T


def load(path):
    """The row IDs, the column IDs and the values, read without the package."""
    if path.endswith(".csv"):
        with open(path, newline="", encoding="utf-8") as file:
            header, *rows = csv.reader(file)
        return [row[0] for row in rows], header[1:], np.array([row[1:] for row in rows], float)
    with np.load(path) if path.endswith(".npz") else xarray.open_zarr(path) as stored:
        initial, final, values = (np.asarray(stored[name]) for name in ("initial", "final", "delta_v"))
    return initial.tolist(), final.tolist(), values


def chunks(store):
    return sorted(store.glob("delta_v/[0-9]*[0-9]"))


def wait_for(condition, process):
    deadline = time.monotonic() + 240
    while not condition():
        assert process.poll() is None and time.monotonic() < deadline
        time.sleep(0.005)


def started(stack, command, **options):
    process = stack.enter_context(subprocess.Popen(command, **options))
    stack.callback(process.kill)
    return process


@pytest.mark.parametrize("suffix", [".csv", ".npz", ".zarr"])
@pytest.mark.parametrize("side", [256, 3])  # at 3, even one row takes several blocks
def test_a_matrix_agrees_with_single_transfers(cli, monkeypatch, suffix, side):
    monkeypatch.setattr(job, "_LARGEST_SIDE", side)
    status, out, err = cli("matrix", "few.tle", "some.tle", "-o", f"out{suffix}")
    assert status == 0 and "4 x 21" in out and "at the epoch 2031-03-04 06:00:00 UTC" in out
    assert "100%" in err
    initial, final, values = load(f"out{suffix}")
    rows, columns = at.read_orbits("few.tle"), at.read_orbits("some.tle")
    assert (initial, final) == ([x.id for x in rows], [x.id for x in columns])
    np.testing.assert_allclose(values, [[at.two_impulse(a, b).delta_v for b in columns] for a in rows], 1e-9)


@pytest.mark.parametrize("suffix", [".csv", ".npz", ".zarr"])
@pytest.mark.parametrize("side", [256, 4])
def test_a_square_matrix_solves_each_pair_once(cli, monkeypatch, suffix, side):
    solved, solve = [], cost_models.two_burns_of
    monkeypatch.setattr(cost_models, "two_burns_of", lambda *given: solved.append(given[:2]) or solve(*given))
    monkeypatch.setattr(job, "_LARGEST_SIDE", side)
    assert cli("matrix", "some.tle", "-o", f"out{suffix}", "--quiet")[0] == 0
    assert len({(*a, *b) for ends in solved for a, b in zip(*ends, strict=True)}) == 21 * 20 // 2
    elements = at.read_orbits("some.tle").elements
    np.testing.assert_allclose(load(f"out{suffix}")[2], at.delta_v(elements[:, None], elements), 1e-10)


def test_a_pair_is_solved_both_ways_where_a_limit_binds(cli, tmp_path):
    rows = families.prograde(np.random.default_rng(5), 80)[0]
    rows, low = rows[rows[:, 0] * (1 + rows[:, 1]) > 30000][:20], 25000
    np.savetxt(tmp_path / "own.csv", rows, delimiter=",", header="a,e,i,raan,argp", comments="")
    assert cli("matrix", "own.csv", "-o", "out.npz", "--min-radius", low)[0] == 0
    expected = at.delta_v(rows[:, None], rows, min_radius=low)
    assert (np.abs(expected - expected.T) > 1e-4).sum() > 10
    np.testing.assert_allclose(load("out.npz")[2], expected, 1e-10)


def test_a_pair_with_no_transfer_is_named(cli, tmp_path):
    (tmp_path / "own.csv").write_text("id,a,e,i,raan,argp\nA,7000,0,1,2,3\nB,9000,0,1,2,3")
    status, _, err = cli("matrix", "own.csv", "-o", "out.csv", "--within", "60s", "--quiet")
    assert status == 2 and "from A to B: found no elliptic transfer that fits" in err
    assert not list(tmp_path.glob("out*"))


def test_version_1_of_each_format_stays_as_it_is(cli, tmp_path):
    """Stored matrices open in every later release: add to these, and change none."""
    for suffix in ("csv", "npz", "zarr"):
        assert cli("matrix", "few.tle", "-o", f"out.{suffix}", "--epoch", "2031-03-05", "--quiet")[::2] == (
            0,
            "",
        )
    source = {"name": "few.tle", "sha256": hashlib.sha256((tmp_path / "few.tle").read_bytes()).hexdigest()}
    pinned = {
        "format": "algebraic-transfer matrix",
        "format_version": 1,
        "inputs": [source, source],
        "epoch": "2031-03-05T00:00:00+00:00",
        "body": "Earth",
        "mu": 398600.4418,
        "units": "km/s",
    }
    shapes = {"delta_v": (4, 4), "initial_elements": (4, 5), "final_elements": (4, 5)}
    shapes |= dict.fromkeys(["initial", "final", "initial_name", "final_name"], (4,))
    with np.load("out.npz", allow_pickle=False) as npz, xarray.open_zarr("out.zarr") as zarr:
        for stored, metadata in ((npz, json.loads(npz["metadata"].item())), (zarr, zarr.attrs)):
            assert {key: metadata[key] for key in pinned} == pinned
            assert {"package_version", "fingerprint", "scope"} <= set(metadata)
            assert {name: stored[name].shape for name in shapes} == shapes
            assert stored["delta_v"].dtype == "<f8" and stored["final_name"][3] == "LOOKOUT (B)"
            assert np.array_equal(
                stored["final_elements"], at.read_orbits("few.tle", epoch="2031-03-05").elements
            )
        assert npz["format_version"] == 1 and zarr.attrs["complete"] is True
        assert zarr.delta_v.dims == ("initial", "final")
        assert zarr.delta_v.sel(initial="77", final="90002") == npz["delta_v"][2, 1]
    assert json.loads((tmp_path / "out.zarr/.zgroup").read_text())["zarr_format"] == 2
    corner, *ids = (tmp_path / "out.csv").read_text().splitlines()[0].split(",")
    assert corner.startswith("algebraic-transfer matrix 1: delta-v in km/s") and "2031-03-05" in corner
    assert ids == ["90001", "90002", "77", "180123"]


def test_ids_do_not_become_formulas_and_a_low_orbit_is_named_once(cli, tmp_path):
    (tmp_path / "own.csv").write_text("id,a,e,i,raan,argp\n=A1,7000,0.2,1,2,3\n$^$,8000,0,1,2,3")
    status, _, err = cli("matrix", "own.csv", "-o", "out.csv", "--quiet", "--plot", "map.png")
    assert load("out.csv")[:2] == (["'=A1", "$^$"], ["'=A1", "$^$"])
    assert status == 0 and err.count("\n") == 1 and "below the surface of Earth, the first of them =A1" in err


def test_the_heat_map_is_the_mean_in_order_of_node(cli, drawn, monkeypatch):
    monkeypatch.setattr(summary, "_PIXELS", 7)
    assert cli("matrix", "some.tle", "-o", "out.npz", "--plot", "map.png")[0] == 0
    order = np.argsort(at.read_orbits("some.tle").elements[:, 3])
    means = load("out.npz")[2][order][:, order].reshape(7, 3, 7, 3).mean(axis=(1, 3))
    np.testing.assert_allclose(drawn[0].axes[0].images[0].get_array(), means)


@pytest.mark.parametrize("suffix", [".csv", ".npz"])
def test_an_interrupted_file_leaves_the_old_one(cli, monkeypatch, tmp_path, suffix):
    def interrupt(self, *_):
        raise KeyboardInterrupt

    (tmp_path / f"out{suffix}").write_text("yesterday")
    monkeypatch.setattr(summary.MatrixSummary, "_add", interrupt)
    assert cli("matrix", "some.tle", "-o", f"out{suffix}")[0] == 130
    assert [path.read_text() for path in tmp_path.glob("out*")] == ["yesterday"]


def test_a_killed_run_is_marked_and_resumes_to_the_same_result(cli, tmp_path):
    expected, store = every_pair("many.tle"), tmp_path / "out.zarr"
    with ExitStack() as stack:
        process = started(stack, [*COMMAND, "many.tle", "-o", store, "--threads", "1", "--quiet"])
        wait_for(lambda: len(chunks(store)) >= 5, process)
    with xarray.open_zarr(store) as stored:
        assert stored.attrs["complete"] is False
        done = int(stored.delta_v.notnull().sum())
    assert 0 < done < expected.size

    for other in (["some.tle"], ["many.tle", "--epoch", "2031-03-05"], ["many.tle", "some.tle"]):
        status, _, err = cli("matrix", *other, "-o", store)
        assert status == 2 and "was begun with other inputs, many.tle" in err

    cut, emptied, flipped = chunks(store)[:3]
    cut.write_bytes(cut.read_bytes()[:99])
    emptied.write_bytes(b"")
    flipped.write_bytes(flipped.read_bytes()[:500] + b"????" + flipped.read_bytes()[504:])
    assert (
        json.loads(cli("matrix", "many.tle", "-o", store, "--json")[1])["resumed_pairs"] == done - 3 * 16 * 16
    )
    np.testing.assert_array_equal(load(str(store))[2], expected)
    assert xarray.open_zarr(store).attrs["complete"] is True
    assert json.loads(cli("matrix", "many.tle", "-o", store, "--json")[1])["resumed_pairs"] == expected.size


@pytest.fixture
def released(tmp_path):
    """Stores that release 0.1.0 wrote and left half filled, with their inputs."""
    with zipfile.ZipFile(Path(__file__).with_name("matrices_0.1.0.zip")) as archive:
        archive.extractall(tmp_path)


@pytest.mark.usefixtures("released")
def test_a_released_store_of_tles_resumes(cli):
    before = load("sets.zarr")[2]
    held = ~np.isnan(before)
    status, out, err = cli("matrix", "sets.tle", "-o", "sets.zarr", "--json", "--quiet")
    assert (status, err) == (0, "") and 0 < json.loads(out)["resumed_pairs"] == held.sum() < held.size
    after = load("sets.zarr")[2]
    assert (after[held] == before[held]).all() and xarray.open_zarr("sets.zarr").attrs["frame"] == "TEME"
    np.testing.assert_allclose(after, every_pair("sets.tle"), rtol=1e-7, atol=1e-12)


@pytest.mark.usefixtures("released")
def test_a_released_store_in_mixed_frames_keeps_only_the_values_that_were_right(cli):
    before = load("frames.zarr")[2]
    status, out, err = cli("matrix", "frames.csv", "-o", "frames.zarr", "--json", "--quiet")
    assert status == 0 and "kept as frames.earlier.zarr" in err
    assert json.loads(out)["resumed_pairs"] == 16 * 16 < np.isfinite(before).sum()
    np.testing.assert_array_equal(load("frames.earlier.zarr")[2], before)
    np.testing.assert_allclose(load("frames.zarr")[2], every_pair("frames.csv"), rtol=1e-7, atol=1e-12)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["-o", "out.xlsx"], "end it in .csv, .npz or .zarr"),
        (["-o", "nowhere/out.csv"], "there is no folder nowhere"),
        (["own.csv", "-o", "own.csv"], "is also an input"),
        (["-o", "theirs.zarr"], "is not a matrix of algebraic-transfer"),
        (["-o", "out.csv", "--plot", "map.doc"], "picture format of 'map.doc'"),
        (["-o", "out.csv", "--threads", "0"], "threads must be"),
        (["-o", "out.csv", "--scheduler", " "], "scheduler must be an address"),
        (["own.csv", "-o", "out.csv"], "about Earth, and own.csv about Sun"),
    ],
)
def test_bad_input_is_found_before_anything_is_written(cli, tmp_path, words, message):
    (tmp_path / "own.csv").write_text("a_au,e,i,raan,argp\n1,0,0,0,0")
    (tmp_path / "theirs.zarr").mkdir()
    (tmp_path / "theirs.zarr/thesis.txt").write_text("")
    before = sorted(tmp_path.rglob("*"))
    status, _, err = cli("matrix", "few.tle", *words)
    assert (status, err.count("\n"), sorted(tmp_path.rglob("*"))) == (2, 1, before)
    assert message in err


def test_a_worker_of_another_release_refuses():
    elements = at.read_orbits("few.tle").elements
    with pytest.raises(at.InputError, match=r"not 0\.0\.1: install the same"):
        workers.solve_block(elements, elements, workers.Settings(cost_model(at.EARTH), False, "0.0.1"))


def test_a_scheduler_that_does_not_answer(cli, monkeypatch, tmp_path):
    monkeypatch.setattr(workers, "_CONNECT_SECONDS", 0.3)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        status, _, err = cli("matrix", "few.tle", "-o", "out.zarr", "--scheduler", address)
    assert status == 2 and f"cannot reach a Dask scheduler at '{address}'" in err
    assert not list(tmp_path.glob("out*"))


WORKER = """
import asyncio, sys
from distributed import Worker

async def main():
    async with Worker(sys.argv[1], name=sys.argv[2], nthreads=1, host="127.0.0.1", dashboard=False,
                      dashboard_address="127.0.0.1:0", local_directory=".", silence_logs=50) as worker:
        await worker.finished()

asyncio.run(main())
"""


SCHEDULER = """
import asyncio, sys
sys.modules["algebraic_transfer"] = None  # as if it were not installed
from distributed import Scheduler

async def main():
    async with Scheduler(host="127.0.0.1", port=0, dashboard=False, dashboard_address="127.0.0.1:0") as s:
        print(s.address, flush=True)
        await s.finished()

asyncio.run(main())
"""


def test_a_scheduler_without_the_package_is_one_line(cli, tmp_path):
    with ExitStack() as stack:
        scheduler = started(stack, [sys.executable, "-c", SCHEDULER], stdout=subprocess.PIPE, text=True)
        address = scheduler.stdout.readline().strip()
        status, _, err = cli("matrix", "few.tle", "-o", "out.zarr", "--scheduler", address)
    assert (status, err.count("\n"), list(tmp_path.glob("out*"))) == (2, 1, [])
    assert f"the scheduler of the cluster at {address} does not have algebraic-transfer" in err


def test_a_cluster_survives_the_loss_of_a_worker(tmp_path):
    from distributed import LocalCluster

    expected, store = every_pair("many.tle"), tmp_path / "out.zarr"
    with ExitStack() as stack:
        loopback = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": "127.0.0.1:0"}
        cluster = LocalCluster(n_workers=0, scheduler_kwargs={"dashboard": False}, **loopback)
        address, scheduler = stack.enter_context(cluster).scheduler_address, cluster.scheduler
        doomed, _ = (
            started(stack, [sys.executable, "-c", WORKER, address, name]) for name in ("doomed", "other")
        )
        wait_for(lambda: len(scheduler.workers) == 2, doomed)
        [state] = (worker for worker in scheduler.workers.values() if worker.name == "doomed")

        client = started(stack, [*COMMAND, "many.tle", "-o", store, "--scheduler", address, "--quiet"])
        wait_for(lambda: chunks(store) and state.processing, client)
        doomed.kill()
        stored_by_then = len(chunks(store))
        assert client.wait(240) == 0
        assert len(scheduler.workers) == 1 and stored_by_then < len(chunks(store))
    np.testing.assert_array_equal(load(str(store))[2], expected)
