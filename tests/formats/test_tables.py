from fractions import Fraction

import pytest

from cover import Columns, InputError
from cover.formats.recognition import File
from tests.formats.samples import workbook
from tests.support import INF, opened, parsed

CLEAN = "source,target,weight\nZürich,NA,2.5\nNA,null,1250\nnull,01,0.125\n01,1,3\n"
EDGES = [
    ("Zürich", "NA", Fraction(5, 2)),
    ("NA", "null", 1250),
    ("null", "01", Fraction(1, 8)),
    ("01", "1", 3),
]
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
BARE = CLEAN.partition("\n")[2]


SAVED_AS = {
    "clean": CLEAN,
    **{
        name: CLEAN.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac_roman")
    },
    "decomposed": CLEAN.replace("ü", "u\u0308"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "bare cr": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "padded": CLEAN.replace(",", " , "),
    "decimal commas": GERMAN,
    "grouped thousands": GERMAN.replace("1250", "1.250"),
    "sep line": f"sep=;\n{GERMAN}",
    "spaces and decimal commas": GERMAN.replace(";", " "),
    "titles and empty rows": "Lines, 2026\nby the grid office,,\n,,\n"
    + CLEAN.replace("\n", "\n\n"),
    "other names": CLEAN.replace("source,target,weight", "FROM,To,Length (km)"),
    "unknown ends": CLEAN.replace("source,target", "here,there"),
    "no header": BARE,
    "no header, a title": f"My tree\n\n{BARE}",
    "plain text": "# a comment\n" + BARE.replace(",", "   "),
    "plain text, a title": "Edges of my small tree\n\n" + BARE.replace(",", " "),
    "commented header": "# " + CLEAN.replace(",", " "),
    "workbook": workbook(
        Notes=[["see Data"]],
        Data=[
            ["Lines"],
            [],
            [None, "parent", "child", "cost"],
            *([None, u, v, float(w)] for u, v, w in EDGES),
        ],
    ),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_table_reads_the_same_however_it_was_saved(form):
    assert [edge[:3] for edge in parsed(SAVED_AS[form]).edges] == EDGES


@pytest.mark.parametrize("encoding", ["cp1251", "gb18030"])
def test_a_guessed_encoding_is_reported_and_can_be_overridden(encoding):
    names = ["Москва", "Новгород", "Казань"] if encoding == "cp1251" else ["北京", "上海", "广州"]
    data = "from,to\n{},{}\n{},{}\n".format(*names[:2], *names[1:]).encode(encoding)
    assert "not UTF-8" in " ".join(opened(data).notes)
    assert parsed(data, encoding=encoding).names == names


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,cost\na,b,1\nb,c,-4\n", r"edge b–c \(row 3\) is -4"),
        ("a b x\nb c 2\n", r"edge a–b \(row 1\) is 'x'"),
        ("from,to\na,b\nc,\n", r"Row 3 \(c\) has nothing under 'to'"),
        ('from,to,cost\na,b,"1,234"\n', "In row 2, the mark in 1,234"),
        ("from,to,cost\na,b,1,5\n", "Row 2 has 4 cells, but the header has 3"),
        ('from,to\n"a,b\nc,d\n', "Row 2 .* quotes"),
        ("from,to\n", "no nodes and no edges"),
        (" \n", "empty"),
        ("from,to\nü,ö\nä,é\n".encode() + b"\xe9,a\n", "not valid utf-8 text, in line 4"),
        (workbook(Edges=[["from", "to", "cost"], ["a", "b", "=1+1"]]), r"row 2 .* is '=1\+1'"),
        (b"\xd0\xcf\x11\xe0 and so on", r"Save it as \.xlsx"),
    ],
)
def test_a_doubtful_table_names_the_row_and_the_cause(text, message):
    with pytest.raises(InputError, match=f"file.txt: .*{message}"):
        opened(text)


def test_notes_say_what_was_taken_merged_and_dropped():
    result = opened("fb,tb,r,dist\n1,2,9,5\n2,1,9,3\n2,2,9,1\n2,3,9,\n")
    assert [edge[:3] for edge in result.snapshot.instance.edges] == [("2", "1", 3), ("2", "3", 1)]
    for words in (
        "'fb' for one end",
        "'dist' for edge weights",
        "Merged 1 parallel",
        "Dropped 1 loop: 2–2",
        "first in row 5",
    ):
        assert words in " ".join(result.notes)


def test_columns_can_be_picked_by_name_or_number():
    text = "id,a,b,R,cost\n1,x,y,7,2\n"
    picked = parsed(text, columns=Columns(source="2", target="B", weight="r", penalty="cost"))
    assert list(picked.edges) == [("x", "y", 7, 2)]
    assert parsed(text, columns=Columns(source="a", target="b", weight="none")).edges[0].weight == 1
    with pytest.raises(InputError, match=r"no column 'km'.*id, a, b, R, cost"):
        parsed(text, columns=Columns(weight="km"))


@pytest.mark.parametrize(
    "text", ["u v\nv w\n", "1 2\n2 3\n3 4\n4 5\n", "p q 3 4\nq r 1 1\n", "root,1\n1,2\n"]
)
def test_a_first_edge_is_not_mistaken_for_a_header(text):
    assert len(parsed(text).edges) == text.count("\n")


def test_a_header_of_unknown_words_can_be_declared():
    assert parsed("Boss,Worker\nAnn,Bo\n", header=True).names == ["Ann", "Bo"]


def test_a_parent_table_names_its_root():
    instance = parsed("id,parent\nb,a\na,\nc,a\n")
    assert (instance.root, len(instance.edges)) == ("a", 2)


def test_node_and_demand_tables_in_files_or_sheets():
    sides = {
        "nodes": File("n.csv", b"Node;Cost\na;1,5\nb;2\n"),
        "demands": File("d.txt", b"a c 7\nb c\n"),
    }
    from_files = parsed("a b\nb c\n", **sides)
    assert [node.weight for node in from_files.nodes] == [Fraction(3, 2), 2, 0]
    assert (from_files.problem, from_files.penalties) == ("multicut", [7, INF])
    sheets = {
        "Nodes": [["id", "weight"], ["a", 1.5], ["b", 2]],
        "Edges": [["a", "b"], ["b", "c"]],
        "Demands": [["from", "to", "penalty"], ["a", "c", 7], ["b", "c"]],
    }
    assert parsed(workbook(**sheets)) == from_files
    with pytest.raises(
        InputError, match=(r"row 1 of the table of demands\) names the unknown node 'z'")
    ):
        parsed("a b\n", demands=File("d.txt", b"a z\n"))
