"""Read the first tree of a NEXUS file.

    TRANSLATE 1 ant, 2 bee;
    TREE first = (1:3,2:4);

The tree is in Newick format. TRANSLATE gives the names that the leaves' numbers stand for.
"""

import re

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.newick import read_newick
from cover.formats.tables import Tables

_QUOTED = r"'(?:[^']|'')*+'"
_COMMAND = re.compile(
    rf"(?:\s++|\[[^\]]*+\]?|#NEXUS)*+(\w*+)((?:{_QUOTED}|\[[^\]]*+\]?|[^;])*+)(;|\Z)", re.IGNORECASE
)
_WORD = re.compile(rf"\[[^\]]*+\]?|({_QUOTED}|[^\s,\[]++)")
_TREE_NAME = re.compile(rf"(?:{_QUOTED}|\[[^\]]*+\]?|[^=])*+=")


def read_nexus(text: str) -> Tables:
    limits.GRAPH_FILE_BYTES.enforce(len(text), "The file")
    translation: dict[str, str] = {}
    trees: list[tuple[int, int]] = []
    for command in _COMMAND.finditer(text):
        name, body = command[1].lower(), command[2]
        if name == "taxlabels" and not trees:
            taxa = _words(body)
            translation = {str(n): taxon for n, taxon in enumerate(taxa, 1) if str(n) not in taxa}
        elif name == "translate" and not trees:
            words = _words(body)
            if len(words) % 2:
                raise InputError(
                    "TRANSLATE must have pairs of a number and a name. Quote names with spaces."
                )
            translation = dict(zip(words[::2], words[1::2]))
        elif name in ("tree", "utree") and (start := _TREE_NAME.match(body)):
            trees.append((command.start(2) + start.end(), command.end()))
    if not trees:
        raise InputError("This NEXUS file has no TREE. Cover does not infer one from sequences.")
    # Put empty lines before the tree, so that error messages give the file's own line numbers.
    start_at, end_at = trees[0]
    tables = read_newick("\n" * text.count("\n", 0, start_at) + text[start_at:end_at], translation)
    tables.kind = "NEXUS"
    if len(trees) > 1:
        tables.notes.append(f"The file holds {len(trees)} trees; took the first.")
    return tables


def _words(text: str) -> list[str]:
    words = filter(None, _WORD.findall(text))
    return [word[1:-1].replace("''", "'") if word.startswith("'") else word for word in words]
