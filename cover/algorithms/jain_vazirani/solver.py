"""Jain and Vazirani's algorithm for facility location, with penalties.

Each client j needs an edge to an open site i, or else pays its penalty π(j). The client has a price
ξ(j), which is the textbook's α. What is left of the price after the weight of the edge to i is the
client's share μ(i, j) of that site, which is the textbook's β. These values are at all times a
feasible solution of the dual:

    maximise    Σ ξ(j)
    subject to  ξ(j) ≤ w(i, j) + μ(i, j),  for each edge from a site i to a client j
                Σ μ(i, j) ≤ w(i),  for each site
                ξ(j) ≤ π(j)

There are three phases:

- Rising: all prices rise together, and a site that is paid for becomes tentatively open. A client
  stops at its penalty, or on reaching a tentative site, which is then its witness.
- Opening: two tentative sites conflict if some client has a positive share of both. Each tentative
  site in turn opens, unless it conflicts with an open site. A client that then has no edge to an
  open site opens its witness.
- Serving: each client takes its cheapest edge to an open site, or its penalty if that is less.

The algorithm takes O(m log m) steps of arithmetic for m edges. Its guarantee is in
docs/algorithms/facility-location.md.
"""

from collections import defaultdict
from collections.abc import Callable

from cover.algorithms.jain_vazirani.events import Conflict, Link, Rescued, SentOn, Served, Weighed
from cover.algorithms.jain_vazirani.rising import Rising
from cover.algorithms.solving import Observer
from cover.model.instance import Instance
from cover.model.numbers import INF, ratio
from cover.model.result import Dual, Result, edge_ids
from cover.model.rooted_graph import RootedGraph

ROUTE = "Jain and Vazirani"
_Tell = Callable[[object], None]
# Maps each tentative site that stays closed to its conflicts with open sites.
_Closed = dict[int, list[Conflict]]


def solve_jain_vazirani(
    graph: RootedGraph, time_limit: float, observe: Observer, prune: bool = True
) -> Result:
    instance, tell = graph.instance, observe or (lambda event: None)
    links = _links(instance)
    rising = Rising(instance, links, observe)
    rising.run()
    xi = rising.xi
    paid = {
        site: [link for link in own if link.weight < xi[link.client]]
        for site, own in rising.payers.items()
    }
    closed = _conflicts(rising, paid, tell) if prune else _open_all(rising, tell)
    nearest = _nearest_open(rising, links, closed, tell)
    taken = _served(instance, rising, closed, nearest, tell)
    edges = [link.edge for link in taken.values()]
    owed = sum(penalty for j, penalty in enumerate(instance.penalties) if j not in taken)
    mu = {
        (instance.nodes[site].id, link.client): ratio(xi[link.client] - link.weight, 1)
        for site, own in paid.items()
        for link in own
    }
    cost = instance.rules.buys.cost(instance, edges) + owed
    return Result(edge_ids(instance, edges), cost, ratio(sum(xi), 1), ROUTE, Dual(xi, mu))


def _links(instance: Instance) -> list[Link]:
    """Return the edges of finite weight as links, cheapest first.

    Raises InfeasibleError if a client has neither a finite penalty nor a link to a site of finite
    weight.
    """
    client_at = {node: client for client, node in enumerate(instance.client_nodes)}
    endless = {at for at, node in enumerate(instance.nodes) if node.weight == INF}
    links = []
    for edge, ((u, v), (_, _, weight, _)) in enumerate(zip(instance.ends, instance.edges)):
        site, node = (v, u) if u in client_at else (u, v)
        if weight != INF:
            links.append(Link(weight, client_at[node], site, edge))
    linked = {link.client for link in links if link.site not in endless}
    for client, penalty in enumerate(instance.penalties):
        if penalty == INF and client not in linked:
            raise instance.rules.no_finite_solution(instance, client)
    links.sort(key=lambda link: link.weight)
    return links


def _conflicts(rising: Rising, paid: dict[int, list[Link]], tell: _Tell) -> _Closed:
    """Open each tentative site that conflicts with no open site, and return the other sites."""
    into_open: dict[int, Link] = {}  # A client pays into at most one open site.
    closed = {}
    for site in rising.tentative:
        shared = (link for link in paid[site] if link.client in into_open)
        if conflicts := [Conflict(link, into_open[link.client]) for link in shared]:
            closed[site] = conflicts
        else:
            into_open |= {link.client: link for link in paid[site]}
        tell(Weighed(site, conflicts))
    return closed


def _open_all(rising: Rising, tell: _Tell) -> _Closed:
    for site in rising.tentative:
        tell(Weighed(site, []))
    return {}


def _nearest_open(
    rising: Rising, links: list[Link], closed: _Closed, tell: _Tell
) -> dict[int, Link]:
    """Return each client's cheapest link to an open site.

    If a client has a witness but no link to an open site, its witness is opened first.
    """
    opened = rising.tentative.keys() - closed.keys()
    sites_of = defaultdict(list)
    for link in links:
        sites_of[link.client].append(link.site)
    for client, witness in sorted(rising.witnesses.items()):
        if opened.isdisjoint(sites_of[client]):
            opened.add(witness.site)
            tell(Rescued(witness))
    return {link.client: link for link in reversed(links) if link.site in opened}


def _served(
    instance: Instance, rising: Rising, closed: _Closed, nearest: dict[int, Link], tell: _Tell
) -> dict[int, Link]:
    """Return the link that each client takes. A client that pays its penalty is left out."""
    taken = {j: link for j, link in sorted(nearest.items()) if link.weight <= rising.xi[j]}
    by_site = defaultdict(list)
    for link in taken.values():
        by_site[link.site].append(link)
    for site in filter(by_site.__contains__, rising.tentative):
        tell(Served(site, by_site[site]))
    for client, penalty in enumerate(instance.penalties):
        if client in taken:
            continue
        if (found := nearest.get(client)) and found.weight <= penalty:
            taken[client] = found
        witness = rising.witnesses.get(client)
        hops = [witness, *closed[witness.site][0]] if witness else []
        tell(SentOn(client, hops, found, client in taken))
    return taken
