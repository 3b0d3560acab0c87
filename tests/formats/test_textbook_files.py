"""Files for the textbook's problems, as people and benchmarks write them."""

import csv
import io
import re
from fractions import Fraction

import openpyxl
import pytest

import cover
from cover.formats.readers.layouts import LAYOUTS
from cover.formats.recognition import File, read_file
from tests.support import TESTS, opened, parsed

FOLDER = TESTS / "cases/textbook-files"
CASES = list(csv.DictReader(io.StringIO((FOLDER / "expected.tsv").read_text()), delimiter="\t"))
# The true cause of each refusal. Every other file is read.
REFUSALS = {
    "sites-with-coordinates.csv": "Latitudes and longitudes",
    "capacity-table.csv": "no weights for the sites, and leaves the numbers in 'capacity'",
    "weights-above-matrix.txt": "could be the nodes' names or their weights",
    "loops.txt": "The loop at 2 \\(row 3\\) forces that node",
    "metis-format-0.graph": "a METIS graph",
    "numbered-columns.dat": "'set A 3: x y'",
    "n-e-s.dat": "'demand a c'",
    "one-terminal.txt": "a is the only terminal",
}


def open_case(case, content=None):
    path, side = FOLDER / case["file"], FOLDER / case["file"].replace(".csv", ".nodes.csv")
    nodes = read_file(side) if side != path and side.exists() else None
    root = "a" if case["file"] == "prize-table.csv" else None
    content = content or path.read_bytes()
    return parsed(content, path.name, problem=case["problem"], nodes=nodes, root=root)


def outline(instance):
    sizes = len(instance.nodes), len(instance.edges), len(instance.penalties)
    return *sizes, cover.solve(instance, algorithm="exact").cost


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_each_file_is_read_rightly_or_refused_with_its_cause(case):
    if cause := REFUSALS.get(case["file"]):
        assert "refuse" in case["must"]
        with pytest.raises(cover.InputError, match=cause):
            open_case(case)
    else:
        expected = tuple(Fraction(case[key]) for key in ("nodes", "edges", "demands", "optimum"))
        assert outline(open_case(case)) == expected


@pytest.mark.parametrize(
    "case",
    [c for c in CASES if c["file"].endswith(".csv") and c["must"] == "read"],
    ids=lambda case: case["file"],
)
def test_a_table_reads_the_same_from_a_workbook(case):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in csv.reader(io.StringIO((FOLDER / case["file"]).read_text())):
        book.active.append([int(cell) if cell.isdigit() else cell for cell in row])
    book.save(saved)
    assert open_case(case, saved.getvalue()) == open_case(case)


def layout_files():
    """The textbook files that are only numbers, by the title of the layout that reads each."""
    titles = {f"Read as {layout.title}." for layout in LAYOUTS}
    for case in CASES:
        if case["file"] not in REFUSALS and not case["file"].endswith(".csv"):
            text = (FOLDER / case["file"]).read_text()
            first = opened(text, case["file"], problem=case["problem"]).notes[0]
            yield from [case] * any(first.startswith(title) for title in titles)


def test_a_layout_is_refused_with_a_line_too_few_or_too_many():
    cases = list(layout_files())
    assert len(cases) == len([layout for layout in LAYOUTS if not layout.is_reduced])
    for case in cases:
        lines = (FOLDER / case["file"]).read_text().splitlines()
        for changed in (lines[:-1], [*lines, lines[-1]]):
            with pytest.raises(cover.InputError) as refusal:
                open_case(case, "\n".join(changed))
            assert "cut short" not in str(refusal.value)


def test_line_breaks_tell_two_layouts_with_as_many_numbers_apart():
    sites = "2 3\n9 5\n9 7\n"
    by_clients = parsed(sites + "1 1 2\n1 3 4\n1 5 6\n", problem="facility-location")
    assert [e.weight for e in by_clients.edges if e.source == "F1"] == [1, 3, 5]
    by_sites = parsed("2 4\n9 5\n9 7\n1 1 1 1\n1 2 3 4\n5 6 7 8\n", problem="facility-location")
    assert [e.weight for e in by_sites.edges if e.source == "F1"] == [1, 2, 3, 4]


SETS = "set A 3: x y\nset B 2: y z"
SITES = "site A 3: x=1 y=4\nsite B 5: x=2 y=1"


def meaning(instance):
    """Its weights and edges, whatever their order or direction."""
    weighs_edges = instance.problem != "set-cover"
    return (
        {str(node.id): node.weight for node in instance.nodes},
        {frozenset(map(str, edge[:2])): edge.weight * weighs_edges for edge in instance.edges},
        set(instance.demand_names),
    )


@pytest.mark.parametrize(
    ("problem", "plain", "text"),
    [
        ("set-cover", SETS, "A 3 x y\nB 2 y z"),
        ("set-cover", SETS, "elements,cost,set\nx y,3,A\ny z,2,B\n,5,Total"),
        ("set-cover", SETS, "z,y,x,cost,set\n0,1,1,3,A\n1,1,0,2,B"),
        (
            "facility-location",
            SITES.replace("A", "F1").replace("B", "F2"),
            "y,x,fixed cost\n4,1,3\n1,2,5",
        ),
        (
            "steiner-forest",
            "point a 0 0\npoint b 3 4\ndemand a b",
            "name,x,y\na,0,0\nb,3,4\nTotal,3,4",
        ),
        ("vertex-cover", "a b 4\nb c 3", "a b 4 0.5 7\nb c 3 0.25 8"),
        ("set-cover", SETS, "set,cost,elements\nA,3,x,y\nB,2,y,z"),
        ("set-cover", SETS, "Set;Elements;Cost (€)\nA;{x, y};3\nB;{y, z};2"),
        ("set-cover", SETS, "set,cost,members\nA,3,x y\nB,2,y z"),
        ("set-cover", SETS, "element,A,B\nx,x,\ny,x,x\nz,,x\ncost,3,2"),
        ("set-cover", SETS, "element,set,cost\nx,A,3\ny,A,3\ny,B,2\nz,B,2"),
        ("set-cover", SETS, "U = {x, y, z}\nA = {x, y}\nB = {y, z}\ncosts = [3, 2]"),
        ("set-cover", "set S1: 1 2\nset S2: 2 3", "universe = {1, 2, 3}\nsets = [{1, 2}, {2, 3}]"),
        ("set-cover", "set S1: x y\nset S2: y z", ",S1,S2\nx,1,0\ny,1,1\nz,0,1"),
        (
            "facility-location",
            SITES,
            "site,client,cost,opening cost\nA,x,1,3\nA,y,4,3\nB,x,2,5\nB,y,1,5",
        ),
        ("facility-location", SITES, "site,cost,x,y\nA,3,1,4\nB,5,2,1"),
        ("facility-location", SITES, "site,cost,lat,lon,x,y\nA,3,50,9,1,4\nB,5,51,8,2,1"),
        (
            "facility-location",
            "site A 0 0 3\nclient c 3 4",
            "name,x,y,opening cost\nA,0,0,3\nc,3,4,",
        ),
        (
            "facility-location",
            "site A 0 0 3\nclient c 3 4",
            "name;type;x;y;cost\nA;site;0;0;3\nc;client;3,0;4;0",
        ),
        ("steiner-forest", "1 2 5\n2 3 7\n1 3 4", "x,y,w\n1,2,5\n2,3,7\n1,3,4"),
        ("steiner-forest", "a b 4\nb c 3", "source,target,cost,capacity\na,b,4,90\nb,c,3,80"),
        ("steiner-forest", "a b 1\nb c 1", "source,target,capacity\na,b,90\nb,c,80"),
        ("vertex-cover", "a b 4\nb c 3", "from,to,length,lanes\na,b,4,2\nb,c,3,1"),
    ],
)
def test_another_form_means_the_same(problem, plain, text):
    assert meaning(parsed(text, problem=problem)) == meaning(parsed(plain, problem=problem))


@pytest.mark.parametrize(
    ("problem", "text", "cause"),
    [
        ("set-cover", "set,element,cost\nA,x,3\nA,y,4", "A has 3 under 'cost' in row 2, but 4"),
        ("set-cover", "A = {x, y}\nB = {y}\ncosts = [3]", "2 sets, but 1 costs"),
        ("set-cover", '{"A": [1, 2], "B": [2, null]}', "write lines like"),
        ("set-cover", ",p,q,r\nx,1,0,1\ny,1,1,0", "whether its rows are the sets"),
        ("set-cover", "1 0 1 1\n0 1 1 0\n1 1 0 0", "'set A 3: x y'"),
        ("facility-location", "name,x,y\nA,1,2\nB,3,4", "not told apart as sites and clients"),
        ("steiner-forest", "city,lat,lon\nAyr,55.4,-4.6\nBude,50.8,-4.5", "not in a plane"),
        ("steiner-forest", "Ayr 13 27\nBude 43 67\nCork 73 27", "a header like name,x,y"),
        ("steiner-forest", "DIMENSION: 1\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 5 5", "GEO"),
        ("steiner-forest", "DIMENSION: 2\nNODE_COORD_SECTION\n1 5 5\nEOF", "states 2 cities"),
        ("eds", (FOLDER / "rail.txt").read_text(), "Choose that problem \\(--problem set-cover"),
        (
            "steiner-forest",
            "SECTION Graph\nNodes 2\nEdges 1\nE 1 2\nEND\nSECTION Terminals\nT 1 -3\nT 2 4\nEND",
            "maximum-weight connected subgraph",
        ),
        ("eds", "id,parent,cost\na,,tbd\nb,a,2\nc,a,3", "node a \\(row 2\\) is 'tbd'"),
    ],
)
def test_a_refusal_names_its_cause(problem, text, cause):
    with pytest.raises(cover.InputError, match=cause):
        parsed(text, problem=problem)


@pytest.mark.parametrize(
    ("problem", "cost"),
    [("vertex-cover", 2), ("set-cover", 5), ("steiner-forest", 7), ("facility-location", 8)],
)
def test_the_lines_that_a_refusal_shows_state_that_problem(problem, cost):
    with pytest.raises(cover.InputError, match="write lines like") as refusal:
        parsed("1 2 3 4 5\n2 3 4 5 6\n7 8 5 6 7", problem=problem)
    lines = re.findall(r"'([^']+)'", str(refusal.value).partition("write lines like")[2])
    instance = parsed("\n".join(lines), problem=problem)
    assert (instance.problem, len(lines) in (2, 3)) == (problem, True)
    assert cover.solve(instance).cost == cost


def test_the_advice_on_a_loop_forces_its_node():
    instance = parsed("a b\nb new\nnode new inf\nnode a 1\nnode b 5", problem="vertex-cover")
    assert cover.solve(instance).nodes == ["b"]


def test_a_column_that_the_user_picks_is_taken_whatever_its_name():
    sites = File("sites.csv", b"site,capacity\nA,7")
    columns = cover.Columns(node_weight="capacity")
    instance = parsed("site,client\nA,x", problem="facility-location", nodes=sites, columns=columns)
    assert instance.nodes[0].weight == 7
