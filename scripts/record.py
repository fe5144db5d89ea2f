"""Promotes runs/NAME into results/NAME, and rewrites the tables that the docs take from results/.

Usage: record.py NAME...    or    record.py --check, which fails if a page is out of date
"""

import csv
import json
import shutil
import sys
from math import sqrt
from pathlib import Path
from statistics import mean

from common import ROOT, require, sge
from pages import table, with_blocks, write_whole

Row = dict[str, str]

PAPER = [
    "mutag",
    "ptc",
    "enzymes",
    "dd",
    "nci1",
    "nci109",
    "coil",
    "grec",
    "aids",
    "mao",
    "enzymes-labelled",
]
BASELINES = ["rw", "sp", "gk", "mlg", "de", "nas"]
RIVALS = ["sge", "wl", "wl-oa", "sp"]
LEAD = "Mean lead over WL-OA, without attributes"
TARGETS = {
    LEAD: 2,
    "MUTAG": 89,
    "PTC": 64,
    "DD": 80,
    "NCI1": 86,
    "NCI109": 86,
    "ENZYMES+": 69,
    "AIDS": 99.3,
    "AIDS+": 99.3,
    "GREC+": 99.4,
    "COIL-DEL+": 93,
    "MNIST": 98,
}
# `sge report` writes these again from what is kept.
DERIVED = ["folds.csv", "significance.csv"]
NOT_KEPT = shutil.ignore_patterns("cells", "slurm", "*.svg", ".*")


def drop_images(folder: Path) -> None:
    """A figure of a data set's images is that data, which this repository must not hold."""
    outcomes = folder / "outcomes.jsonl"
    cells = [json.loads(line) for line in outcomes.read_text().splitlines()]
    for outcome in (cell["outcome"] for cell in cells):
        outcome["figures"] = [figure for figure in outcome["figures"] if figure["name"] != "images"]
    outcomes.write_text("".join(json.dumps(cell) + "\n" for cell in cells))


def record(name: str) -> None:
    run, target = ROOT / "runs" / name, ROOT / "results" / name
    # Fails if a cell is missing.
    sge("report", run)
    partial = shutil.copytree(
        run, target.with_name(f".{name}.partial"), ignore=NOT_KEPT, dirs_exist_ok=True
    )
    drop_images(partial)
    sge("report", partial)
    for derived in DERIVED:
        (partial / derived).unlink(missing_ok=True)
    shutil.rmtree(target, ignore_errors=True)
    partial.rename(target)


def rows_of(name: str, file: str = "results.csv") -> list[Row]:
    with (ROOT / "results" / name / file).open(newline="") as opened:
        return list(csv.DictReader(opened))


def beside(row: Row) -> str:
    published = f" ({float(row['published']):.1f})" if row["published"] else ""
    return f"{float(row['accuracy']):.1f}{published}"


def margin(name: str, row: Row) -> float:
    """Twice the standard error of the difference of two accuracies on this many test graphs."""
    first = (ROOT / "results" / name / "outcomes.jsonl").read_text().splitlines()[0]
    graphs = sum(
        fold[2] for fold in json.loads(first)["outcome"]["details"]["folds"] if fold[0] == 0
    )
    shares = [float(row[column]) / 100 for column in ("accuracy", "published")]
    return 200 * sqrt(sum(share * (1 - share) for share in shares) / graphs)


def verdict(name: str, row: Row) -> str:
    difference = float(row["difference"])
    return "=" if abs(difference) <= margin(name, row) else "+" if difference > 0 else "-"


def paper_table() -> str:
    lines = []
    for name in [*PAPER, "mnist"]:
        rows = [row for row in rows_of(name) if row["method"] == "sge" and row["published"]]
        verdicts = [verdict(name, row) for row in rows]
        difference = mean(float(row["difference"]) for row in rows)
        link = f"[{name}](../results/{name}/results.md)"
        lines.append([link, *map(verdicts.count, "=-+"), f"{difference:+.1f}", beside(rows[-1])])
    return table(["Config", "Reproduce", "Lower", "Higher", "Mean difference", "Last row"], lines)


def baseline_table() -> str:
    def cell(name: str, method: str) -> str:
        rows = [row for row in rows_of(name) if row["method"] == method]
        marks = {"=": "", "+": " ↑", "-": " ↓"}
        return "".join(
            beside(row) + (marks[verdict(name, row)] if row["published"] else "") for row in rows
        )

    return table(
        ["Config", *BASELINES],
        [[name, *(cell(name, method) for method in BASELINES)] for name in PAPER],
    )


def variant_table() -> str:
    variants = [
        "orders=7 epsilon=0.05 delta=0.05 labels=none",
        "orders=7 samples=exact labels=none",
        "orders=1..7 labels=none",
        "orders=1..7 labels=bag",
    ]
    lines = [
        [
            name,
            *(
                "".join(beside(row) for row in rows_of(name) if row["params"] == params)
                for params in variants
            ),
        ]
        for name in ("mutag", "ptc", "nci1", "nci109")
    ]
    return table(
        ["Config", "Order 7", "Order 7, exact", "Orders 1..7", "Orders 1..7, labels"], lines
    )


def leaderboard() -> dict[str, dict[str, float]]:
    scores: dict[str, dict[str, float]] = {}
    for row in rows_of("leaderboard"):
        scores.setdefault(row["dataset"], {})[row["params"] or row["method"]] = float(
            row["accuracy"]
        )
    return scores


def leaderboard_table(datasets: list[str]) -> str:
    scores, methods = leaderboard(), ["sge-plus", *RIVALS]
    lines = [
        [name, *(f"{(scores[name.rstrip('+')] | scores[name])[method]:.1f}" for method in methods)]
        for name in datasets
    ]
    plain = [own for name, own in scores.items() if not name.endswith("+")]
    means = [f"{mean(own[method] for own in plain):.1f}" for method in methods]
    return table(
        ["Data", *methods], [*lines, [f"Mean of all {len(plain)} without attributes", *means]]
    )


def target_table() -> str:
    scores = leaderboard()
    reached = {name: scores[name]["sge-plus"] for name in TARGETS if name in scores}
    reached["MNIST"] = float(rows_of("mnist-plus")[0]["accuracy"])
    reached[LEAD] = mean(
        own["sge-plus"] - own["wl-oa"] for name, own in scores.items() if not name.endswith("+")
    )
    lines = [
        [name, target, f"{reached[name]:.2f}", "met" if reached[name] >= target else "**missed**"]
        for name, target in TARGETS.items()
    ]
    return table(["Data", "Target", "Reached", ""], lines)


def ablation_table() -> str:
    scores = leaderboard()
    plain = [own for own in scores.values() if "refine=0" in own]
    changes = {key: [own[key] - own["sge-plus"] for own in plain] for key in plain[0] if "=" in key}
    lines = [
        [f"`{key}`", *(f"{of(values):+.1f}" for of in (mean, min, max))]
        for key, values in changes.items()
    ]
    return table(["Change", "Mean", "Worst", "Best"], lines)


def mnist_table() -> str:
    lines = []
    for name in ("mnist", "mnist-plus"):
        for row, timing in zip(rows_of(name), rows_of(name, "timings.csv"), strict=True):
            params = row["params"].replace(" samples=auto labels=bag codebooks=20", "")
            lines.append(
                [
                    f"{row['method']} {params}".strip(),
                    beside(row),
                    f"{float(timing['seconds']):.0f}",
                ]
            )
    return table(["Method", "Accuracy", "Seconds"], lines)


def blocks() -> dict[str, str]:
    return {
        "paper": paper_table(),
        "baselines": baseline_table(),
        "variants": variant_table(),
        "mnist": mnist_table(),
        "leaderboard": leaderboard_table(list(leaderboard())),
        "headline": leaderboard_table(["MUTAG", "PTC", "DD", "NCI1", "ENZYMES", "ENZYMES+"]),
        "targets": target_table(),
        "ablation": ablation_table(),
    }


if __name__ == "__main__":
    is_check = sys.argv[1:] == ["--check"]
    for run_name in [] if is_check else sys.argv[1:]:
        record(run_name)
    for page in [ROOT / "README.md", ROOT / "docs/results.md", ROOT / "docs/sge-plus.md"]:
        text = with_blocks(page, blocks())
        if is_check:
            require(text == page.read_text(), f"{page.name} shows what results/ holds")
        else:
            write_whole(page, text)
