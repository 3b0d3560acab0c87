"""Set cover as lists: `set A 3: x y z` weighs 3, and `element x 5` has a penalty.

Elements are in the order in which they first come up, so `elements x y z` can set that.
"""

import re

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.source import Evidence, Source
from cover.formats.readers.typed_line import Line
from cover.formats.tables import Row, Tables, edge_row, table_of
from cover.model.problems import SET_COVER

KIND = "lists of sets"
_START = re.compile(r"(set|elements?)\b", re.IGNORECASE)
_SET = re.compile(r"set ([^\s:=]+)(?: \(?([^\s:=()]+)\)?)? ?[:=] ?\{?([^:={}]*)\}?", re.IGNORECASE)
_ELEMENT = re.compile(r"element ([^\s:=]+):?(?: (?:penalty )?(\S+))?", re.IGNORECASE)
_ELEMENTS = re.compile(r"elements(?: ?[:=] ?| )\{?([^:={}]*)\}?", re.IGNORECASE)


def has_own_lines(source: Source) -> bool:
    return any(_START.match(text) for _, text in source.lines)


def is_set_list(source: Source) -> Evidence:
    texts = [" ".join(text[:1000].split()) for _, text in source.lines[:20]]
    has_set = any(re.match(r"set [^:=]+[:=]", text, re.IGNORECASE) for text in texts)
    is_all = 2 * sum(bool(_START.match(text)) for text in texts) >= len(texts)
    return Evidence.SURE if has_set and is_all else Evidence.NONE


def read_set_lists(source: Source) -> Tables:
    limits.GRAPH_FILE_BYTES.enforce(len(source.text), "The file", " Save it as a table.")
    sets: dict[str, tuple[Row, list[str]]] = {}
    elements: dict[str, Row] = {}
    for number, text in source.lines:
        line, place = Line(text, number), f"line {number}"
        if found := _SET.fullmatch(line.text.rstrip(";")):
            if (name := line.name(found[1])) in sets:
                raise InputError(f"Line {number} lists the set {name} a second time.")
            sets[name] = Row(place, {"weight": found[2] or 1}), _listed(line, found[3], elements)
        elif found := _ELEMENTS.fullmatch(line.text):
            _listed(line, found[1], elements)
        elif found := _ELEMENT.fullmatch(line.text):
            name = line.name(found[1])
            if "penalty" in elements.get(name, Row("", {})).cells:
                raise InputError(f"Line {number} gives the element {name} a second penalty.")
            elements[name] = Row(
                place, {"node": name} | ({"penalty": found[2]} if found[2] else {})
            )
        else:
            raise InputError(f"Line {number} should be like 'set A 3: x y z' or 'element x 5'.")
    return _tables(sets, elements, source.uncommented[1])


def _listed(line: Line, text: str, elements: dict[str, Row]) -> list[str]:
    """Those that are new join the elements."""
    names = list(dict.fromkeys(map(line.name, re.findall(r"[^\s,;]+", text))))
    for name in names:
        elements.setdefault(name, Row(f"line {line.number}", {"node": name}))
    return names


def _tables(
    sets: dict[str, tuple[Row, list[str]]], elements: dict[str, Row], notes: list[str]
) -> Tables:
    prefix = ""
    while any(prefix + name in elements for name in sets):  # As where both are numbered.
        prefix += "S"
    nodes = [Row(row.place, {"id": prefix + name, **row.cells}) for name, (row, _) in sets.items()]
    nodes += [Row(row.place, {"id": name}) for name, row in elements.items()]
    edges = [
        edge_row(row.place, prefix + name, member, 0)
        for name, (row, members) in sets.items()
        for member in members
    ]
    tables = Tables(KIND, table_of(edges), table_of(nodes), is_native=True, problem=SET_COVER.key)
    tables.clients = table_of(elements.values())
    if prefix:
        notes = [*notes, f"A set and an element share a name, so each set's begins with {prefix}."]
    tables.notes = [f"Read as {KIND}.", *notes]
    return tables
