"""Proves that SciPy, NumPy, scikit-learn and LIBSVM read what sge writes, and that sge reads what
networkx writes. Needs LIBSVM's svm-train on the PATH."""

import csv
import json
import re
import subprocess
from contextlib import chdir
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
from scipy.sparse import load_npz
from sklearn.datasets import load_svmlight_file
from sklearn.metrics import balanced_accuracy_score, f1_score, roc_auc_score
from sklearn.svm import SVC

from common import ROOT, require, scratch, sge

EMBEDDING = ("--orders", "1..3", "--samples", "exact")


def rows_of(name: str) -> list[dict[str, str]]:
    with open(name, newline="") as file:
        return list(csv.DictReader(file))


def check_embeddings() -> Any:
    for ending in ("csv", "npz", "libsvm"):
        sge("embed", "demo", *EMBEDDING, "-o", f"x.{ending}")
    matrix = load_npz("x.npz").toarray()
    column_of = {
        (row["order"], row["code"]): at for at, row in enumerate(rows_of("x.npz.columns.csv"))
    }
    from_csv = np.zeros_like(matrix)
    for row in rows_of("x.csv"):
        from_csv[int(row["graph"]), column_of[row["order"], row["code"]]] = float(row["value"])
    require(
        np.allclose(matrix.sum(axis=1), 3) and (matrix == from_csv).all(), "load_npz equals the CSV"
    )
    features, classes = load_svmlight_file("x.libsvm")
    require(
        (features.toarray() == matrix).all() and classes.sum() == 100, "load_svmlight_file agrees"
    )
    return matrix


def check_kernels(matrix: Any) -> Any:
    for ending in ("csv", "npy", "libsvm"):
        sge("gram", "demo", *EMBEDDING, "-o", f"k.{ending}")
    gram = np.load("k.npy")
    expected = np.array([np.minimum(row, matrix).sum(axis=1) / 3 for row in matrix])
    require(
        np.allclose(gram, expected, rtol=0, atol=1e-12),
        "numpy.load gives the histogram intersection",
    )
    require((np.loadtxt("k.csv", delimiter=",") == gram).all(), "the CSV matrix equals it")
    training = subprocess.run(
        ["svm-train", "-t", "4", "-c", "100", "-v", "5", "k.libsvm"],
        check=True,
        capture_output=True,
        text=True,
    )
    accuracy = float(training.stdout.rsplit("=", 1)[1].strip(" %\n"))
    require(accuracy > 85, f"svm-train -t 4 learns from the LIBSVM file ({accuracy}%)")
    return gram


def check_scores(gram: Any) -> None:
    """The same kernel, folds and C must give scikit-learn's scores."""
    classes, folds = np.arange(200) % 2, np.arange(200) // 2 % 4
    Path("folds.csv").write_text(
        "graph,fold\n" + "".join(f"{graph},{fold}\n" for graph, fold in enumerate(folds))
    )
    ours = json.loads(
        sge(
            "evaluate",
            "demo",
            *EMBEDDING,
            "--folds",
            "folds.csv",
            "--set",
            "c=1",
            "--set",
            "tolerance=1e-6",
            "--json",
        )
    )
    scores = np.zeros(200)
    for fold in range(4):
        test, training = folds == fold, folds != fold
        machine = SVC(kernel="precomputed", tol=1e-6).fit(
            gram[np.ix_(training, training)], classes[training]
        )
        scores[test] = machine.decision_function(gram[np.ix_(test, training)])
    theirs = {
        "accuracy": np.mean((scores > 0) == classes),
        "balanced_accuracy": balanced_accuracy_score(classes, scores > 0),
        "macro_f1": f1_score(classes, scores > 0, average="macro"),
        "roc_auc": np.mean(
            [roc_auc_score(classes[folds == fold], scores[folds == fold]) for fold in range(4)]
        ),
    }
    for name, value in theirs.items():
        require(
            abs(ours[name] - 100 * value) < 1e-6, f"{name} equals scikit-learn's ({ours[name]:.2f})"
        )


def check_networkx() -> None:
    graph = nx.karate_club_graph()
    nx.write_graphml(graph, "club.graphml")
    for key in ("links", "edges"):
        Path(f"{key}.json").write_text(json.dumps(nx.node_link_data(graph, edges=key)))
    for name in ("club.graphml", "links.json", "edges.json"):
        info = json.loads(sge("info", name, "--json"))
        found = [info[key] for key in ("nodes", "edges", "node_labels", "edge_attributes")]
        require(found == [34, 78, 2, 1], f"{name}, as networkx wrote it, is read")
    sge("convert", "links.json", "-o", "back.graphml")
    same = nx.is_isomorphic(
        graph, nx.read_graphml("back.graphml"), node_match=dict.__eq__, edge_match=dict.__eq__
    )
    require(same, "networkx reads sge's GraphML back")


def check_manual() -> None:
    page = (ROOT / "docs/data.md").read_text()
    for line in re.findall(r"^sge ((?:embed|gram) demo[^#\n]*)", page, re.MULTILINE):
        sge(*line.split())
    names: dict[str, Any] = {}
    exec(re.findall(r"```python\n(.*?)```", page, re.DOTALL)[0], names)
    require(
        names["X"].shape == (len(names["y"]), len(names["columns"])),
        "the Python in docs/data.md runs",
    )


if __name__ == "__main__":
    with scratch() as folder, chdir(folder):
        check_scores(check_kernels(check_embeddings()))
        check_networkx()
        check_manual()
