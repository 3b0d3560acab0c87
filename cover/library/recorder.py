"""The public class `Recorder`, which animates an algorithm that the user wrote.

This module checks the user's arguments, and turns them into positions in the instance. The
arithmetic is in cover/algorithms/recorded/duals.py.
"""

from collections.abc import Iterable, Sequence, Set
from itertools import count
from typing import Any

from cover.algorithms.recorded import STORY, Duals, Said
from cover.base.errors import InputError
from cover.checker.recorded import RecordingJudge
from cover.library.functions import instance_from
from cover.library.own_names import Items, OwnNames
from cover.library.run import Run
from cover.model.networkx_graphs import from_networkx
from cover.model.numbers import INF, Number, exact, show
from cover.model.problems import DEFAULT_PROBLEM, VERTEX_COVER
from cover.model.recorded import RECORDED_PROBLEMS, RaisedSet, RecordedInstance
from cover.model.rooted_graph import RootedGraph
from cover.model.weighted_graph import printable

_LONGEST_LISTING = 14
# Two sets are the same set if they have the same items and the same name.
_Key = tuple[tuple[int, ...], str | None]


class Recorder:
    """Record a primal-dual algorithm of your own, so that you can watch and export its run.

    The *items* are the nodes or the edges that your algorithm can buy. You describe each constraint
    of your problem as a set of items, of which a solution must buy at least one. Each set has a
    dual variable. An item's *room* is its weight minus the dual variables of all the sets that
    contain the item. An item without room is *full*, or as textbooks say, tight.

    Name a node as your graph names it, and an edge as a pair of nodes in either order.
    docs/recording.md has longer examples.

    Attributes and methods that are not listed here are internal.

    Parameters
    ----------
    graph : networkx graph, Instance, str or path
        The graph, in any form that `solve` accepts. Only the weights of the items count. In a
        networkx graph they are the attribute "weight", and an item without that attribute weighs 1.
        The directions of edges are ignored.
    buys : {"nodes", "edges"}
        What the items are.

    Attributes
    ----------
    bought : read-only set
        The solution so far.

    Methods
    -------
    raise_duals(sets)
        Raise the dual variables of the sets until an item is full.
    buy(*items)
        Add items to the solution.
    drop(*items)
        Remove items from the solution.
    say(sentence)
        Add a step that shows your sentence.
    room(item)
        Return the item's room.
    finish()
        Return the `Run` so far.

    Raises
    ------
    InputError
        If `graph` or `buys` is not valid.

    Examples
    --------
    This is the pricing algorithm for vertex cover, without its reverse delete.

    >>> import cover
    >>> import networkx as nx
    >>> graph = nx.path_graph(4)
    >>> recording = cover.Recorder(graph, buys="nodes")
    >>> for u, v in graph.edges:
    ...     if not {u, v} & recording.bought:
    ...         full = recording.raise_duals([{u, v}])
    ...         recording.buy(*full)
    >>> run = recording.finish()
    >>> run.result.nodes, run.result.cost, run.result.lower_bound
    ([0, 1, 2, 3], 4, 2)
    """

    def __init__(self, graph: Any, buys: str) -> None:
        is_networkx, instance = hasattr(graph, "is_multigraph"), _weighed(graph, buys)
        nodes = list(graph) if is_networkx else [node.id for node in instance.nodes]
        self._names, self._duals = OwnNames(instance, nodes), Duals(instance)
        self._numbers: dict[_Key, int] = {}
        self._count = count(1)

    @property
    def bought(self) -> Set[Any]:
        """The items that are bought and not dropped, as a read-only set in the order of buying.

        `reversed(recording.bought)` gives the order for a reverse delete. The operators `in`, `&`
        and `-` accept an edge in either order.

        Examples
        --------
        >>> import cover
        >>> import networkx as nx
        >>> recording = cover.Recorder(nx.path_graph(3), buys="edges")
        >>> recording.buy((1, 2), (0, 1))
        >>> list(reversed(recording.bought))
        [(0, 1), (1, 2)]
        >>> (2, 1) in recording.bought
        True
        """
        return Items(self._names, self._duals.bought)

    def room(self, item: Any) -> Number:
        """Return the item's weight minus the dual variables of all the sets that contain it.

        Parameters
        ----------
        item : node or edge
            An item of the graph.

        Returns
        -------
        int, Fraction or math.inf
            The room, which is 0 if the item is full.

        Raises
        ------
        InputError
            If the graph has no such item.

        Examples
        --------
        >>> import cover
        >>> graph = cover.Instance([cover.Node("u", 3), cover.Node("v", 5)], [])
        >>> recording = cover.Recorder(graph, buys="nodes")
        >>> recording.raise_duals([{"u", "v"}])
        ['u']
        >>> recording.room("u"), recording.room("v")
        (0, 2)
        """
        return self._duals.rooms[self._names.position(item)]

    def raise_duals(
        self,
        sets: Iterable[Iterable[Any]],
        *,
        penalties: Sequence[Any] | None = None,
        names: Sequence[str | None] | None = None,
    ) -> list[Any]:
        """Raise the dual variables of the sets at the same rate, until one of their items is full.

        Two sets with the same items and the same name are the same set, so you can raise a set
        again in a later call. If you list a set twice, its dual variable rises twice as fast.

        Parameters
        ----------
        sets : list of sets of items
            Each set stands for the constraint that a solution buys at least one of its items.
        penalties : list, optional
            A number or None for each set. A solution may pay a set's penalty instead of buying an
            item of the set. The dual variable of a set stops rising at the penalty, while the other
            dual variables go on. None means an infinite penalty for a new set, and the earlier
            penalty for a set that you raise again.
        names : list, optional
            A name or None for each set. The animation shows these names.

        Returns
        -------
        list
            The items of these sets that are now full. The list is empty if all the sets reached
            their penalties first.

        Raises
        ------
        InputError
            If there is no set, a set is empty, an item is not in the graph, or a set is given a
            different penalty than before. It is also an error to raise a set that has no penalty
            and whose items all have infinite weight.

        Examples
        --------
        Node v is in both sets, so it fills twice as fast as the other nodes.

        >>> import cover
        >>> graph = cover.Instance([cover.Node("u", 3), cover.Node("v", 4), cover.Node("w", 9)], [])
        >>> recording = cover.Recorder(graph, buys="nodes")
        >>> recording.raise_duals([{"u", "v"}, {"v", "w"}])
        ['v']

        Node w has a room of 7 left, so the next set reaches its penalty first.

        >>> recording.raise_duals([{"w"}], penalties=[5])
        []
        >>> recording.finish().result.dual.xi
        [2, 2, 5]
        """
        members = list(map(self._members, _listed(sets, "raise_duals needs a list of sets")))
        if not members:
            raise InputError("There is no set to raise.")
        owed, called = (
            _one_each(penalties, members, "penalties"),
            _one_each(names, members, "names"),
        )
        called = [None if name is None else printable(name, "A set's name") for name in called]
        keys, checked = list(zip(members, called)), dict[_Key, Number]()
        for key, penalty in zip(keys, owed):
            checked[key] = self._penalty(key, penalty, checked.get(key))
        numbers = [self._number_of(key, checked[key]) for key in keys]
        return [self._names.items[item] for item in self._duals.rise(numbers)]

    def buy(self, *items: Any) -> None:
        """Add the items to the solution, in one step.

        Buying an item a second time does nothing. You may buy an item that is not full, but the
        verdict will point that out.

        Parameters
        ----------
        *items : nodes or edges
            The items, each as an argument of its own. To pass a list, write `buy(*full)`.

        Raises
        ------
        InputError
            If an item is not in the graph, or has infinite weight.

        Examples
        --------
        >>> import cover
        >>> recording = cover.Recorder("vertex-cover-triangle", buys="nodes")
        >>> full = recording.raise_duals([{"a", "b"}])
        >>> recording.buy(*full)
        >>> recording.bought
        {'a', 'b'}
        """
        positions = self._names.positions(items)
        for item in (item for item in positions if self._duals.rooms[item] == INF):
            raise InputError(f"{self._names.items[item]!r} weighs ∞, and cannot be bought.")
        self._duals.buy(positions)

    def drop(self, *items: Any) -> None:
        """Remove the items from the solution, in one step. The dual variables do not change.

        Parameters
        ----------
        *items : nodes or edges
            The items, each as an argument of its own.

        Raises
        ------
        InputError
            If an item is not in the graph, or is not bought.

        Examples
        --------
        >>> import cover
        >>> recording = cover.Recorder("vertex-cover-triangle", buys="nodes")
        >>> recording.buy(*recording.raise_duals([{"a", "b"}]))
        >>> recording.drop("b")
        >>> recording.bought, recording.room("b")
        ({'a'}, 0)
        """
        positions = self._names.positions(items)
        for item in (item for item in positions if item not in self._duals.bought):
            raise InputError(f"{self._names.items[item]!r} is not bought, and cannot be dropped.")
        self._duals.drop(positions)

    def say(self, sentence: str) -> None:
        """Add a step that shows your sentence, and changes nothing else.

        Parameters
        ----------
        sentence : str
            The text to show.

        Raises
        ------
        InputError
            If the sentence is empty or too long.

        Examples
        --------
        >>> import cover
        >>> recording = cover.Recorder("vertex-cover-triangle", buys="nodes")
        >>> recording.say("No edge is covered yet.")
        >>> recording.finish().steps[1].sentence
        'No edge is covered yet.'
        """
        if not (text := printable(sentence, "The sentence")):
            raise InputError("The sentence is empty.")
        self._duals.record(Said(text))

    def finish(self) -> Run:
        """Check what has been recorded so far, and return it as a run.

        Cover knows only the sets that you raised. It checks that the dual solution is feasible, and
        that each of those sets has a bought item or pays its penalty. It is left for you to prove
        that the sets are valid constraints of your problem, and that your solution meets all the
        other constraints too.

        A set that is not met raises no error. The verdict reports the set, and the cost is infinite
        unless the set has a penalty. You may go on recording after this call.

        Returns
        -------
        Run
            The run. Its `result.dual.xi` lists the dual variables in the order in which their sets
            were first raised. You can use every export except the JSON snapshot and the link.

        Examples
        --------
        >>> import cover
        >>> recording = cover.Recorder("vertex-cover-triangle", buys="nodes")
        >>> recording.raise_duals([{"a", "b"}])
        ['a', 'b']
        >>> recording.finish().result.cost
        inf
        >>> recording.buy("a")
        >>> recording.finish().verdict.confirmed[0]
        'Every raised set is met, and the cost is 1.'
        """
        return _RecordedRun(self._duals)

    def _members(self, given: Any) -> tuple[int, ...]:
        items = _listed(given, "raise_duals needs a list of sets, like [{u, v}]. Each is a set")
        if not items:
            raise InputError("An empty set has nothing to buy, so its dual cannot be raised.")
        return tuple(sorted(self._names.positions(items)))

    def _penalty(self, key: _Key, given: Any, earlier: Number | None) -> Number:
        (items, name), known = key, self._numbers.get(key)
        shown = name or self._listing(items)[:80]
        earlier = earlier if known is None else self._duals.sets[known].penalty
        usual = INF if earlier is None else earlier
        penalty = usual if given is None else exact(given, f"the penalty of set {shown}")
        if earlier not in (None, penalty):
            raise InputError(
                f"Set {shown} was first raised with the penalty {show(usual)}, and now has "
                f"{show(penalty)}. If it is another set, give it another name."
            )
        if penalty == INF and all(self._duals.rooms[item] == INF for item in items):
            raise InputError(
                f"The dual of set {shown} would rise without end: all its members weigh ∞, and it "
                "has no penalty."
            )
        return penalty

    def _number_of(self, key: _Key, penalty: Number) -> int:
        if key not in self._numbers:
            (items, name), listing = key, self._listing(key[0])
            name = name or (
                listing if len(listing) <= _LONGEST_LISTING else f"S{next(self._count)}"
            )
            self._numbers[key] = self._duals.add(RaisedSet(items, penalty, name))
        return self._numbers[key]

    def _listing(self, items: tuple[int, ...]) -> str:
        names = self._duals.graph.names_of(self._duals.kind)
        return "{" + ", ".join(names[item] for item in items[:20]) + "}"


class _RecordedRun(Run):
    def __init__(self, duals: Duals) -> None:
        self.instance, self.result = duals.outcome()
        self.graph, self.events, self.stories = RootedGraph(self.instance), duals.events[:], [STORY]
        self.algorithm = self.choice = self.title = self.result.route
        self.verdict = RecordingJudge(self.instance).verdict(self.result, list(duals.early))


def _weighed(graph: Any, buys: str) -> RecordedInstance:
    """Return an instance of the graph in which only the items that are bought have weights.

    Where nodes are bought and the graph has no node weights, each node gets the weight 1.
    """
    if not isinstance(buys, str) or buys not in RECORDED_PROBLEMS:
        raise InputError(f"A recorder buys 'nodes' or 'edges', and not {buys!r}.")
    rules, is_networkx = RECORDED_PROBLEMS[buys], hasattr(graph, "is_multigraph")
    problem = VERTEX_COVER.key if rules.buys.kind == "node" else DEFAULT_PROBLEM
    given = from_networkx(graph, problem) if is_networkx else instance_from(graph)
    if rules.buys.kind == "node":
        nodes = given.posed_as(problem)[0].nodes
    else:
        nodes = [node._replace(weight=0) for node in given.nodes]
    # The conversion adds a node for each loop. A recording needs no such node, because the user's
    # own sets say what must be covered.
    size = len(graph) if is_networkx else len(nodes)
    edges = [edge for edge, ends in zip(given.edges, given.ends) if max(ends) < size]
    return RecordedInstance(nodes[:size], edges, (), rules.key, given.root, given.title)


def _listed(given: Any, need: str) -> list[Any]:
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise InputError(f"{need}, and not {repr(given)[:80]}.")
    return list(given)


def _one_each(given: Any, sets: Sequence[object], noun: str) -> list[Any]:
    need = f"The {noun} must be a list with one for each set"
    if given is None:
        return [None] * len(sets)
    if len(values := _listed(given, need)) != len(sets):
        raise InputError(f"{need}: {len(sets)}, and not {len(values)}.")
    return values
