"""Timing, and the rows of the report."""

import gc
import time
import tracemalloc
from typing import NamedTuple


class Row(NamedTuple):
    work: str
    measured: str
    baseline: str
    ratio: str

    def __str__(self):
        return f"| {' | '.join(self)} |"


HEADER = "| work | measured | baseline | ratio |\n|---|---|---|---|"


def best_seconds(work, repeats=5):
    """The least of several runs: noise only ever adds time."""
    times = []
    for _ in range(repeats):
        gc.collect()
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def best_in_turn(*works):
    """Each one's best, since a shared machine's speed drifts."""
    return map(min, zip(*([best_seconds(work, 1) for work in works] for _ in range(7))))


def peak_bytes(work):
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def ms(seconds):
    return f"{1000 * seconds:,.{1 if seconds < 0.1 else 0}f} ms"


def random_tree(problem, nodes, with_penalties=False, kind="recursive", seed=1):
    import cover

    return cover.generate(
        kind,
        nodes,
        seed,
        problem=problem,
        node_weights=(0, 30),
        edge_weights=(0, 30),
        penalties=(0, 30) if with_penalties else None,
        demands=nodes if problem == "multicut" else 0,
    )
