"""Small trees as people type and save them. expected.tsv has their values."""

import csv
from fractions import Fraction

import pytest

import cover
from tests.support import TESTS

FOLDER = TESTS / "cases" / "files"
EXPECTED = list(csv.DictReader((FOLDER / "expected.tsv").read_text().splitlines(), delimiter="\t"))
CAUSES = {
    "contest-parent-array.txt": "looks like a count of nodes.*a list of parents",
    "d3-string-ids-index-links.json": r"links\[0\]\) names the unknown node '0'",
    "edge-table.csv.zip": "a zip archive.*Unpack it",
    "edge-table.ods": "OpenDocument.*Save it as",
    "edge-table.xls": "old or encrypted Office file.*Save it as",
    "gephi.gdf": "GDF.*Export it",
    "indented-outline.txt": "an indented outline.*Write each edge",
    "mermaid-labels.mmd": "Mermaid.*write each edge",
    "metis.graph": "METIS.*Write each node's number",
    "newick-negative-length.nwk": "Birch–Dale.*cannot be negative",
    "newick-stray-prefix.nwk": r"stray '\(' in line 1, column 3",
    "newick-stray-prefix.txt": r"stray '\(' in line 1, column 3",
    "nodes-then-edges-one-file.csv": "second table.*row 10.*--node-table",
    "pace-2018-steiner.gr": "Steiner.*E lines",
    "phyloxml.xml": "phyloXML.*Newick",
    "steinlib.stp": "Steiner.*E lines",
    "total-row.csv": "row 8, looks like a total",
    "xlsx-fraction-became-date.xlsx": "row 2.*a date.*0.5",
    "xlsx-node-table-beside.xlsx": "second table.*column 5",
    "xlsx-uncomputed-formula.xlsx": "row 2.*a formula with no saved value",
}


@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: row["file"])
def test_a_file_gives_its_values_or_a_refusal_with_the_cause(row):
    path = FOLDER / row["file"]
    if path.name in CAUSES:
        assert row["must"] == "read or refuse"
        with pytest.raises(cover.InputError, match=CAUSES[path.name]):
            cover.load(path)
        return
    instance = cover.load(path)
    assert {
        "nodes": len(instance.nodes),
        "edges": len(instance.edges),
        "edge_weight": sum(edge.weight for edge in instance.edges),
        "node_weight": sum(node.weight for node in instance.nodes),
        "optimum": cover.solve(instance).cost,
    } == {key: Fraction(value) for key, value in row.items() if key not in ("file", "must")}
