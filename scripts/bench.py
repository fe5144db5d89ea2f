"""Times sge beside its peers, and writes the tables of docs/performance.md and the README.

Usage: bench.py [SECTION...]

A ratio is always taken within one section. Sections that are not named keep their last figures.
"""

import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

import numpy as np  # noqa: E402
import scipy.sparse  # noqa: E402

import bench_peers as peers  # noqa: E402
from common import ROOT, SGE, read_with_grakel, require, scratch, sge  # noqa: E402
from pages import table, with_blocks, write_whole  # noqa: E402

STORED = ROOT / "results/bench.json"
ORDER_7 = "sge orders=7 samples=46204"
# The peer of the whole pipeline is stopped once it has taken this many times as long.
PATIENCE = 25


class Figure(NamedTuple):
    work: str
    ours: str
    other: str
    ratio: float
    # Negative for a ratio that must not be exceeded.
    target: float | None
    is_lower_bound: bool = False


def duration(seconds: float) -> str:
    unit, size = next(
        (unit, size)
        for unit, size in [("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 0)]
        if seconds >= size
    )
    return f"{float(f'{seconds / (size or 1e-9):.3g}'):g} {unit}"


def faster(work: str, own: float, other: float, name: str, target: float | None) -> Figure:
    return Figure(work, duration(own), f"{name}: {duration(other)}", other / own, target)


def within(work: str, own: float, other: float, name: str, most: float) -> Figure:
    return Figure(work, duration(own), f"{name}: {duration(other)}", own / other, -most)


@cache
def bench_binary() -> str:
    command = [
        "cargo",
        "bench",
        "--quiet",
        "--workspace",
        "--bench",
        "speed",
        "--no-run",
        "--message-format=json",
    ]
    built = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    messages = map(json.loads, built.splitlines())
    return next(
        str(message["executable"])
        for message in messages
        if message.get("target", {}).get("name") == "speed"
    )


def ours(work: str, threads: int = 1, **environment: str) -> Any:
    environment |= {"RAYON_NUM_THREADS": str(threads)}
    done = subprocess.run(
        [bench_binary(), *work.split()],
        env=os.environ | environment,
        check=True,
        stdout=subprocess.PIPE,
    )
    return json.loads(done.stdout)


def seconds(work: str, threads: int = 1) -> float:
    return float(ours(work, threads)["seconds"])


def step_seconds(work: str, **environment: str) -> float:
    measured = ours(f"sketch {work}", 1, **environment)
    return float(measured["seconds"] / measured["steps"])


def in_turns(*works: Callable[[], float], rounds: int = 5) -> list[float]:
    """The least time of each work. They take turns, so that a busy spell cannot hit one alone."""
    times = [[work() for work in works] for _ in range(rounds)]
    return [min(own) for own in zip(*times, strict=True)]


def whole_command(line: str) -> tuple[float, float]:
    """The seconds and the peak megabytes of a command. GNU time starts it, free of our own memory."""
    command = ["time", "--format=%M", SGE, "--quiet", *line.split()]
    runs = [
        peers.timed(lambda: subprocess.run(command, check=True, capture_output=True))
        for _ in range(2)
    ]
    return min(run[0] for run in runs), int(runs[0][1].stderr.split()[-1]) / 1000


def as_tu(work: Path, name: str) -> Path:
    if not (work / name).exists():
        sge("convert", name, "-o", work / name)
    return work / name


def sampling(work: Path) -> Iterator[Figure]:
    for name in ("MUTAG", "NCI1", "ENZYMES", "DD"):
        draw, bare, labelled = in_turns(
            partial(seconds, "draw"),
            partial(step_seconds, f"{name}:30 {ORDER_7} labels=none"),
            partial(step_seconds, f"{name}:30 {ORDER_7}"),
        )
        yield within(f"A step on {name}", bare, draw, "a `rand_pcg` draw", 8)
        yield within(f"A step on {name}, with labels", labelled, draw, "a draw", 24)
    mutag = f"MUTAG:4 {ORDER_7} labels=none"
    tuned, plain, portable = in_turns(
        partial(step_seconds, mutag),
        partial(step_seconds, f"{mutag} engine=plain"),
        partial(step_seconds, mutag, SGE_PORTABLE="1"),
    )
    yield faster("A step on MUTAG", tuned, plain, "the plain path", 30)
    yield faster("A step on MUTAG", tuned, portable, "portable code", None)
    for name, orders, target in [("MUTAG", "7", 3), ("NCI1", "1..7", 10)]:
        exact, sampled = (
            seconds(f"sketch {name}:100 sge orders={orders} labels=none samples={samples}")
            for samples in ("exact", 46204)
        )
        yield faster(
            f"Exact mode on a graph of {name}, orders {orders}", exact, sampled, "sampling", target
        )


def baselines(work: Path) -> Iterator[Figure]:
    for method, name, settings, target in [
        ("sp", "NCI1", "", 50),
        ("rw", "MUTAG", "labels=none lambda=0.01", 100),
        ("gk", "MUTAG", "labels=none samples=500", 100),
        ("mlg", "MUTAG", "radius=1 levels=2", 50),
        ("wl", "NCI1", "", 20),
        ("wl-oa", "MUTAG", "", 20),
    ]:
        theirs = peers.grakel_seconds(method, as_tu(work, name))
        yield faster(
            f"`{method}` on {name}",
            seconds(f"gram {name} {method} {settings}"),
            theirs,
            "GraKeL",
            target,
        )
        if method == "gk":
            own = step_seconds(f"MUTAG:30 {ORDER_7} labels=none")
            yield faster("Classifying a graphlet", own, theirs / (188 * 500), "GraKeL", 5000)


def intersection(work: Path) -> Iterator[Figure]:
    random = np.random.default_rng(0)
    dense = random.random((2000, 710), dtype=np.float32)
    sparse = scipy.sparse.random_array(
        (4000, 100_000), density=0.002, dtype=np.float32, rng=random
    ).tocsr()
    cases: list[tuple[str, Any, list[Callable[[Any], Any]]]] = [
        (
            "dense, 2,000 by 710",
            dense,
            [peers.intersection_by_rows, peers.intersection_by_distances],
        ),
        ("sparse, 4,000 by 100,000 at 0.2%", sparse, [peers.intersection_by_columns]),
    ]
    for name, matrix, ways in cases:
        rows = scipy.sparse.lil_array(matrix)
        (work / "rows.json").write_text(
            json.dumps(
                [
                    list(zip(map(int, keys), map(float, values), strict=True))
                    for keys, values in zip(rows.rows, rows.data, strict=True)
                ]
            )
        )
        line = f"intersection {work / 'rows.json'}"
        sums = [way(matrix)[0].sum() for way in ways]
        require(np.allclose(sums, ours(line)["first_row_sum"], rtol=1e-4), f"one matrix, {name}")
        own, *theirs = in_turns(
            partial(seconds, line), *(partial(peers.seconds, way, matrix) for way in ways)
        )
        yield faster(f"Histogram intersection, {name}", own, min(theirs), "NumPy or SciPy", 20)


def validation(work: Path) -> Iterator[Figure]:
    sge(
        "gram",
        "NCI1",
        "--method",
        "wl-oa",
        "--set",
        "iterations=3",
        "--normalize",
        "-o",
        work / "gram.npy",
    )
    settings = "normalize=true rescale=false repeats=1 inner_splits=1 c=0.01,0.1,1,10,100"
    line = f"validation NCI1 wl-oa iterations=3 {settings}"
    own = ours(line)
    # In the order in which sge prefers equally good values.
    costs = [1, 0.1, 10, 0.01, 100]
    gram, classes = np.load(work / "gram.npy"), np.array(own["classes"])
    accuracies: list[float] = []

    def validate() -> None:
        accuracies.append(peers.nested_accuracy(gram, classes, own["folds"], costs))

    fast, slow = in_turns(partial(seconds, line), partial(peers.seconds, validate), rounds=3)
    require(abs(accuracies[0] - own["accuracy"]) <= 0.3, "accuracies within 0.3 of scikit-learn's")
    name = f"Nested validation on NCI1 ({own['accuracy']:.2f}% against {accuracies[0]:.2f}%)"
    yield faster(name, fast, slow, "scikit-learn", 5)


def pipeline(work: Path) -> Iterator[Figure]:
    archive = shutil.make_archive(str(work / "packed"), "zip", work, as_tu(work, "NCI1").name)
    own, _ = whole_command(
        f"evaluate {archive} --method wl-oa --set iterations=3 --set c=1 --set rescale=false --repeats 1 --threads 1"
    )
    command, name = [sys.executable, peers.__file__, archive], "GraKeL and scikit-learn"
    try:
        theirs, _ = peers.timed(lambda: subprocess.run(command, check=True, timeout=PATIENCE * own))
        yield faster("From archive to WL-OA accuracy on NCI1", own, theirs, name, 20)
    except subprocess.TimeoutExpired:
        yield faster(
            "From archive to WL-OA accuracy on NCI1",
            own,
            PATIENCE * own,
            f"{name}, stopped unfinished",
            20,
        )._replace(is_lower_bound=True)


def threads(work: Path) -> Iterator[Figure]:
    for name, line in [
        ("sampling MUTAG", f"sketch MUTAG {ORDER_7} labels=none"),
        ("sampling one graph", "sketch mesh:1000 sge orders=7 samples=2000000"),
        ("the WL-OA matrix of NCI1", "gram NCI1 wl-oa"),
        (
            "nested validation on NCI1",
            "validation NCI1 wl-oa iterations=3 repeats=1 inner_splits=1",
        ),
    ]:
        two, one = in_turns(partial(seconds, line, 2), partial(seconds, line))
        yield faster(f"Two threads, {name}", two, one, "one thread", 1.8)


def tenfold(folder: Path) -> Path:
    """A TU folder with ten copies of each graph."""
    larger = folder.with_name(f"{folder.name}10")
    larger.mkdir()
    parts = {path.name.removeprefix(folder.name): path for path in folder.glob("*.txt")}
    indicator = np.loadtxt(parts["_graph_indicator.txt"], dtype=int)
    for part, path in parts.items():
        shift = {"_A.txt": len(indicator), "_graph_indicator.txt": indicator.max()}.get(part, 0)
        values = np.loadtxt(path, dtype=int, delimiter=",", ndmin=2)
        lines = (", ".join(["%d"] * values.shape[1]) + "\n") * len(values)
        (larger / f"{larger.name}{part}").write_text(
            "".join(lines % tuple((values + copy * shift).ravel().tolist()) for copy in range(10))
        )
    return larger


def growth(work: Path) -> Iterator[Figure]:
    def memory(name: str, large: float, small: float, most: float | None) -> Figure:
        return Figure(
            name,
            f"{large:.0f} MB",
            f"the set itself: {small:.0f} MB",
            large / small,
            most and -most,
        )

    small, large = (seconds(f"sketch mesh:{nodes} {ORDER_7}") for nodes in (100, 1_000_000))
    yield within("Sampling a graph of a million nodes", large, small, "100 nodes", 5)
    dd, nci = as_tu(work, "DD"), as_tu(work, "NCI1")
    yield faster(
        "Loading DD",
        seconds(f"load {dd}"),
        peers.seconds(read_with_grakel, dd),
        "GraKeL",
        10,
    )
    for name, folder, line in [
        ("Loading ten times DD", dd, "info {}"),
        (
            "`embed` on ten times NCI1",
            nci,
            f"embed {{}} --orders 1..4 --samples 500 -o {work}/x.npz",
        ),
    ]:
        once, ten_times = (
            whole_command(f"{line.format(path)} --threads 1") for path in (folder, tenfold(folder))
        )
        yield within(name, ten_times[0], once[0], "the set itself", 12)
        yield memory(f"{name}, memory", ten_times[1], once[1], 12)
    loaded = whole_command(f"info {nci}10 --threads 1")[1]
    yield memory("`embed` on ten times NCI1, memory", ten_times[1], loaded, None)._replace(
        other=f"loading alone: {loaded:.0f} MB"
    )


SECTIONS: list[Callable[[Path], Iterator[Figure]]] = [
    sampling,
    baselines,
    intersection,
    validation,
    pipeline,
    threads,
    growth,
]


def row(figure: Figure) -> list[str]:
    target, ratio = figure.target, figure.ratio
    shown = ("over " if figure.is_lower_bound else "") + (
        f"{ratio:,.0f}" if ratio >= 20 else f"{ratio:.1f}" if ratio >= 3 else f"{ratio:.2f}"
    )
    if target is None:
        return [figure.work, figure.ours, figure.other, shown, "", ""]
    is_met = ratio >= target if target > 0 else ratio <= -target
    return [
        figure.work,
        figure.ours,
        figure.other,
        shown,
        f"{'≥' if target > 0 else '≤'} {abs(target):,g}",
        "met" if is_met else "**missed**",
    ]


def write_pages(stored: dict[str, Any]) -> None:
    figures = [
        Figure(*figure)
        for section in SECTIONS
        for figure in stored["sections"].get(section.__name__, [])
    ]
    beside_peers = [
        row(figure) for figure in figures if figure.other.startswith(("GraKeL", "scikit", "NumPy"))
    ]
    blocks = {
        "benchmarks": f"Measured on {stored['hardware']}.\n\n"
        + table(["Work", "sge", "Compared with", "Ratio", "Target", ""], map(row, figures), 3),
        "speed": table(
            ["Work", "Peer", "Times as fast"],
            (
                [line[0].split(" (")[0], re.split("[:,]", line[2])[0], line[3]]
                for line in beside_peers
            ),
            2,
        ),
    }
    for page in (ROOT / "docs/performance.md", ROOT / "README.md"):
        write_whole(page, with_blocks(page, blocks))


def hardware() -> str:
    info = Path("/proc/cpuinfo").read_text()
    facts = {
        key.strip(): value.strip()
        for key, _, value in (line.partition(":") for line in info.splitlines())
    }
    vectors = "AVX-512" if "avx512f" in info else "AVX2" if "avx2" in info else "no AVX2"
    return f"{facts.get('model name', 'an unknown processor')} (family {facts.get('cpu family', 'unknown')}, {vectors}), {os.cpu_count()} cores"


if __name__ == "__main__":
    by_name = {section.__name__: section for section in SECTIONS}
    if unknown := set(sys.argv[1:]) - set(by_name):
        raise SystemExit(f"there is no section {unknown.pop()}; choose from {', '.join(by_name)}")
    results = json.loads(STORED.read_text()) if STORED.exists() else {}
    if results.get("hardware") != hardware():
        results = {"hardware": hardware(), "sections": {}}
    with scratch() as shared_folder:
        for section_name in sys.argv[1:] or by_name:
            results["sections"][section_name] = measured = list(
                by_name[section_name](shared_folder)
            )
            print("\n".join(" | ".join(row(figure)) for figure in measured), flush=True)
            write_whole(STORED, json.dumps(results, indent=1) + "\n")
    write_pages(results)
