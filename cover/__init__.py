"""Cover solves covering problems with primal-dual algorithms, and animates each step.

The problems are vertex cover, set cover, Steiner forest, facility location, edge dominating set and
multicut in a tree. Cover computes exactly: its numbers are ints, fractions or `math.inf`. An
independent checker verifies every result.

An *instance* is a weighted graph together with a problem. A *demand* is one requirement of the
problem, such as an edge that must be covered. A solution may leave a demand unmet if it pays the
demand's *penalty*. An infinite penalty means that the demand must be met.

Start with `help(cover.solve)` and `help(cover.trace)`. The other names serve these purposes:

- To get an instance, use `load`, `examples`, `from_networkx`, `generate` or `Instance`.
- To verify a `Result`, use `check`. To compare it with the LPs and the optimum, use `bounds`.
- To export an animation or a picture, use the methods of `Run`.
- To animate an algorithm of your own, use `Recorder`.
- To mark an answer to one of the `tasks`, or to a task of your own, use `mark`.
- To handle bad input and failures, catch `CoverError`.

The names in `__all__` are public, and will keep working in later releases. Everything else is
internal, including every submodule. To read the source, start with library/functions.py.

Examples
--------
>>> import cover
>>> result = cover.solve("multicut-tour")
>>> result.edges
[('a', 'c'), ('c', 'd')]

These two edges and their ends cost 16, and the dual solution proves that no multicut costs less
than 13.

>>> result.cost, result.lower_bound
(16, 13)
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
from cover.marking.answers import mark
from cover.model.graphs import spanning_tree
from cover.model.instance import Instance
from cover.model.networkx_graphs import from_networkx, own_solution, to_networkx
from cover.model.result import Dual, Moat, Result
from cover.model.weighted_graph import Client, Demand, Edge, Node
from cover.sources.by_name import load, load_snapshot, save
from cover.sources.gallery import examples
from cover.sources.generators import generate
from cover.sources.tasks import tasks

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
    "mark",
    "own_solution",
    "save",
    "solve",
    "spanning_tree",
    "tasks",
    "to_networkx",
    "trace",
]
