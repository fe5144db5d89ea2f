"""The peers' side of `just bench`. Each function does one piece of work, on one thread."""

import sys
import time
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import grakel
import numpy as np
from scipy.spatial.distance import pdist, squareform
from sklearn.model_selection import StratifiedKFold, cross_val_score
from sklearn.svm import SVC

from common import as_grakel_graphs, read_with_grakel, scratch


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    start = time.perf_counter()
    value = work()
    return time.perf_counter() - start, value


def seconds(work: Callable[..., Any], *arguments: Any) -> float:
    return timed(lambda: work(*arguments))[0]


def grakel_seconds(method: str, folder: Path) -> float:
    graphs = as_grakel_graphs(read_with_grakel(folder).data)
    kernels = {
        "sp": grakel.ShortestPath(),
        "rw": grakel.RandomWalk(lamda=0.01),
        "gk": grakel.GraphletSampling(k=5, sampling={"n_samples": 500}, random_state=0),
        "mlg": grakel.MultiscaleLaplacian(L=2, P=10, n_samples=50, random_state=0),
        "wl": grakel.WeisfeilerLehman(n_iter=5),
        "wl-oa": grakel.WeisfeilerLehmanOptimalAssignment(n_iter=5),
    }
    if method == "mlg":
        width = 1 + max(label for _, labels in graphs for label in labels.values())
        graphs = [
            [adjacency, {node: np.eye(width)[label] for node, label in labels.items()}]
            for adjacency, labels in graphs
        ]
    return seconds(kernels[method].fit_transform, graphs)


def intersection_by_rows(dense: Any) -> Any:
    gram = np.zeros((len(dense), len(dense)), dtype=dense.dtype)
    for at, row in enumerate(dense):
        gram[at, at:] = gram[at:, at] = np.minimum(row, dense[at:]).sum(axis=1)
    return gram


def intersection_by_distances(dense: Any) -> Any:
    sums = dense.sum(axis=1)
    return (sums[:, None] + sums - squareform(pdist(dense, "cityblock"))) / 2


def intersection_by_columns(sparse: Any) -> Any:
    columns, size = sparse.tocsc(), sparse.shape[0]
    gram = np.zeros((size, size), dtype=sparse.dtype)
    for at in range(size):
        own = slice(sparse.indptr[at], sparse.indptr[at + 1])
        shared = columns[:, sparse.indices[own]]
        least = np.minimum(shared.data, np.repeat(sparse.data[own], np.diff(shared.indptr)))
        gram[at] = np.bincount(shared.indices, least, size)
    return gram


def nested_accuracy(gram: Any, classes: Any, folds: list[Any], costs: list[float]) -> float:
    def hits(cost: float, training: list[int], test: list[int]) -> int:
        machine = SVC(kernel="precomputed", C=cost).fit(
            gram[np.ix_(training, training)], classes[training]
        )
        return int(np.sum(machine.predict(gram[np.ix_(test, training)]) == classes[test]))

    def outer_hits(fold: Any) -> int:
        best = max(costs, key=lambda cost: sum(hits(cost, *inner) for inner in fold["inner"]))
        return hits(best, fold["training"], fold["test"])

    return 100 * sum(map(outer_hits, folds)) / len(classes)


def archive_to_accuracy(archive: Path) -> float:
    with scratch() as folder, zipfile.ZipFile(archive) as opened:
        opened.extractall(folder)
        bunch = read_with_grakel(next(folder.rglob("*_A.txt")).parent)
    gram = grakel.WeisfeilerLehmanOptimalAssignment(n_iter=3, normalize=True).fit_transform(
        bunch.data
    )
    folds = StratifiedKFold(10, shuffle=True, random_state=0)
    return float(
        100 * cross_val_score(SVC(kernel="precomputed"), gram, bunch.target, cv=folds).mean()
    )


if __name__ == "__main__":
    # A process of its own, so that it can be stopped.
    print(archive_to_accuracy(Path(sys.argv[1])))
