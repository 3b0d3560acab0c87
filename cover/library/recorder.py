"""The tracer, for an algorithm of one's own. docs/recording.md has recipes."""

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
# What tells one set from another: its items, and any name.
_Key = tuple[tuple[int, ...], str | None]


class Recorder:
    """Raise duals, buy and drop, and then `finish` for a run to watch.

    It takes whatever `solve` takes. Only the weights of what is bought count. Items go by the
    graph's own names, and an edge is a pair of them, in either order.
    """

    def __init__(self, graph: Any, buys: str) -> None:
        is_networkx, instance = hasattr(graph, "is_multigraph"), _weighed(graph, buys)
        nodes = list(graph) if is_networkx else [node.id for node in instance.nodes]
        self._names, self._duals = OwnNames(instance, nodes), Duals(instance)
        self._numbers: dict[_Key, int] = {}
        self._count = count(1)

    @property
    def bought(self) -> Set[Any]:
        """What is bought and not dropped, in the order of buying."""
        return Items(self._names, self._duals.bought)

    def room(self, item: Any) -> Number:
        """Its weight, less the duals of all sets that hold it."""
        return self._duals.rooms[self._names.position(item)]

    def raise_duals(
        self,
        sets: Iterable[Iterable[Any]],
        *,
        penalties: Sequence[Any] | None = None,
        names: Sequence[str | None] | None = None,
    ) -> list[Any]:
        """Raise the sets' duals at one rate until one of their items is full, and return those.

        A set stands for "buy one of these". It stops at its penalty, and the others go on. So
        nothing is returned only if all have reached theirs.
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
        """One that is bought already stays so. One that is not full shows in the verdict."""
        positions = self._names.positions(items)
        for item in (item for item in positions if self._duals.rooms[item] == INF):
            raise InputError(f"{self._names.items[item]!r} weighs ∞, and cannot be bought.")
        self._duals.buy(positions)

    def drop(self, *items: Any) -> None:
        positions = self._names.positions(items)
        for item in (item for item in positions if item not in self._duals.bought):
            raise InputError(f"{self._names.items[item]!r} is not bought, and cannot be dropped.")
        self._duals.drop(positions)

    def say(self, sentence: str) -> None:
        """Add a step with this sentence."""
        if not (text := printable(sentence, "The sentence")):
            raise InputError("The sentence is empty.")
        self._duals.record(Said(text))

    def finish(self) -> Run:
        """The run so far, with a checked verdict."""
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
    """A graph without weights is the unweighted problem, and edges bring no nodes along."""
    if not isinstance(buys, str) or buys not in RECORDED_PROBLEMS:
        raise InputError(f"A recorder buys 'nodes' or 'edges', and not {buys!r}.")
    rules, is_networkx = RECORDED_PROBLEMS[buys], hasattr(graph, "is_multigraph")
    problem = VERTEX_COVER.key if rules.buys.kind == "node" else DEFAULT_PROBLEM
    given = from_networkx(graph, problem) if is_networkx else instance_from(graph)
    if rules.buys.kind == "node":
        nodes = given.posed_as(problem)[0].nodes
    else:
        nodes = [node._replace(weight=0) for node in given.nodes]
    # The user's own sets say what is to be covered, so a loop needs no node to stand for it.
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
