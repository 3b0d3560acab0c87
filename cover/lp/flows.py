"""The LPs for connecting pairs of nodes, written with flows instead of exponentially many cuts.

Each demand sends a flow of 1 − z from its source to its target, where z is the fraction of the
penalty that it pays.
"""

from collections import defaultdict

from cover.lp.program import Program, Row
from cover.model.covering import Covering
from cover.model.numbers import INF


def flow_program(covering: Covering, is_strong: bool, time_limit: float = INF) -> Program:
    """Build the natural LP, or the strong LP if `is_strong`.

    In both LPs, x(e) is at least each demand's flow on edge e. In the natural LP, x(v) ≥ x(e) for
    each edge e at node v. In the strong LP, x(v) is at least each demand's flow through v. The
    program is left unfinished if the time runs out.
    """
    graph, program = covering.graph, Program()
    edges = {e: program.column(("x_e", e), graph.edges[e].weight) for e in covering.prices}

    def node_column(node: int) -> int:
        return program.column(("x_v", node), graph.nodes[node].weight)

    for edge, column in () if is_strong else edges.items():
        for node in graph.ends[edge]:
            program.rows["end", node, edge] = Row([node_column(node)], [column], 0)
    for demand in covering.sets:
        source, target = graph.demand_ends[demand]
        leaving, entering = defaultdict(list), defaultdict(list)
        for edge, column in edges.items():
            flows = []
            for way, (u, v) in enumerate((graph.ends[edge], graph.ends[edge][::-1])):
                if u != target and v != source:
                    flows.append(program.column(("y", demand, edge, way)))
                    leaving[u].append(flows[-1])
                    entering[v].append(flows[-1])
            program.rows["nu", edge, demand] = Row([column], flows, 0)
        penalty = covering.penalties[demand]
        waiver = [] if penalty == INF else [program.column(("z", demand), penalty)]
        program.rows["xi", demand] = Row(leaving[source] + waiver, [], 1)
        for node, flows in {**entering, source: leaving[source]}.items():
            if node not in (source, target):
                program.rows["onward", node, demand] = Row(leaving[node], flows, 0)
            if is_strong and flows and graph.nodes[node].weight:
                program.rows["mu", node, demand] = Row([node_column(node)], flows, 0)
        if program.time_left(time_limit) <= 0:
            break
    return program
