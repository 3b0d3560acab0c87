from fractions import Fraction

import pytest

import cover
from tests.formats.samples import FACILITY_LOCATION, SAMPLES, SET_COVER
from tests.support import INF, opened, parsed


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_each_format_is_recognised_by_its_content(name, encoding):
    instance = parsed(SAMPLES[name].replace("\n", "\r").encode(encoding), "no-extension")
    assert instance.edge_names == (["1–2", "2–3"] if name == "g.col" else ["a–b", "b–c"])
    assert [edge.weight for edge in instance.edges] == [Fraction(5, 2), 1]


def test_covers_own_format_has_defaults_and_guesses_nothing():
    instance = parsed(
        '{"format": "cover-instance", "version": 1, "extra": [1], "nodes": [{"id": 7, "cost": 3},'
        ' {"id": "b", "weight": 0.10000000000000000001}], "edges": [{"source": 7, "target": "b",'
        ' "length": 9}]}'
    )
    assert [node.weight for node in instance.nodes] == [0, Fraction(10**19 + 1, 10**20)]
    assert (instance.root, list(instance.edges)) == (7, [(7, "b", 1, INF)])


def test_newick_names_and_depth():
    assert parsed("(Homo sapiens,'it''s, so',witches'-broom,x,x);").names[1:4] == [
        "Homo sapiens",
        "it's, so",
        "witches'-broom",
    ]
    assert len(parsed("(" * 5000 + "a" + ")" * 5000 + ";").edges) == 5000


@pytest.mark.parametrize(
    ("text", "cost", "chosen"), [(SET_COVER, 5, ["S1", "S2"]), (FACILITY_LOCATION, 8, ["F1"])]
)
def test_or_library_files_are_reduced(text, cost, chosen):
    found = opened(text)
    result = cover.solve(found.snapshot.instance)
    back = found.reduction.carry_back(result)
    assert (result.cost, back.cost, back.chosen) == (cost, cost, chosen)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.json", '{"nodes": [\n{"id": "a"},]}', "line 2, column 13"),
        (
            "a.json",
            '{"nodes": [{"id": "a"}], "edges": [{"source": "a", "target": "z"}]}',
            r"edges\[0\].*'z'",
        ),
        ("a.json", '{"nodes": [{"id": "a"}, {"id": "a"}]}', r"second time, in nodes\[1\]"),
        ("a.json", '{"hello": 1}', "holds no graph"),
        ("a.graphml", "<graphml><graph>\n<node></graph>", "line 2"),
        ("a.graphml", '<!DOCTYPE x [<!ENTITY a "b">]><graphml/>', "entities"),
        ("a.gml", "graph [\n edge [ source 1 target 2 ] ]", "undefined source 1"),
        ("a.dot", "graph {\n a -- ; }", "line 2 needs a name before ';'"),
        ("a.nwk", "((a,b),\nc;", "line 2"),
        ("a.nwk", "(a:x,b);", "is 'x'"),
        ("a.gr", "p ds 2 1\n1 3\n", "line 2, node 3 is outside"),
        ("a.txt", "9 9\n1 2 3 4 5 6 7 8 9\n1\n", "fit none of the layouts"),
    ],
)
def test_a_broken_file_names_the_place(name, text, message):
    with pytest.raises(cover.InputError, match=f"{name}: .*{message}"):
        opened(text, name)
