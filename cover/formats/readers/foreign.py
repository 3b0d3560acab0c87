"""Recognise formats that Cover does not read, and tell the user how to convert each format."""

import io
import re
import zipfile
from contextlib import suppress

from cover.base.errors import InputError

_AS_TABLE = "Save its edges as a table, with a line like 'a,b,3' for each."
_UNPACK = "Unpack it, and open the file inside."
_NO_PICTURES = "Cover cannot see a tree in it. Draw the tree, or type its edges."
_BINARY = {
    b"\xd0\xcf\x11\xe0": ("an old or encrypted Office file", "Save it as .xlsx or .csv."),
    **dict.fromkeys(
        (b"BZh9", b"\xfd7zXZ", b"7z\xbc\xaf", b"Rar!\x1a", b"(\xb5/\xfd"), ("an archive", _UNPACK)
    ),
    **dict.fromkeys(
        (b"\x89PNG", b"\xff\xd8\xff", b"GIF89a", b"%PDF-"), ("a picture or a PDF", _NO_PICTURES)
    ),
    **dict.fromkeys(
        (b"\x80\x04\x95", b"\x80\x05\x95"), ("a Python pickle", "Write it with nx.write_graphml.")
    ),
    b"\x93NUMPY": ("a numpy array", "Write it with numpy.savetxt."),
    b"MATLAB ": ("a MATLAB file", "Write the matrix with writematrix."),
    **dict.fromkeys((b"RDX", b"X\n\0\0"), ("saved R data", "Write it with write.csv.")),
    b"PAR1\x15": ("a Parquet file", "Write it as CSV."),
    b"SQLite format": ("an SQLite database", _AS_TABLE),
}
_TEXT = {
    r"\A\s*(```\w*\s*)?(graph|flowchart) +(TD|TB|BT|LR|RL)\b(?!\s*\{)": (
        "a Mermaid diagram",
        "Delete its first line and write each edge like 'a -> b: 3', or use DOT.",
    ),
    r"\A\s*@startuml": ("a PlantUML diagram", "Write each edge like 'a -> b: 3'."),
    r"\A\s*nodedef>": ("Gephi's GDF", "Export it from Gephi as GEXF or GraphML."),
    r"\A\s*dl[ ,]+n *=": ("UCINET's DL", "Export it as Pajek or GraphML."),
    r"\A\s*LEDA\.GRAPH": ("a LEDA graph", _AS_TABLE),
    r"\A>>(graph|sparse)6<<": ("graph6", "Convert it with nx.read_graph6 and nx.write_graphml."),
    r"\A\s*\{\\rtf": ("rich text (RTF)", "Save it as plain text."),
    r"\\begin\{(tikzpicture|forest|tabular)\}": ("LaTeX", _AS_TABLE),
    r"\A\s*<[?!\w][\s\S]*<(phyloxml|nexml|nex:nexml)\b": (
        "phyloXML or NeXML",
        "Save it as Newick.",
    ),
    r"\A\s*(<[?!][^>]*>\s*)*<(svg|mxfile|mxGraphModel)\b": ("a drawing", _NO_PICTURES),
    r"\A\s*(<[?!][^>]*>\s*)*<(html|table|head|body)\b": (
        "a web page",
        "Copy its table and paste that, or download the raw file.",
    ),
    r"\A\s*<(\?xml|!DOCTYPE)": ("XML, but neither GraphML nor GEXF", "Export it as one of them."),
    r"^(import \w|from \w+ import|def \w+\(|\w+\.add_\w*edges?\w*\()": (
        "a Python program",
        "Cover runs none. Give just the list of edges, or write the graph with nx.write_graphml.",
    ),
    r"^[│| ]*(├─|└─|\|-- |`-- )\S* ?\w": ("a tree drawn in text", _AS_TABLE),
    r"\A(---\n)?(#.*\n)*(\w+: .*\n)*(nodes|edges|links|children): *\n *- (\w+:|[\[{])": (
        "YAML",
        "Save it as JSON.",
    ),
}
_LOOKED_AT = 5000


def refuse_foreign_bytes(data: bytes) -> None:
    for start, (name, way_out) in _BINARY.items():
        if data.startswith(start):
            raise _refusal(name, way_out)


def refuse_foreign_archive(data: bytes) -> None:
    names: list[str] = []
    with suppress(Exception), zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()  # The workbook reader reports a broken archive.
    if "content.xml" in names:
        raise _refusal("an OpenDocument file", "Save it as .xlsx or .csv.")
    if any(name.startswith(("word/", "ppt/", "Index/")) for name in names):
        raise _refusal("a document", "Copy its table and paste that, or save it as .csv.")
    if names and not any(name.startswith("xl/") for name in names):
        raise _refusal("a zip archive", _UNPACK)


def foreign_text(text: str) -> InputError | None:
    top = text[:_LOOKED_AT]
    for pattern, (name, way_out) in _TEXT.items():
        if re.search(pattern, top, re.MULTILINE | re.IGNORECASE):
            return _refusal(name, way_out)
    if _is_metis(text):
        return _refusal(
            "a METIS graph",
            "Write each node's number before its line, like '1: 2 5', and delete the first line.",
        )
    if _is_tgf(text):
        return _refusal("the Trivial Graph Format", "Keep just the lines after the #.")
    if _is_outline(top):
        return _refusal("an indented outline", "Write each edge like 'parent -> child'.")
    return None


def _is_metis(text: str) -> bool:
    """Return whether the text is a METIS graph: `n m`, then a line of neighbours for each node."""
    if not (counts := re.match(r"(%.*\n)* *(\d{1,6}) +([1-9]\d{0,6})( +0{1,3})? *\n", text)):
        return False
    lines = [line.split() for line in text[counts.end() :].rstrip().split("\n")]
    arcs = {(str(node), other) for node, line in enumerate(lines, 1) for other in line}
    is_counted = (len(lines), len(arcs)) == (int(counts[2]), 2 * int(counts[3]))
    return is_counted and arcs == {(v, u) for u, v in arcs}


def _is_tgf(text: str) -> bool:
    """Return whether the text is in Trivial Graph Format: nodes, a line with #, and then edges."""
    above, mark, below = text.partition("\n#\n")
    ids = [line.split()[0] for line in above.split("\n") if line.strip()] if mark else []
    ends = {end for line in below.split("\n") for end in line.split()[:2]}
    return bool(ends) and len(set(ids)) == len(ids) and ends <= set(ids)


def _is_outline(text: str) -> bool:
    """Return whether the lines have different indents and no name comes up twice."""
    lines = [line for line in text.split("\n") if line.strip()]
    indents = {len(line) - len(line.lstrip()) for line in lines}
    names = re.findall(r"[^\W\d]\w*", text)
    is_plain = not re.search(r"[,;:(){}\[\]<>|]|\S\t", text)
    return len(indents) > 1 and is_plain and len(set(names)) == len(names) >= len(lines) > 2


def _refusal(name: str, way_out: str) -> InputError:
    return InputError(f"This looks like {name}, which Cover does not read. {way_out}")
