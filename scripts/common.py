"""What the scripts share: the sge binary, and data in the form that GraKeL takes."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import chdir, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
SGE = os.environ.get("SGE", str(ROOT / "target/release/sge"))


def sge(*arguments: object) -> str:
    """Runs sge, and returns its standard output."""
    command = [SGE, "--quiet", *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


@contextmanager
def scratch() -> Iterator[Path]:
    with TemporaryDirectory() as folder:
        yield Path(folder)


def read_with_grakel(folder: Path) -> Any:
    """A TU folder as GraKeL's own reader sees it: `data` and `target`."""
    from grakel.datasets import base

    parts = {"nl": "node_labels", "el": "edge_labels", "na": "", "ea": ""}
    base.dataset_metadata[folder.name] = {
        key: (folder / f"{folder.name}_{part}.txt").exists() for key, part in parts.items()
    }
    with chdir(folder.parent):
        return base.read_data(folder.name, with_classes=True)


def as_grakel_graphs(data: Any) -> list[Any]:
    """Adjacency matrices with node labels. GraKeL's edge lists would lose isolated nodes."""
    import numpy as np

    graphs = []
    for edges, labels, _ in data:
        index = {node: at for at, node in enumerate(sorted(labels))}
        adjacency = np.zeros((len(index), len(index)))
        for first, second in edges:
            adjacency[index[first], index[second]] = 1
        graphs.append([adjacency, {index[node]: label for node, label in labels.items()}])
    return graphs


def require(holds: object, claim: str) -> None:
    """Prints a claim that was checked, or stops if it does not hold."""
    if not holds:
        raise SystemExit(f"FAILED: {claim}")
    print(f"ok: {claim}", flush=True)
