"""Read a Newick tree, such as `(a:1,b:2)c;`, in which c is the parent of a and b.

Cover has its own parser because the libraries that we tried recurse over the tree's depth, round
lengths to floats, or silently keep only the last word of a name.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.nested import distinct_ids
from cover.formats.readers.source import Evidence, Source
from cover.formats.tables import Row, Tables, table_of

# A token is a comment, a quoted name, a punctuation mark, white space or a word. A word may contain
# an apostrophe, but cannot begin with one.
_TOKEN = re.compile(
    r"\[[^\]]*+\]|'(?:[^']|'')*+'|\"[^\"\n]*+\"|[(),:;]|\s+|[^(),:;\[\]'][^(),:;\[\]]*|(.)"
)
_START = re.compile(r"(?:\s++|\[[^\]]*+\]|\d++)*+\(")
_TUPLES = re.compile(r"(?>(?:\s*+\([^():]*+\)\s*+[,;]?){2,})\s*")
_COUNT_LINE = re.compile(r"\A\s*\d+(?= *\n)")


@dataclass
class _Clade:
    parent: int | None
    line: int
    name: str = ""
    length: str | None = None
    is_closed: bool = False


def is_newick(source: Source) -> Evidence:
    text = source.text.rstrip()
    if not _START.match(text) or _TUPLES.fullmatch(text):
        return Evidence.NONE
    if text.endswith(";"):
        return Evidence.SURE
    if text.count("(") == 1 and not re.search(r":\d", re.sub("'[^']*'", "", text)):
        return Evidence.NONE
    # Without a semicolon the text could be edges as Python tuples, but those would repeat a name.
    leaves = re.findall(r"[(,]\s*([^(),:\s]+)", text)
    return Evidence.SOME if len(set(leaves)) == len(leaves) else Evidence.NONE


def read_newick(text: str, translation: Mapping[str, str] | None = None) -> Tables:
    """Read the first tree in the text. `translation` maps the leaves' numbers to their names."""
    limits.GRAPH_FILE_BYTES.enforce(len(text), "The file")
    # PHYLIP writes the number of trees on the first line.
    clades, rest = _parse(_COUNT_LINE.sub("", text))
    if len(clades) < 2 and not text.rstrip().endswith(";"):
        raise InputError("This is no Newick tree, which looks like '(a:1,b:2)c;'.")
    for clade in clades:
        if translation and not clade.is_closed:
            clade.name = translation.get(clade.name, clade.name)
    ids = distinct_ids([clade.name for clade in clades])
    nodes = [
        Row(f"line {clade.line}", {"id": node, **_label(clade, node)})
        for node, clade in zip(ids, clades)
    ]
    edges = [
        Row(f"line {clade.line}", {"source": ids[clade.parent], "target": node, **_length(clade)})
        for node, clade in zip(ids, clades)
        if clade.parent is not None
    ]
    notes = ["The file holds more than one tree; took the first."] if "(" in rest else []
    if rest.strip() and not notes:
        notes.append(f"Left out what follows the tree: {rest.strip()[:40]!r}.")
    return Tables("Newick", table_of(edges), table_of(nodes), root=ids[0], notes=notes)


def _label(clade: _Clade, node: str) -> dict[str, str]:
    return {"label": clade.name} if clade.name not in ("", node) else {}


def _length(clade: _Clade) -> dict[str, str]:
    return {"length": clade.length} if clade.length else {}


def _parse(text: str) -> tuple[list[_Clade], str]:
    clades, current, line = [_Clade(None, 1)], 0, 1
    for match in _TOKEN.finditer(text):
        token, clade = match[0], clades[current]
        if match[1]:
            raise InputError(f"The Newick tree has an unmatched {token} in line {line}.")
        if token == ";" and clade.parent is None:
            return clades, text[match.end() :]
        if token == "(" and not (clade.name or clade.is_closed or clade.length is not None):
            clades.append(_Clade(current, line))
            current = len(clades) - 1
        elif token == "," and clade.parent is not None:
            clades.append(_Clade(clade.parent, line))
            current = len(clades) - 1
        elif token == ")" and clade.parent is not None:
            current = clade.parent
            clades[current].is_closed = True
        elif token == ":" and clade.length is None:
            clade.length, clade.line = "", line
        elif token in ("(", ")", ",", ":", ";"):
            column = match.start() - text.rfind("\n", 0, match.start())
            raise InputError(
                f"The Newick tree has a stray '{token}' in line {line}, column {column}."
            )
        elif not token.startswith("["):
            _add_word(clade, token)
        line += token.count("\n")
        limits.NODES.enforce(len(clades), "The tree")
    if clades[current].parent is not None:
        raise InputError(f"The Newick tree ends in line {line} with a bracket still open.")
    return clades, ""


def _add_word(clade: _Clade, token: str) -> None:
    # Some programs wrap lines in the middle of a name or a number.
    quoted = token.startswith("'")
    word = token[1:-1].replace("''", "'") if quoted else token.replace("\n", "").strip()
    if re.fullmatch('".*"', token):
        word = token[1:-1]
    if clade.length is None:
        clade.name += word
    else:
        clade.length += word
