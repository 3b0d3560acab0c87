"""Small trees as people type and save them. expected.tsv has their values."""

import csv
from fractions import Fraction

import pytest

import cover
from cover.formats.recognition import File
from tests.support import TESTS, opened, parsed

FOLDER = TESTS / "cases" / "files"
EXPECTED = list(csv.DictReader((FOLDER / "expected.tsv").read_text().splitlines(), delimiter="\t"))
CAUSES = {
    "adjacency-neighbour-weight-pairs.txt": "lists of neighbours.*one edge in each row",
    "contest-n-and-two-parameters.txt": "count of the 7 nodes. Delete it",
    "matrix-one-bad-cell.csv": "'#REF!' in row 4, column 4, which is no number",
    "outline-in-columns.csv": "an outline. Write one edge in each row",
    "parent-column-some-unlisted.csv": "Row 8 .* nothing under 'Mentor'.*or delete it",
    "parent-table-root-cost-error.csv": r"node Ash \(row 2\) is '#DIV/0!'",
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
    "phyloxml.xml": "phyloXML.*Newick",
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
    if "remark" in row["must"]:
        assert "'Birch' and 'birch'" in " ".join(opened(path.read_bytes()).notes)
    else:
        is_steiner = "stein" in path.name  # Its listed optimum is the dominating set's too.
        assert_values(cover.load(path, problem="eds" if is_steiner else None), row)


@pytest.mark.parametrize(
    ("name", "slip", "mended"),
    [
        ("contest-n-and-two-parameters.txt", "7 3 2\n", ""),
        ("matrix-one-bad-cell.csv", "#REF!", "0"),
        ("name-differs-in-case.csv", "birch", "Birch"),
        ("parent-column-some-unlisted.csv", "90,Lone,\n93,Solo,\n", ""),
        ("parent-table-root-cost-error.csv", "#DIV/0!", "5"),
    ],
)
def test_following_the_advice_gives_the_graph(name, slip, mended):
    (row,) = (row for row in EXPECTED if row["file"] == name)
    text, options = (FOLDER / name).read_text().replace(slip, mended), {}
    if "Lone" in slip:
        options["nodes"] = File("nodes.csv", b"name\nLone\nSolo")
    if "DIV" in slip:
        row = row | {"node_weight": 28, "optimum": 12}
    assert_values(parsed(text, **options), row)


def assert_values(instance, row):
    assert {
        "nodes": len(instance.nodes),
        "edges": len(instance.edges),
        "edge_weight": sum(edge.weight for edge in instance.edges),
        "node_weight": sum(node.weight for node in instance.nodes),
        "optimum": cover.solve(instance).cost,
    } == {key: Fraction(value) for key, value in row.items() if key not in ("file", "must")}
