"""Build the natural LP and the strong LP of the paper's section 3, and the LP of two-pass.

A demand C is a set of edges. The variables x(e) and x(v) buy an edge and a node, z(C) pays the
penalty of C, and y(C,e) says how much of C is met by edge e. A variable of infinite cost is left
out of the program.
"""

from collections import defaultdict

from cover.lp.flows import flow_program
from cover.lp.program import Program, Row
from cover.model.covering import Connection, Covering
from cover.model.forest import Forest
from cover.model.numbers import INF, Number

SYMBOLS = {"edge": "x_e", "node": "x_v"}
_HEADROOM = 10_000


def natural_program(covering: Covering) -> Program:
    """Build the natural LP, whose solutions in whole numbers are the solutions of the problem.

    It requires Σ x(e) + z(C) ≥ 1 for each demand C, and x(v) ≥ x(e) for each end v of an edge e.
    """
    if isinstance(covering, Connection):
        return flow_program(covering, False)
    graph, program = covering.graph, Program(ceiling=_ceiling(covering))
    buys, symbol = covering.buys, SYMBOLS[covering.buys.kind]
    columns = {
        item: program.column((symbol, item), buys.weight(graph, item)) for item in covering.prices
    }
    for demand, items in covering.sets.items():
        _add_covering_row(program, covering, demand, [columns[i] for i in items if i in columns])
    for item, column in columns.items():
        for node in buys.ends(graph, item):
            end = program.column(("x_v", node), graph.nodes[node].weight)
            program.rows["end", node, item] = Row([end], [column], 0)
    return program


def strong_program(covering: Covering, time_limit: float = INF) -> Program:
    """Build the strong LP, which the paper calls P(I).

    For each demand C, it requires Σ y(C,e) + z(C) ≥ 1, x(e) ≥ y(C,e), and x(v) ≥ Σ y(C,e) over the
    edges at v. The program is left unfinished if the time runs out, since it cannot be solved then.
    """
    if isinstance(covering, Connection):
        return flow_program(covering, True, time_limit)
    if not covering.has_strong_lp:
        return natural_program(covering)
    graph, program = covering.graph, Program(ceiling=_ceiling(covering))
    for demand, edges in covering.sets.items():
        uses = {e: program.column(("y", demand, e)) for e in edges if e in covering.prices}
        _add_covering_row(program, covering, demand, list(uses.values()))
        at_node = defaultdict(list)
        for edge, use in uses.items():
            buys = program.column(("x_e", edge), graph.edges[edge].weight)
            program.rows["nu", edge, demand] = Row([buys], [use], 0)
            for node in graph.ends[edge]:
                at_node[node].append(use)
        for node, node_uses in at_node.items():
            buys = program.column(("x_v", node), graph.nodes[node].weight)
            program.rows["mu", node, demand] = Row([buys], node_uses, 0)
        if program.time_left(time_limit) <= 0:
            break
    return program


def rooted_program(covering: Covering, time_limit: float = INF) -> Program:
    """Build the LP that matches two-pass's dual.

    It differs from the strong LP in one constraint. If demand C contains the edge e above node v,
    then x(e) replaces y(C,e), which gives x(v) ≥ x(e) + Σ y(C,f) over the edges f below v.
    """
    program, forest = strong_program(covering, time_limit), Forest(covering.graph)
    for (symbol, node, *demand), row in program.rows.items():
        if symbol != "mu":
            continue
        above = forest.parent_edge[node]
        if (use := program.columns.get(("y", demand[0], above))) is not None:
            row.minus[row.minus.index(use)] = program.columns["x_e", above]
    return program


def _ceiling(covering: Covering) -> Number:
    """Return a number far above the optimum, at which the costs can safely be capped.

    The optimum is at most the cost of meeting each demand separately.
    """
    separately = sum(
        min([covering.penalties[demand], *(covering.prices.get(item, INF) for item in items)])
        for demand, items in covering.sets.items()
    )
    return _HEADROOM * (separately or 1)


def _add_covering_row(program: Program, covering: Covering, demand: int, uses: list[int]) -> None:
    penalty = covering.penalties[demand]
    waiver = [] if penalty == INF else [program.column(("z", demand), penalty)]
    program.rows["xi", demand] = Row(uses + waiver, [], 1)
