"""A reader takes a text only on evidence, and a refusal says what would settle it."""

from fractions import Fraction

import pytest

import cover
from cover import Columns
from tests.formats.samples import workbook
from tests.support import opened, parsed

FORK = {"A–B": 4, "A–C": 7, "B–D": 2}
NUMBERED = {"1–2": 4, "1–3": 7, "2–4": 2}


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("A: B(4), C(7)\nB: D(2)", FORK),
        ("A: B 4, C 7\nB: D 2", FORK),
        ("A: B 4\nA: C 7\nB: D 2", FORK),
        ("A,B 4\nA,C 7\nB,D 2", FORK),
        ("A B w=4\nA C w=7\nB D w=2", FORK),
        ("A B 4;\nA C 7;\nB D 2;", FORK),
        ("```csv\nA,B,4\nA,C,7\nB,D,2\n```", FORK),
        (",a,b,c,d\nA,0,4,7,0\nB,4,0,0,2\nC,7,0,0,0\nD,0,2,0,0", FORK),
        ("A to B 4\nA to C 7\nB to D 2", FORK),
        ("4 A B\n7 A C\n2 B D", FORK),
        ("A B 4 # first\nA C 7\nB -> D: 2", FORK),
        ("  from to  km\n0    A  B   4\n1    A  C   7\n2    B  D   2", FORK),
        ("id,name,under,km\n1,A,,\n2,B,1,4\n3,C,1,7\n4,D,2,2", {"B–A": 4, "C–A": 7, "D–B": 2}),
        ("{('A', 'B'): 4, ('A', 'C'): 7, ('B', 'D'): 2}", FORK),
        ("*Vertices 4\n1 A\n2 B\n3 C\n4 D\n*Arcs\n1 2 4\n*Edges\n1 3 7\n2 4 2", FORK),
        ("E 1 2 4\nE 1 3 7\nE 2 4 2", NUMBERED),
        ("1,1,2,4\n2,1,3,7\n3,2,4,2", NUMBERED),
        ("[[0 4 7 0]\n [4 0 0 2]\n [7 0 0 0]\n [0 2 0 0]]", NUMBERED),
        ("0 4 inf\n4 0 0\ninf 0 0", {"1–2": 4, "2–3": 0}),
        ("Bus 1 -> Bus 2\nBus 1 -> Bus 3 5", {"Bus 1–Bus 2": 1, "Bus 1–Bus 3": 5}),
        ("A -> B -> C\nB - D 2,5", {"A–B": 1, "B–C": 1, "B–D": Fraction(5, 2)}),
        ("x-1,x-2,3\nx-2,x-3,4", {"x-1–x-2": 3, "x-2–x-3": 4}),
        ("child_id,owner_id\nA\nB,A\nC,X", {"A–B": 1, "X–C": 1}),
        ("[[[0, 0], [0, 1], 3]]", {"[0, 0]–[0, 1]": 3}),
        ("1 2 4\n2 3 4\n1 3 5", {"1–2": 4, "2–3": 4, "1–3": 5}),
    ],
)
def test_other_spellings_of_the_same_kinds(text, edges):
    instance = parsed(text)
    assert dict(zip(instance.edge_names, (edge.weight for edge in instance.edges))) == edges


@pytest.mark.parametrize(
    "text",
    [
        "id,parent,weight\n1,,3\n2,1,4\n3,1,5",
        "3 2\n3 4 5\n1 2\n1 3",
        "3\n3\n4\n5\n1 2\n1 3",
        "1 2\n1 3\nnode 1 3\nnode 2 4\nnode 3 5",
        '{"id": 1, "weight": 3, "children": [{"id": 2, "weight": 4}, {"id": 3, "weight": 5}]}',
        workbook(
            A=[("n", "price"), (1, 3), (2, 4), (3, 5)], Edges=[("from", "to"), (1, 2), (1, 3)]
        ),
    ],
)
def test_the_nodes_get_their_weights(text):
    instance = parsed(text)
    assert [node.weight for node in instance.nodes] == [3, 4, 5]
    assert [edge.weight for edge in instance.edges] == [1, 1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Dear Bob,\nplease find the tree attached.\nRegards, Ann", "No name comes up twice"),
        ("The quick brown fox\njumps over the lazy dog", "prose or lists"),
        ("name,age\nAnn,30\nBob,25", "no two of 'name', 'age' hold names that join up"),
        ("node,weight\na,3\nb,4", "table of nodes.*--node-table"),
        ("x,y\n0.5,1.5\n2.5,0.25", "No name comes up twice"),
        ("a: 4\nb: 5", "Line 1 should be like"),
        ("a b 3\nb c 4\na 2\nb 5", "row 3, a number stands where"),
        ("A->B 4 km\nB->C 5 km", "Line 1 should be like"),
        ("5 4\n1 2 3\n2 3 4", "count of nodes.*Correct the count"),
        ("4 3\n1 2 1\n2 3 1\n2 4 1\n2\n1 4\n3 4", "row 5 seems to count a second list"),
        ("4 1\n1 2\n2 3\n2 4", "count of the 4 nodes"),
        (",A,B,C,D\nA,0,4,7,0\nB,4,0,0,1\nC,7,0,0,0", "square.*4 rows of up to 5 cells"),
        ("parent,children\na,b;c\nb,d;e", "row 2, 'b;c' looks like a list"),
        ("from,to,also\na,c,b\nb,d,e", "row 2, 'also' names a third node"),
        ("a b 3\n#b c 4\nc d 5", "Line 2 could be a comment"),
        ("from,to,edge_cost\na,b,4\nb,c,n/a\nc,d,5", r"b–c \(row 3\) is 'n/a'"),
        ("node,parent,node_weight\na,,1\nb,a,2\nTotal,,3", "row 4, looks like a total"),
        ('{"edges": [{"source": "a", "target": ["b", "c"]}]}', "one end is a list"),
        ('{"format": "cover-trees", "version": 1, "trees": []}', "My graphs, and choose Restore"),
        ("from,to,weight\na,b,5k\nb,c,3k\nc,d,200", r"\(row 2\) is '5k'"),
        ("[-1, 0, 0, 1]", "one flat list"),
        ("[('a', 'b', open('x'))]", "Line 1 has code"),
        ('{"a": {"b": {"d": {}}, "c": {}}}', "nested further"),
        ('{"nodes": [{"id": 1}, {"id": 2}], "connections": [[1, 2]]}', "holds no graph"),
        ("1 First\n2 Second\n#\n1 2 4", "Trivial Graph Format"),
        ("G = nx.Graph()\nG.add_edge(1, 2)", "a Python program"),
        ("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 4", "promises 2 entries"),
        (b"\x89PNG\r\n\x1a\n", "a picture"),
        (b"\x1f\x8b\x08", "gzip file is broken"),
    ],
)
def test_a_refusal_says_what_the_text_looks_like(text, cause):
    with pytest.raises(cover.InputError, match=cause):
        parsed(text)


@pytest.mark.parametrize(
    ("text", "advice", "choices"),
    [
        (
            "4 3\n0 1\n1 2\n1 3",
            "--format contest.*--format table",
            [{"format": "contest"}, {"format": "table"}],
        ),
        (
            "1: 2 3\n2: 4",
            "--format adjacency.*--format typed",
            [{"format": "adjacency"}, {"format": "typed"}],
        ),
        (
            "Boss,Worker\nAnn,Bo\nAnn,Cy",
            "--header, --no-header",
            [{"header": True}, {"header": False}],
        ),
        ("0,1,2\n1,2,5\n1,3,4", "--header, --no-header", [{"header": True}, {"header": False}]),
        (
            "1,2,3,9\n2,3,4,8\n3,4,5,7",
            "'column 1' and 'column 2', or 'column 2' and 'column 3'.*--source",
            [{"columns": Columns("1", "2")}, {"columns": Columns("2", "3")}],
        ),
    ],
)
def test_between_two_readings_the_named_choice_decides(text, advice, choices):
    with pytest.raises(cover.InputError, match=advice):
        parsed(text)
    first, second = (parsed(text, **choice).edge_names for choice in choices)
    assert first != second


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("from,to,km\na,b,4", "'km' for edge weights"),
        ("from,to,km,min\na,b,4,9", "Every edge weighs 1. Unused numbers: km, min."),
        ("a b 3 9\nb c 4 8", "Unused numbers: column 4."),
        (
            "from,to\nAsh,Inc.\nInc,Ｅlm\nElm,ash",
            "'Inc.' and 'Inc'; 'Ｅlm' and 'Elm'; 'Ash' and 'ash'.",
        ),
        ("from,to\nAsh,Elm\nElm,#NAME?", "spreadsheet's error: '#NAME?'"),
        ('graph { a -- b [label="6 min"]; b -- c [label="2min"] }', "unit 'min' of the numbers"),
        ('graph { a -- b [label="6 min"]; b -- c [label="2 h"] }', "Unused numbers: label."),
        ("from,to,speed\na,b,10 Gbps\nb,c,1 Gbps", "weighs 1. Unused numbers: speed."),
        ('graph { a -- b [label="$5"]; b -- c [label="$3"] }', "the unit '$'"),
        ('graph { a -- b [label="1,200 km"]; b -- c [label="3 km"] }', "Unused numbers: label."),
        ("from,to,km\na,b,1\nb,c,tbd\nc,d,3\nd,e,?\ne,f,4", "but row 3 has 'tbd'."),
        ("107 1 2 5\n104 1 3 6\n109 2 4 2\n112 6 7 1", "If 'column 1' holds the edges' ids"),
        ("id,parent,length\n1,,top\n2,1,4", "its 'length' is not used"),
        ("a b 3\nb c 4\nd", "Nodes with no edge: 1, such as 'd'."),
        ("a b 3\n# b c 4", "Skipped comments: 1, first in line 2."),
        ("id,parent,length\n1,,5\n2,1,4", "its 'length' is not used"),
        ("graph { a [size=2, price=3]; a -- b }", "Unused numbers on the nodes: size, price."),
        ("(a:1,b:2)c; and more", "Left out what follows the tree: 'and more'."),
        (workbook(A=[("from", "to"), (1, 2)], B=[("from", "to"), (2, 3)]), "Left out sheet 'B'."),
    ],
)
def test_what_is_taken_or_left_is_remarked_on(text, remark):
    assert remark in " ".join(opened(text, "a.nwk" if "and more" in remark else "a").notes)
