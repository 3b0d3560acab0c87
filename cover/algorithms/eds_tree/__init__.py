"""Edge dominating set in a forest, solved exactly by the reductions of Fukunaga's paper.

Start with solver.py. The pass up the tree is in reduce.py, and the pass down is in choose.py.
"""

from cover.algorithms.eds_tree.close_ups import EdsTreeCloseUpMaker
from cover.algorithms.eds_tree.narration import EdsTreeNarrator
from cover.algorithms.eds_tree.questions import EdsTreeQuiz
from cover.algorithms.eds_tree.solver import solve_eds_tree
from cover.algorithms.eds_tree.worksheet import WORKSHEET
from cover.algorithms.record import PAPER_CHOICE, Algorithm
from cover.model.problems import DOMINATION
from cover.story.record import Story

_CONSTRAINTS = {
    "node": "Node {name}:  paid {shares} ≤ w = {weight}",
    "edge": "Edge {name}:  paid {shares} ≤ w = {weight}",
    "demand": "ξ = {xi}[[ ≤ π = {penalty}]]",
}
_TAGS = {"centre": "of the star", "e*": "cheapest edge"}
ALGORITHM = Algorithm(
    key="eds-tree",
    choice=PAPER_CHOICE,
    title="Fukunaga's",
    problem=DOMINATION,
    solve=solve_eds_tree,
    story=Story(
        EdsTreeNarrator,
        EdsTreeQuiz,
        EdsTreeCloseUpMaker,
        _CONSTRAINTS,
        _TAGS,
        WORKSHEET,
        total_name="lower bound",
    ),
    suits=lambda graph: not graph.closing_edges,
    is_exact=True,
)
