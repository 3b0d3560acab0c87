"""Each problem's linear programs and their duals, as TeX in the paper's symbols.

Text in [[double brackets]] is left out for an instance without penalties.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cover.backend.forms import Part
from cover.backend.widgets import Formula, Prose, Row
from cover.story.words import worded

_OBJECTIVE = (
    r"\min\ & \textstyle\sum_e w(e)x(e) + \sum_v w(v)x(v)"
    r"[[ \\ & \textstyle{} + \sum_C \pi(C)z(C)]]"
)
_PROGRAMS = {
    "Natural LP": (
        _OBJECTIVE,
        r"\text{s.t.}\ & \textstyle\sum_{e \in C} x(e) \ge 1[[ - z(C)]] \quad \forall C",
        r"& x(v) \ge x(e) \quad \forall v,\ e \in \delta(v)",
        r"& x[[, z]] \ge 0",
    ),
    "Strong LP, P(I)": (
        _OBJECTIVE,
        r"\text{s.t.}\ & \textstyle\sum_{e \in C} y(C,e) \ge 1[[ - z(C)]] \quad \forall C",
        r"& \textstyle x(v) \ge \sum_{e \in \delta_C(v)} y(C,e) \quad \forall v, C",
        r"& x(e) \ge y(C,e) \quad \forall C,\ e \in C",
        r"& x, y[[, z]] \ge 0",
    ),
    "Its dual, D(I)": (
        r"\max\ & \textstyle\sum_C \xi(C)",
        r"\text{s.t.}\ & \xi(C) \le \nu(e,C) + \mu(u,C) + \mu(v,C) \\ & \qquad \forall C,\ e = "
        r"uv \in C",
        r"& \textstyle\sum_C \nu(e,C) \le w(e) \quad \forall e",
        r"& \textstyle\sum_C \mu(v,C) \le w(v) \quad \forall v",
        r"[[& \xi(C) \le \pi(C) \quad \forall C]]",
        r"& \xi, \nu, \mu \ge 0",
    ),
}
_ROOTED_PROGRAMS = {
    "Two-pass's LP": (
        _OBJECTIVE,
        r"\text{s.t.}\ & \textstyle\sum_{e \in C} y(C,e) \ge 1[[ - z(C)]] \quad \forall C",
        r"& \textstyle x(v) \ge [e_v \in C]\, x(e_v) \\ & \textstyle\qquad {} + "
        r"\sum_{e \in \delta_C(v) \setminus e_v} y(C,e) \quad \forall v, C",
        r"& x(e) \ge y(C,e) \quad \forall C,\ e \in C",
        r"& x, y[[, z]] \ge 0",
    ),
    "Its dual, which two-pass raises": (
        r"\max\ & \textstyle\sum_C \xi(C)",
        r"\text{s.t.}\ & \xi(C) \le \nu(e,C) + \mu(u,C) \\ & \qquad \forall C,\ e \in C,\ u "
        r"\text{ its upper end}",
        r"& \textstyle\sum_C \nu(e_v,C) + \sum_{C \text{ with top } v} \mu(v,C) \\ & \qquad "
        r"\le w(e_v) + w(v) \quad \forall e_v",
        r"& \textstyle\sum_C \mu(v,C) \le w(v) \quad \forall v",
        r"[[& \xi(C) \le \pi(C) \quad \forall C]]",
        r"& \xi, \nu, \mu \ge 0",
    ),
}
_ROOTED_SYMBOLS = (
    r" $e_v$ is the edge above $v$, and $[e_v \in C]$ is 1 if $C$ holds it, or else 0. Two-pass's "
    r"LP differs from the strong one only in that $x(e_v)$ stands for $y(C,e_v)$ at $v$."
)
_COVERING_PROGRAMS = {
    "The covering LP": (
        r"\min\ & \textstyle\sum_v w(v)x(v)[[ + \sum_j \pi(j)z(j)]]",
        r"\text{s.t.}\ & \textstyle\sum_{v \in N(j)} x(v) \ge 1[[ - z(j)]] \quad \forall j",
        r"& x[[, z]] \ge 0",
    ),
    "Its dual, which pricing raises": (
        r"\max\ & \textstyle\sum_j \xi(j)",
        r"\text{s.t.}\ & \textstyle\sum_{j :\, v \in N(j)} \xi(j) \le w(v) \quad \forall v",
        r"& 0 \le \xi(j)[[ \le \pi(j)]] \quad \forall j",
    ),
}
_COVERING_SYMBOLS = (
    r"Each $j$ is a demand, and $N(j)$ holds what can meet it: the two ends of an edge, for vertex "
    r"cover, or the sets that hold an element, for set cover. $x(v)$ buys $v$"
    r"[[, and $z(j)$ pays the penalty]]. In whole numbers, the LP is the problem itself."
)
_FLOW_CONSTRAINTS = (
    r"\min\ & \textstyle\sum_e w(e)x(e) + \sum_v w(v)x(v)"
    r"[[ \\ & \textstyle{} + \sum_j \pi(j)z(j)]]",
    r"\text{s.t.}\ & y_j \text{ is a flow of } 1[[ - z(j)]] \text{ from } s_j \text{ to } t_j",
    r"& x(e) \ge y_j(e) \quad \forall j, e",
)
_FLOW_PROGRAMS = {
    "Natural LP": (*_FLOW_CONSTRAINTS, r"& x(v) \ge x(e) \quad \forall v,\ e \in \delta(v)"),
    "Strong LP": (*_FLOW_CONSTRAINTS, r"& x(v) \ge y_j(v) \quad \forall j, v"),
    "Its dual, which the moats raise": (
        r"\max\ & \textstyle\sum_j \xi(j), \quad \xi(j) = \sum_S y(S,j)",
        r"\text{s.t.}\ & \textstyle\sum_{S, j :\, e \in \mathrm{rim}(S)} y(S,j) \le w(e)",
        r"& \textstyle\sum_{S, j :\, v \in \mathrm{rim}(S)} y(S,j) \le w(v)",
        r"& [[\xi(j) \le \pi(j), \quad ]]y \ge 0",
    ),
}
_FLOW_SYMBOLS = (
    r"Demand $j$ joins $s_j$ and $t_j$, and $y_j(e)$ and $y_j(v)$ are its flow through an edge and "
    r"a node. By max-flow min-cut, the strong LP says that the rim of every moat $S$ that "
    r"separates $j$ has $x$ of at least $1[[ - z(j)]]$, and $y(S,j)$ is that row's dual. "
    r"Without node weights the two LPs are one: the textbook's cut LP."
)
_FACILITY_PROGRAMS = {
    "The LP": (
        r"\min\ & \textstyle\sum_i w(i)x(i) + \sum_{ij} w(ij)x(ij)"
        r"[[ \\ & \textstyle{} + \sum_j \pi(j)z(j)]]",
        r"\text{s.t.}\ & \textstyle\sum_i x(ij) \ge 1[[ - z(j)]] \quad \forall j",
        r"& x(i) \ge x(ij) \quad \forall ij",
        r"& x[[, z]] \ge 0",
    ),
    "Its dual, which the prices raise": (
        r"\max\ & \textstyle\sum_j \xi(j)",
        r"\text{s.t.}\ & \xi(j) \le w(ij) + \mu(i,j) \quad \forall ij",
        r"& \textstyle\sum_j \mu(i,j) \le w(i) \quad \forall i",
        r"& [[\xi(j) \le \pi(j), \quad ]]\xi, \mu \ge 0",
    ),
}
_FACILITY_SYMBOLS = (
    r"Each $i$ is a site, each $j$ a client, and $ij$ an edge between them. A client has only one "
    r"edge at a site, so the paper's natural and strong LPs are both this one, the textbook's. "
    r"Textbooks write $\alpha_j$ for $\xi(j)$, and $\beta_{ij}$ for $\mu(i,j)$."
)
_SYMBOLS = (
    r"Each $C$ is a demand: the edges on a path, for multicut, or the edges "
    r"$\delta(e)$ that touch an edge $e$, for edge dominating set. $\delta_C(v)$ holds the "
    r"edges of $C$ at $v$. $x$ buys edges and nodes, [[$z(C)$ pays the penalty, ]]and $y(C,e)$ "
    r"says how much of $C$ is covered by $e$."
)


class TypesetPrograms(NamedTuple):
    """The lines of each program, by its title, and a paragraph that explains the symbols."""

    lines: Mapping[str, Sequence[str]]
    symbols: str


OF_THE_PAPER = TypesetPrograms(_PROGRAMS, _SYMBOLS)
COVERING = TypesetPrograms(_COVERING_PROGRAMS, _COVERING_SYMBOLS)
FLOWS = TypesetPrograms(_FLOW_PROGRAMS, _FLOW_SYMBOLS)
FACILITIES = TypesetPrograms(_FACILITY_PROGRAMS, _FACILITY_SYMBOLS)


def typeset_programs(
    programs: TypesetPrograms, has_penalties: bool, with_rooted: bool
) -> list[Part]:
    """Return the formulas and their explanation. `with_rooted` adds two-pass's LP and its dual."""

    def aligned(templates: Sequence[str]) -> str:
        lines = filter(None, (worded(line, has_penalties) for line in templates))
        return r"\begin{aligned}" + r" \\ ".join(lines) + r"\end{aligned}"

    shown = {**programs.lines, **(_ROOTED_PROGRAMS if with_rooted else {})}
    formulas = [Formula(title, aligned(lines)) for title, lines in shown.items()]
    explanation = worded(programs.symbols, has_penalties) + _ROOTED_SYMBOLS * with_rooted
    return [Row(formulas), Prose(explanation)]
