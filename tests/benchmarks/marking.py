"""The whole command `cover mark`, on a form's export with three hundred different answers."""

import csv
import subprocess
import sys
from functools import partial
from itertools import combinations, product
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import cover
from tests.benchmarks.measuring import Row, best_seconds
from tests.practice.homework import link_to

ANSWERS, GOAL_SECONDS = 300, 60


def _steiner(rng, size):
    """Nearly equal weights are the hardest for an integer program."""
    pairs = list(combinations(range(size), 2))
    edges = [cover.Edge(u, v, rng.randint(10, 20)) for u, v in pairs]
    demands = [cover.Demand(u, v) for u, v in rng.sample(pairs, rng.randint(1, size - 1))]
    return cover.Instance(list(map(cover.Node, range(size))), edges, demands, "steiner-forest")


def _vertex_cover(rng, size):
    nodes = [cover.Node(v, rng.randint(100, 200)) for v in range(size)]
    edges = [cover.Edge(u, v) for u, v in combinations(range(size), 2)]
    return cover.Instance(nodes, edges, problem="vertex-cover")


def _facilities(rng, size):
    sites, clients = range(size // 2), range(size // 2, size)
    nodes = [cover.Node(v, rng.randint(10, 30) * (v in sites)) for v in range(size)]
    edges = [cover.Edge(u, v, rng.randint(10, 30)) for u, v in product(sites, clients)]
    return cover.Instance(nodes, edges, problem="facility-location", clients=clients)


CHALLENGES = [
    ("steiner-forest", "cost / optimum", 12, _steiner),
    ("steiner-forest", "optimum / LP", 10, _steiner),
    ("facility-location", "cost / optimum", 20, _facilities),
    ("vertex-cover", "optimum / LP", 8, _vertex_cover),
]


def marking():
    for problem, measure, size, make in CHALLENGES:
        with TemporaryDirectory() as folder:
            task, table, marks = (Path(folder, n) for n in ("hw.toml", "form.csv", "marks.csv"))
            task.write_text(
                f'kind = "instance"\ntitle = "Homework"\nproblem = "{problem}"\n'
                f'measure = "{measure}"\ngoal = 1.1\nmost_nodes = {size}\n'
            )
            links = (link_to(make(Random(seed), size), "hw") for seed in range(ANSWERS))
            table.write_text("Name,Link\n" + "".join(f"s{n},{k}\n" for n, k in enumerate(links)))
            command = [sys.executable, "-m", "cover", "mark", task, table, "-o", marks]
            seconds = best_seconds(
                partial(subprocess.run, command, check=True, capture_output=True), 1
            )
            rows = list(csv.DictReader(marks.read_text(encoding="utf-8-sig").splitlines()))
        assert sum(bool(row["value"]) and not row["notes"] for row in rows) == ANSWERS
        yield Row(
            f"{ANSWERS} answers: {problem}, {measure}, {size} nodes with every edge",
            f"{seconds:.1f} s",
            f"the goal of {GOAL_SECONDS} s",
            f"{seconds / GOAL_SECONDS:.2f}×",
        )
