"""Read Graphviz's DOT language, such as `graph { a -- b [weight=3]; b -- c }`.

Cover has its own parser because pydot refuses valid files, takes twice as long for each level of
subgraphs, and needs a thousand times the file's size in memory.
"""

import html
import re
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.tables import Row, Tables, table_of
from cover.formats.text import line_at

_TOKEN = re.compile(
    r'(?>(?:\s++|//.*+|#.*+|/\*(?s:.*?)\*/)*)(?:(?P<quoted>"(?:[^"\\]++|\\(?s:.))*+")'
    r"|(?P<mark>--|->|[{}\[\];,=:+<])|(?P<name>-?[\w.\x80-\U0010ffff]++(?:(?<=\d[eE])[-+]\d++)?)"
    r"|(?P<stray>.)|\Z)"
)
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_ANGLE = re.compile("[<>]")
_Attributes = dict[str, str]


class _Token(NamedTuple):
    kind: str  # This is "name", "end", or the keyword or punctuation mark itself.
    text: str
    offset: int


def read_dot(text: str) -> Tables:
    limits.GRAPH_FILE_BYTES.enforce(len(text), "The file")
    parser = _Parser(text)
    parser.graph()
    nodes = (Row(f"node {name}", {**data, "id": name}) for name, data in parser.nodes.items())
    tables = Tables("DOT", table_of(parser.edges), table_of(nodes))
    parser.accept(";")
    if parser.next.kind in _KEYWORDS:
        tables.notes.append("The file holds more than one graph; took the first.")
    else:
        parser.expect("end")
    return tables


def _tokens(text: str) -> Iterator[_Token]:
    at = 0
    while (found := _TOKEN.match(text, at)) and found.lastgroup:
        word, start, at = found[found.lastgroup], found.start(found.lastgroup), found.end()
        if found.lastgroup == "quoted":
            yield _Token("name", word[1:-1].replace('\\"', '"').replace("\\\n", ""), start)
        elif found.lastgroup == "name":
            yield _Token(word.lower() if word.lower() in _KEYWORDS else "name", word, start)
        elif word == "<" and (at := _html_end(text, start)) > start + 1:
            plain = re.sub("<[^<>]*>", " ", text[start + 1 : at - 1])
            yield _Token("name", " ".join(html.unescape(plain).split()), start)
        else:
            yield _Token(word, word, start)
    while True:
        yield _Token("end", "", len(text))


def _html_end(text: str, start: int) -> int:
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        depth += 1 if angle[0] == "<" else -1
        if not depth:
            return angle.end()
    return start + 1


class _Parser:
    """Collects nodes and edges in file order, with subgraphs and default attributes resolved."""

    def __init__(self, text: str) -> None:
        self.text, self.tokens = text, _tokens(text)
        self.next = next(self.tokens)
        self.nodes: dict[str, _Attributes] = {}
        self.edges: list[Row] = []
        self.cells = 0
        self.scopes: list[dict[str, _Attributes]] = [{"node": {}, "edge": {}}]

    def accept(self, *kinds: str) -> _Token | None:
        if self.next.kind not in kinds:
            return None
        taken, self.next = self.next, next(self.tokens)
        return taken

    def expect(self, *kinds: str) -> _Token:
        if taken := self.accept(*kinds):
            return taken
        wanted = {"name": "a name", "end": "nothing more"}.get(kinds[0], repr(kinds[0]))
        found = repr(self.next.text[:40]) if self.next.kind != "end" else "the file's end"
        line = line_at(self.text, self.next.offset)
        raise InputError(f"The DOT cannot be read: line {line} needs {wanted} before {found}.")

    def graph(self) -> None:
        self.accept("strict")
        self.expect("graph", "digraph")
        self.accept("name")
        self._block()

    def _block(self) -> list[str]:
        """Parse a block in braces, and return the nodes that the block names."""
        self.expect("{")
        limits.NESTING.enforce(len(self.scopes), "The file")
        self.scopes.append({kind: dict(values) for kind, values in self.scopes[-1].items()})
        named: list[str] = []
        while not self.accept("}"):
            if not self.accept(";"):
                named += self._statement()
        self.scopes.pop()
        return list(dict.fromkeys(named))

    def _statement(self) -> list[str]:
        if keyword := self.accept("graph", "node", "edge"):
            self.scopes[-1].get(keyword.kind, {}).update(self._attributes())
            return []
        first = self._name() if self.next.kind == "name" else None
        if first is not None and self.accept("="):
            self._name()
            return []
        groups = [self._group(first)]
        while self.accept("--", "->"):
            groups.append(self._group())
        attributes = self._attributes()
        for name in groups[0] if len(groups) == 1 else ():
            self.nodes[name].update(attributes)
        for sources, targets in pairwise(groups):
            limits.EDGES.enforce(len(self.edges) + len(sources) * len(targets), "The graph")
            self._count(
                len(sources) * len(targets) * (len(attributes) + len(self.scopes[-1]["edge"]))
            )
            for u, v in product(sources, targets):
                cells = {**self.scopes[-1]["edge"], **attributes, "source": u, "target": v}
                self.edges.append(Row(f"edge {u}–{v}", cells))
        return [name for group in groups for name in group]

    def _group(self, first: str | None = None) -> list[str]:
        if first is None and self.next.kind in ("subgraph", "{"):
            if self.accept("subgraph"):
                self.accept("name")
            return self._block()
        names = [self._node(self._name() if first is None else first)]
        while self.accept(","):
            names.append(self._node(self._name()))
        return names

    def _node(self, name: str) -> str:
        while self.accept(":"):  # Skip a port, as in `a:north`.
            self._name()
        if name not in self.nodes:
            self.nodes[name] = dict(self.scopes[-1]["node"])
            limits.NODES.enforce(len(self.nodes), "The graph")
            self._count(len(self.nodes[name]))
        return name

    def _count(self, cells: int) -> None:
        """Count attribute values against the limit. With defaults, a short file can have many."""
        self.cells += cells
        limits.TABLE_CELLS.enforce(self.cells, "With all its attributes, the graph")

    def _attributes(self) -> _Attributes:
        found = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self._name()
                value = self._name() if self.accept("=") else "true"
                found[key] = "" if value == r"\N" else re.sub(r"\\[nlr]", " ", value)
                self.accept(",", ";")
            limits.TABLE_COLUMNS.enforce(len(found), "The number of attributes")
        return found

    def _name(self) -> str:
        parts = [self.expect("name").text]
        while self.accept("+"):
            parts.append(self.expect("name").text)
        return "".join(parts)
