"""Grow all moats together, jumping in time from one purchase or death to the next.

solver.py defines moats, rims and live demands. The other terms are these:

- A component is a connected part of what has been bought. It is active while it separates a live
  demand, and is stopped otherwise. Only an active component grows a moat.
- Each component has a clock, which runs only while the component is active.
- The reach of a node is the total width of the moats around that node.
- The room of an edge is its weight minus the reaches of its two ends. The edge is full when it has
  no room.
- An alarm is a time on a component's clock at which an edge must be looked at again.

An edge's room is shared out between the components at its ends, as alarms. Two active components
get half each, and a single active component gets all the room. A stopped component gets none, so
its alarm goes off as soon as it wakes. When an alarm goes off, either the edge is full or its
remaining room is shared out again.

Invariant: the times left on an edge's alarms add up to at most the edge's room. So no edge can be
overpaid before one of its alarms goes off, and a component can stop or wake without looking at its
edges. This technique is due to Cole, Hariharan, Lewenstein and Porat. Nodes and penalties need no
alarms, and use the gauges of gauges.py.

All numbers are multiplied by `scale`, so that nearly all of them are integers.
"""

from collections import defaultdict
from heapq import heappop, heappush
from typing import Protocol

from cover.algorithms.gauges import Due, Gauges, divided, scaled
from cover.algorithms.moats.component import Component
from cover.model.instance import Instance
from cover.model.numbers import INF, Number, common_denominator

# The kinds of event. Events that are due at the same time are taken in this order.
NODE, EDGE, DEATH = range(3)
_BOUGHT = -1
# The room of a node or a penalty is divided by its number of payers again and again. Scaling by
# many twos and threes keeps most of the quotients whole.
_DIVISOR = 2**12 * 3**3
# A finished moat: (its demand, its width, the moats directly inside it, its new nodes, its new rim
# nodes). A node or a rim node is new if the inner moats do not have it.
GrownMoat = tuple[int, Number, list[int], list[int], list[int]]


class Watcher(Protocol):
    def before(self, kind: int, at: int) -> None: ...
    def after(self, component: Component | None, joined: set[int]) -> None: ...


class Growth:
    def __init__(self, instance: Instance) -> None:
        is_plain = {*instance.penalties} <= {INF} and not any(n.weight for n in instance.nodes)
        self.scale = scale = (2 if is_plain else _DIVISOR) * common_denominator(instance.numbers())
        self.ends, self.pairs = instance.ends, instance.demand_ends
        self.incident = instance.incident_edges()
        self.weights = [scaled(edge.weight, scale) for edge in instance.edges]
        self.node_weights = [scaled(node.weight, scale) for node in instance.nodes]
        self.now: Number = 0
        self._queue: list[Due] = []
        self.nodes = Gauges(NODE, self.node_weights, self._queue)
        self.prices = Gauges(DEATH, [scaled(p, scale) for p in instance.penalties], self._queue)
        self.components: list[Component] = []
        self.active: dict[int, Component] = {}
        self.component_of: list[Component | None] = [None] * len(instance.nodes)
        # For each node, the reading of its component's clock at which the node's reach was 0.
        self._entered: list[Number] = [0] * len(instance.nodes)
        # How often each edge's room has been shared out, or _BOUGHT. An alarm that carries an
        # earlier count is outdated.
        self._versions = [0] * len(self.ends)
        # For each unbought node, the components that have it on their rims, and the bought edges
        # that lead to it.
        self.touching: dict[int, set[Component]] = defaultdict(set)
        self._arrivals: dict[int, list[int]] = defaultdict(list)
        self._toggled: set[Component] = set()
        self.dead: set[int] = set()
        self.moats: list[GrownMoat] = []
        # The purchases in order, each as (NODE or EDGE, position).
        self.purchases: list[tuple[int, int]] = []
        # The bought edges that joined a component to another component or to a new node.
        self.forest: list[int] = []

    def run(self, watcher: Watcher | None) -> None:
        self._start()
        queue = self._queue
        while self.active:
            if self._toggled and (not queue or queue[0][0] > self.now):
                self._recount()
            time, kind, at, number = heappop(queue)
            if not self._is_due(time, kind, at, number):
                continue
            if watcher:
                watcher.before(kind, at)
            happen = (self._buy_node, self._buy_edge, self._let_die)[kind]
            component, joined = happen(at)
            if watcher:
                watcher.after(component, joined)

    def reach(self, node: int) -> Number:
        """Return the total width of the moats around the node."""
        component = self.component_of[node]
        return component.clock(self.now) - self._entered[node] if component else 0

    def is_open(self, edge: int) -> bool:
        """Return whether the edge is unbought and leads out of a component."""
        u, v = self.ends[edge]
        return self._versions[edge] != _BOUGHT and self.component_of[u] is not self.component_of[v]

    def home_of(self, terminal: int) -> Component:
        """Return the component that contains the terminal, or that is still paying for it."""
        return self.component_of[terminal] or self._homes[terminal]

    def _start(self) -> None:
        demands_at = defaultdict(list)
        for demand, (u, v) in enumerate(self.pairs):
            for end in (u, v) if u != v else ():
                demands_at[end].append(demand)
        self._homes: dict[int, Component] = {}
        for terminal, demands in demands_at.items():
            home = self._homes[terminal] = Component(len(self.components), demands)
            self.components.append(home)
            self._charge(home)
            (self._touch if self.node_weights[terminal] else self._enter)(home, terminal)
        for home in self.components:
            self._await_alarm(home)

    def _is_due(self, time: Number, kind: int, at: int, number: int) -> bool:
        """Return whether the queue entry's node, edge or penalty is full at `time`.

        The entry may be outdated, and an edge's alarm may go off before the edge is full. Such an
        edge gets new alarms. A current entry also moves `now` forward to `time`.
        """
        if kind != EDGE:
            if (self.nodes if kind == NODE else self.prices).full_at[at] != time:
                return False
            self.now = time
            return self.component_of[at] is None if kind == NODE else at not in self.dead
        component = self.components[number]
        alarms = component.alarms
        if component.demand is None or not alarms or alarms[0][:2] != (time - component.origin, at):
            return False
        self.now = time
        is_full = heappop(alarms)[2] == self._versions[at] and not self._share_out(at, component)
        self._await_alarm(component)
        return is_full

    def _share_out(self, edge: int, alarmed: Component | None = None) -> bool:
        """Share the edge's room out as new alarms for the components at its ends.

        `alarmed` is the component whose alarm has just gone off, if any. If there is such a
        component and the edge is full, set no alarms and return False. Otherwise return True.
        """
        u, v = self.ends[edge]
        first, second = self.component_of[u], self.component_of[v]
        if first is second or (room := self.weights[edge]) == INF:
            return True
        now, payers = self.now, 0
        sides = []
        for component, end in ((first, u), (second, v)):
            if component:
                is_active = component.demand is not None
                clock = (now if is_active else component.stopped) - component.origin
                room -= clock - self._entered[end]
                payers += is_active
                sides.append((component, clock, is_active))
        if alarmed and not room:
            return False
        share = divided(room, 2) if payers == 2 else room
        version = self._versions[edge] = self._versions[edge] + 1
        for component, clock, is_active in sides:
            alarm = clock + share if is_active else clock, edge, version
            heappush(component.alarms, alarm)
            if is_active and component is not alarmed and component.alarms[0] is alarm:
                heappush(self._queue, (now + share, EDGE, edge, component.number))
        return True

    def _await_alarm(self, component: Component) -> None:
        """Discard outdated alarms, and queue the component's next alarm if it is active."""
        alarms, versions = component.alarms, self._versions
        while alarms and alarms[0][2] != versions[alarms[0][1]]:
            heappop(alarms)
        if alarms and component.demand is not None:
            due, edge, _ = alarms[0]
            heappush(self._queue, (due + component.origin, EDGE, edge, component.number))

    def _buy_edge(self, edge: int) -> tuple[Component, set[int]]:
        self._versions[edge] = _BOUGHT
        self.purchases.append((EDGE, edge))
        u, v = self.ends[edge]
        if self.component_of[u] is None:
            u, v = v, u
        near, far = self.component_of[u], self.component_of[v]
        assert near
        self._close_moat(near)
        if far:
            self.forest.append(edge)
            return self._joined([near, far])
        if self.node_weights[v]:
            self._arrivals[v].append(edge)
            self._touch(near, v)
        else:
            self.forest.append(edge)
            self._enter(near, v)
        return near, set()

    def _buy_node(self, node: int) -> tuple[Component, set[int]]:
        self.purchases.append((NODE, node))
        linked = set()
        for edge in self._arrivals.pop(node, ()):
            if (near := self.component_of[sum(self.ends[edge]) - node]) not in linked:
                linked.add(near)
                self.forest.append(edge)
        payers = sorted(self.touching.pop(node), key=lambda component: component.number)
        for component in payers:
            component.rim_nodes.remove(node)
        component, joined = self._joined(payers)
        self._enter(component, node)
        return component, joined

    def _let_die(self, demand: int) -> tuple[None, set[int]]:
        self.dead.add(demand)
        for component in map(self.home_of, self.pairs[demand]):
            if component.demand == demand:
                self._close_moat(component)
                self._charge(component)
        return None, set()

    def _enter(self, component: Component, node: int) -> None:
        self.component_of[node], self._entered[node] = component, component.clock(self.now)
        component.nodes.append(node)
        component.new_nodes.append(node)
        versions = self._versions
        for edge in self.incident[node]:
            if versions[edge] != _BOUGHT:
                self._share_out(edge)

    def _touch(self, component: Component, node: int) -> None:
        """Put an unbought node on the component's rim, so that the component pays into it."""
        if node not in component.rim_nodes:
            component.rim_nodes.add(node)
            component.new_rim.append(node)
            self.touching[node].add(component)
            self.nodes.speed_up(node, component.is_counted, self.now)

    def _joined(self, components: list[Component]) -> tuple[Component, set[int]]:
        """Merge the components, and return the merged one and the demands that it newly connects.

        The largest component takes over the others, so that no node or alarm is moved often.
        """
        largest, joined = max(components, key=lambda component: component.size), set()
        for component in components:
            self._close_moat(component)
        for other in (component for component in components if component is not largest):
            shift = largest.clock(self.now) - other.clock(self.now)
            for node in other.nodes:
                self.component_of[node] = largest
                self._entered[node] += shift
            largest.nodes += other.nodes
            joined |= largest.take_over(other, shift, self._versions)
            for node in other.rim_nodes:
                self.touching[node].remove(other)
                self.nodes.speed_up(node, -other.is_counted, self.now)
                self._touch(largest, node)
                if self._homes.get(node) is other:
                    self._homes[node] = largest
            other.separated, other.rim_nodes = set(), set()
            self._charge(other)
        self._charge(largest)
        self._await_alarm(largest)
        return largest, joined

    def _charge(self, component: Component) -> None:
        """Charge the component's growth to the first live demand that the component separates.

        The component stops if there is no such demand, and wakes if it had stopped and now has one.
        """
        was, demand = component.demand, component.first_live(self.dead)
        if was == demand:
            return
        if was is None:
            component.origin += self.now - component.stopped
            self.active[component.number] = component
        else:
            self.prices.speed_up(was, -1, self.now)
        if demand is None:
            component.stopped = self.now
            del self.active[component.number]
        else:
            self.prices.speed_up(demand, 1, self.now)
        component.demand = demand
        self._toggled.add(component)

    def _recount(self) -> None:
        """Update the rates of the rim nodes of the components that have stopped or woken.

        This is done only when time is about to move on, because a component may stop and wake many
        times within one instant.
        """
        for component in self._toggled:
            if change := (component.demand is not None) - component.is_counted:
                component.is_counted = not component.is_counted
                for node in component.rim_nodes:
                    self.nodes.speed_up(node, change, self.now)
        self._toggled.clear()

    def _close_moat(self, component: Component) -> None:
        """Record the component's present moat if it has any width, and begin a new moat."""
        width, component.opened = self.now - component.opened, self.now
        if width and component.demand is not None:
            contents = component.parts, component.new_nodes, component.new_rim
            self.moats.append((component.demand, width, *contents))
            component.parts, component.new_nodes, component.new_rim = [len(self.moats) - 1], [], []
