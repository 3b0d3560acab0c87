"""Each reader's time and memory, on the largest file that it takes."""

import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

from cover.base import limits
from tests.benchmarks.measuring import Row
from tests.browser.server import ROOT
from tests.formats.samples import workbook

_MEASURE = """
import sys, time, cover
start = time.perf_counter()
edges = len(cover.load(sys.argv[1]).edges)
status = open("/proc/self/status").read()
print(edges, time.perf_counter() - start, status.split("VmHWM:")[1].split()[0])
"""
_NODES = limits.NODES.most - 1


def _edges(count):
    """A binary tree, and past the limit on nodes further edges across it."""
    tree = [(at // 2, at) for at in range(2, min(count + 1, _NODES) + 1)]
    return tree + [(at, at + 7) for at in range(9, 9 + count - len(tree) - 20)]


def _lines(pattern, before="", after="", node=""):
    def write(count):
        edges = _edges(count)
        size = min(count + 1, _NODES)
        nodes = "".join(node.format(at) for at in range(1, size + 1)) if node else ""
        body = "".join(pattern.format(*edge) for edge in edges)
        return before.format(size, len(edges)) + nodes + body + after

    return write


def _matrix(count):
    size = min(count, math.isqrt(limits.TABLE_CELLS.most))
    rows = (("1" if abs(u - v) == 1 else "0" for v in range(size)) for u in range(size))
    return "\n".join(map(",".join, rows))


def _newick(count):
    return "(" + ",".join(f"t{at}:1.5" for at in range(min(count, _NODES - 1))) + ");"


def _nested(count):
    leaves = [{"name": f"t{at}"} for at in range(min(count, _NODES - 1))]
    return json.dumps({"name": "root", "children": leaves})


def _workbook(count):
    return workbook(Edges=[("from", "to", "cost"), *((*edge, 3) for edge in _edges(count // 2))])


_ANY, _GRAPH, _PYTHON = limits.FILE_BYTES, limits.GRAPH_FILE_BYTES, limits.PYTHON_BYTES
_GEXF = '<gexf xmlns="http://www.gexf.net/1.2draft"><graph><edges>'
_FILES = {
    "CSV": (_lines("{},{},3\n", "from,to,cost\n"), _ANY),
    "a table with no header": (_lines("{} {} 3\n"), _ANY),
    "typed edges": (_lines("n{} -> n{}: 3\n"), _GRAPH),
    "contest input": (_lines("{} {} 3\n", "{} {}\n"), _ANY),
    "an adjacency list": (
        lambda count: "".join(
            f"{at}: {2 * at} {2 * at + 1} {at + 3}\n" for at in range(9, min(count, _NODES // 2))
        ),
        _GRAPH,
    ),
    "a matrix": (_matrix, _ANY),
    "xlsx": (_workbook, _ANY),
    "JSON": (_lines('{{"source":{},"target":{}}},', '{{"edges":[', "[1,2]]}"), _ANY),
    "nested JSON": (_nested, _ANY),
    "Python": (_lines("({},{}),", "[", "]"), _PYTHON),
    "networkx's edge list": (_lines("{} {} {{'weight': 3}}\n"), _GRAPH),
    "GraphML": (
        _lines('<edge source="{}" target="{}"/>', "<graphml><graph>", "</graph></graphml>"),
        _GRAPH,
    ),
    "GEXF": (_lines('<edge source="{}" target="{}"/>', _GEXF, "</edges></graph></gexf>"), _GRAPH),
    "GML": (_lines("edge [source {} target {}]\n", "graph [\n", "]", "node [id {}]\n"), _GRAPH),
    "DOT": (_lines("{}--{};", "graph {{", "}"), _GRAPH),
    "Newick": (_newick, _GRAPH),
    "NEXUS": (lambda count: f"#NEXUS\nbegin trees; tree t = {_newick(count)}", _GRAPH),
    "Pajek": (_lines("{} {} 3\n", "*Vertices {}\n*Edges\n"), _GRAPH),
    "Matrix Market": (
        _lines("{} {} 3\n", "%%MatrixMarket matrix coordinate real\n{0} {0} {1}\n"),
        _ANY,
    ),
    "DIMACS": (_lines("e {} {} 3\n", "p edge {} {}\n"), _ANY),
}


def reading():
    for name, (write, limit) in _FILES.items():
        count = limits.EDGES.most - 10
        while len(content := write(count)) > limit.most:
            count = int(count * 0.99 * limit.most / len(content))
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "largest")
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
            printed = subprocess.check_output([sys.executable, "-c", _MEASURE, path], cwd=ROOT)
        edges, seconds, kilobytes = map(float, printed.split())
        yield Row(
            f"read {name}: {len(content) / 1e6:.1f} MB, {edges:,.0f} edges",
            f"{seconds:.0f} s, {kilobytes / 1000:,.0f} MB",
            "",
            "",
        )
