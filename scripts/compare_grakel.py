"""Compares the baselines with GraKeL's: by value where both are exact, by accuracy where they sample.

Usage: compare_grakel.py [DATASET...]
"""

import sys
from collections import Counter
from pathlib import Path
from typing import Any

import grakel
import numpy as np
from sklearn.model_selection import GridSearchCV, RepeatedStratifiedKFold, cross_val_score
from sklearn.svm import SVC

from common import as_grakel_graphs, read_with_grakel, require, scratch, sge

# GraKeL's labelled random walk takes hours on a whole set.
WALK_GRAPHS = 12
LAMBDA = 0.01


def ours(folder: Path, method: str, *settings: str) -> Any:
    output = folder.parent / "gram.npy"
    sge(
        "gram",
        folder,
        "--method",
        method,
        *(f"--set={setting}" for setting in settings),
        "-o",
        output,
    )
    return np.load(output)


def require_equal(name: str, first: Any, second: Any) -> None:
    error = np.max(np.abs(first - second) / np.maximum(np.abs(second), 1e-12))
    require(error < 1e-6, f"{name} agrees to {error:.0e}")


def compare_values(folder: Path, graphs: list[Any]) -> None:
    name = folder.name
    require_equal(f"{name} sp", ours(folder, "sp"), grakel.ShortestPath().fit_transform(graphs))
    theirs = grakel.ShortestPath(with_labels=False).fit_transform(graphs)
    require_equal(f"{name} sp without labels", ours(folder, "sp", "labels=none"), theirs)
    require_equal(
        f"{name} wl", ours(folder, "wl"), grakel.WeisfeilerLehman(n_iter=5).fit_transform(graphs)
    )
    theirs = grakel.WeisfeilerLehmanOptimalAssignment(n_iter=5).fit_transform(graphs)
    require_equal(f"{name} wl-oa", ours(folder, "wl-oa"), theirs)

    few, block = graphs[:WALK_GRAPHS], np.s_[:WALK_GRAPHS, :WALK_GRAPHS]
    walks = ours(folder, "rw", "labels=none", f"lambda={LAMBDA}")
    theirs = grakel.RandomWalk(lamda=LAMBDA, method_type="baseline").fit_transform(few)
    require_equal(
        f"{name} rw without labels, against GraKeL's direct solver,", walks[block], theirs
    )
    theirs = grakel.RandomWalk(lamda=LAMBDA).fit_transform(graphs)
    require_equal(f"{name} rw without labels, against GraKeL's default solver,", walks, theirs)

    # GraKeL keeps pairs of nodes with different labels in the product graph, each adding 1.
    counts = [Counter(labels.values()) for _, labels in few]
    unlike = [
        [a.total() * b.total() - sum(a[label] * b[label] for label in a) for b in counts]
        for a in counts
    ]
    theirs = grakel.RandomWalkLabeled(lamda=LAMBDA, method_type="baseline").fit_transform(few)
    require_equal(
        f"{name} rw, less GraKeL's unlike pairs,",
        ours(folder, "rw", f"lambda={LAMBDA}")[block],
        theirs - np.array(unlike),
    )


class LargestSize(np.random.RandomState):
    """GraKeL draws each sample's size from 3 to k. With this it samples size k alone, as sge does."""

    def randint(self, low: Any, high: Any = None, *_: Any, **__: Any) -> Any:
        return high - 1


def accuracies(gram: Any, classes: Any) -> Any:
    roots = np.sqrt(np.maximum(np.diag(gram), 1e-300))
    gram = gram / np.outer(roots, roots)
    machine = GridSearchCV(SVC(kernel="precomputed"), {"C": [0.1, 1, 10, 100]}, cv=3)
    folds = RepeatedStratifiedKFold(n_splits=10, n_repeats=2, random_state=0)
    return 100 * cross_val_score(machine, gram / (1 - gram.mean()), classes, cv=folds)


def compare_accuracies(folder: Path, graphs: list[Any], classes: Any) -> None:
    labels = sorted({label for _, own in graphs for label in own.values()})
    one_hot = [
        [adjacency, {node: np.eye(len(labels))[labels.index(label)] for node, label in own.items()}]
        for adjacency, own in graphs
    ]
    sampling = grakel.GraphletSampling(
        k=5, sampling={"n_samples": 500}, random_state=LargestSize(0)
    )
    laplacian = grakel.MultiscaleLaplacian(
        L=2, P=10, n_samples=50, gamma=0.01, heta=0.01, random_state=0
    )
    for name, own, theirs in [
        ("gk", ours(folder, "gk", "labels=none", "samples=500"), sampling.fit_transform(graphs)),
        (
            "mlg",
            ours(folder, "mlg", "levels=2", "radius=1", "gamma=0.01", "eta=0.01"),
            laplacian.fit_transform(one_hot),
        ),
    ]:
        first, second = accuracies(own, classes), accuracies(theirs, classes)
        # Nadeau and Bengio's standard error of a difference on shared folds.
        error = np.std(first - second, ddof=1) * np.sqrt(1 / len(first) + 1 / 9)
        claim = f"{folder.name} {name}: {first.mean():.1f} here and {second.mean():.1f} in GraKeL, within twice the error of {error:.1f}"
        require(abs(first.mean() - second.mean()) <= 2 * error, claim)


if __name__ == "__main__":
    for dataset in sys.argv[1:] or ["MUTAG", "ENZYMES"]:
        with scratch() as parent:
            sge("convert", dataset, "-o", parent / dataset)
            bunch = read_with_grakel(parent / dataset)
            compare_values(parent / dataset, as_grakel_graphs(bunch.data))
            compare_accuracies(parent / dataset, as_grakel_graphs(bunch.data), bunch.target)
