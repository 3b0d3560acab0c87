"""Cover: primal-dual covering algorithms on edge- and node-weighted graphs, traced and checked.

The names in `__all__` are public and keep working in later releases. All else is internal.
"""

from cover.base.errors import (
    CheckError,
    CoverError,
    CycleError,
    InfeasibleError,
    InputError,
    LimitError,
    SolverError,
)
from cover.checker import Verdict
from cover.formats.columns import Columns
from cover.library.functions import bounds, check, solve, trace
from cover.library.recorder import Recorder
from cover.library.run import Run
from cover.model.graphs import spanning_tree
from cover.model.instance import Instance
from cover.model.networkx_graphs import from_networkx, own_solution, to_networkx
from cover.model.result import Dual, Moat, Result
from cover.model.weighted_graph import Client, Demand, Edge, Node
from cover.sources.by_name import load, load_snapshot, save
from cover.sources.gallery import examples
from cover.sources.generators import generate

__all__ = [
    "CheckError",
    "Client",
    "Columns",
    "CoverError",
    "CycleError",
    "Demand",
    "Dual",
    "Edge",
    "InfeasibleError",
    "InputError",
    "Instance",
    "LimitError",
    "Moat",
    "Node",
    "Recorder",
    "Result",
    "Run",
    "SolverError",
    "Verdict",
    "bounds",
    "check",
    "examples",
    "from_networkx",
    "generate",
    "load",
    "load_snapshot",
    "own_solution",
    "save",
    "solve",
    "spanning_tree",
    "to_networkx",
    "trace",
]
