"""The one table of what the Relaxations page says about each problem."""

from collections.abc import Callable
from typing import NamedTuple

from cover.backend.reports import programs
from cover.model import problems
from cover.model.instance import Instance
from cover.sources import gaps


class GapFamily(NamedTuple):
    """A family with one instance for each size n, which shows how the integrality gap grows."""

    title: str
    counted: str  # This names what n counts, such as "leaves".
    instance: Callable[[int], Instance]
    remark: str = ""


class Formulation(NamedTuple):
    programs: programs.TypesetPrograms
    gap_families: tuple[GapFamily, ...]
    # Whether the page also shows the family `gaps.Chains`, whose gap is known in closed form.
    shows_chains: bool = False
    # Whether the page looks for a dual solution whose value equals the cost. This is useful where
    # the algorithm itself may give no dual solution.
    seeks_dual: bool = False


_STARS = (
    GapFamily("Star (edge dominating set)", "leaves", gaps.star),
    GapFamily("Subdivided star (multicut)", "leaves", gaps.subdivided_star),
)
_COVERS = (
    GapFamily(
        "Complete graph (vertex cover)",
        "nodes",
        gaps.complete_graph,
        "Half of each node costs n/2, and a cover n − 1. The ratio nears 2.",
    ),
    GapFamily(
        "An element for every three sets (set cover)",
        "sets",
        gaps.all_triples,
        "From n = 3, a third of each set costs n/3, and a cover n − 2. The ratio nears 3.",
    ),
)
_RING = GapFamily(
    "A cycle of terminals (Steiner tree)",
    "nodes",
    gaps.ring,
    "From n = 3, half of each edge costs n/2, and a tree n − 1. The ratio nears 2.",
)
_ALL_PAIRS = GapFamily(
    "A client between every two sites (facility location)",
    "sites",
    gaps.all_pairs,
    "A site costs n − 1, and a client pays 1 at its own two, or else 3. The LP opens half "
    "of each site, and the optimum about half of the sites. The ratio nears 1.25.",
)
FORMULATIONS = {
    problems.DOMINATION.key: Formulation(
        programs.OF_THE_PAPER, _STARS, shows_chains=True, seeks_dual=True
    ),
    problems.MULTICUT.key: Formulation(programs.OF_THE_PAPER, _STARS, shows_chains=True),
    problems.VERTEX_COVER.key: Formulation(programs.COVERING, _COVERS),
    problems.SET_COVER.key: Formulation(programs.COVERING, _COVERS),
    problems.STEINER_FOREST.key: Formulation(programs.FLOWS, (_RING,)),
    problems.FACILITY_LOCATION.key: Formulation(programs.FACILITIES, (_ALL_PAIRS,)),
}
