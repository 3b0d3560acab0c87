"""A tree comes back the same from each spelling, or is refused. It never comes back as another."""

import random
from collections import Counter

import pytest

import cover
from cover.formats.edge_text import read_edge_text
from tests.formats.spellings import NUMBERED, UNWEIGHTED, WEIGHTED, Tree, table
from tests.support import opened, parsed

SPELLINGS = {**WEIGHTED, **UNWEIGHTED, **NUMBERED}
AWKWARD = [
    *("New York", "Bus 2", "Baden-Baden", "O'Hare", "a,b", "x;y", "10:30", "Zürich", "北京"),
    *("NA", "null", "01", "0", "1", "2", "1.0", "-1", "2e3", "inf", "#1", "(x)", "a->b", "50%"),
    *("node", "demand", "from", "id", "total", "root", "p", "c", "V1"),
]
WORDS = ["Ash", "Birch", "Cedar", "Dale", "Elm", "Fern", "Glen", "Holt", "Ivy"]
NAMES = {
    "words": lambda rng, n: rng.sample(WORDS, n),
    "letters": lambda rng, n: rng.sample("abcdepuvw", n),
    "from 0": lambda rng, n: [str(at) for at in range(n)],
    "from 1": lambda rng, n: [str(at + 1) for at in range(n)],
    "numbers": lambda rng, n: list(map(str, rng.sample(range(12), n))),
    "awkward": lambda rng, n: rng.sample(AWKWARD, n),
}
TREES = 150


def random_tree(seed):
    rng = random.Random(seed)
    kind = list(NAMES)[seed % len(NAMES)]
    names = NAMES[kind](rng, rng.randint(2, 9))
    order = rng.choice([names, rng.sample(names, len(names))])
    edges = [(rng.choice(order[:at]), v, rng.randint(1, 9)) for at, v in enumerate(order) if at]
    return kind, Tree(names, rng.choice([edges, rng.sample(edges, len(edges))]))


def wanted(tree, spelling):
    edges = tree.numbered if spelling in NUMBERED else tree.edges
    return {frozenset((str(u), str(v))): 1 if spelling in UNWEIGHTED else w for u, v, w in edges}


def outcome(read, tree, spelling):
    try:
        instance = read(SPELLINGS[spelling](tree))
    except cover.InputError:
        return "refused"
    names = instance.names
    found = {
        frozenset((names[u], names[v])): e.weight
        for (u, v), e in zip(instance.ends, instance.edges)
    }
    is_same = (found, len(names)) == (wanted(tree, spelling), len(tree.names))
    return "same" if is_same and not any(node.weight for node in instance.nodes) else "other"


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.slow
def test_a_random_tree_comes_back_or_is_refused(spelling):
    tally = Counter()
    for seed in range(TREES // (5 if spelling == "workbook" else 1)):
        kind, tree = random_tree(seed)
        found = outcome(parsed, tree, spelling)
        assert found != "other", SPELLINGS[spelling](tree)
        assert found == "same" or kind != "words" or len(tree.names) < 4, SPELLINGS[spelling](tree)
        tally[found] += 1
    # Above numeric names, the header 0,1,2 is an edge for all that one can tell.
    assert tally["same"] > (0.4 if spelling == "pandas with no index" else 3) * tally["refused"]


# In the box, two words are always an edge.
@pytest.mark.parametrize(
    "spelling", sorted(SPELLINGS.keys() - {"gzip", "workbook", "plain, with a title"})
)
def test_the_editors_text_box_takes_the_same_spellings(spelling):
    def read(text):
        text = text.decode() if isinstance(text, bytes) else text
        return read_edge_text(text.replace("\r", ""), cover.Instance([], []))[0]

    for seed in range(36):
        kind, tree = random_tree(seed)
        found = outcome(read, tree, spelling)
        is_easy = kind == "words" and len(tree.names) > 3
        assert found == "same" or (found == "refused" and not is_easy), SPELLINGS[spelling](tree)


def test_a_column_of_ids_in_any_order_is_no_end():
    tally = Counter()
    for seed in range(600):
        (kind, tree), rng = random_tree(seed), random.Random(seed)
        if kind in ("words", "from 0", "from 1") and len(tree.edges) > 2:
            ids = rng.sample(range(rng.choice([10, 40])), len(tree.edges))
            text = table([(at, u, v, w + 0.5) for at, (u, v, w) in zip(ids, tree.edges)], " ")
            try:
                instance, notes = (read := opened(text)).snapshot.instance, " ".join(read.notes)
            except cover.InputError as refusal:
                instance, notes = None, str(refusal)
            is_right = instance and instance.edge_names == [f"{u}–{v}" for u, v, _ in tree.edges]
            tally[bool(is_right)] += 1
            assert is_right or "'column 2' and 'column 3'" in notes, text
            picked = parsed(text, columns=cover.Columns("2", "3"))
            assert [edge.weight for edge in picked.edges] == [w + 0.5 for *_, w in tree.edges]
    assert tally[True] > 2 * tally[False]


@pytest.mark.parametrize("slip", ["#REF!", "4o"])
@pytest.mark.parametrize("spelling", sorted({*WEIGHTED, *NUMBERED} - {"gzip", "workbook"}))
def test_one_bad_cell_is_named_and_changes_no_columns_meaning(spelling, slip):
    for seed in range(0, 90, len(NAMES)):
        tree = random_tree(seed)[1]
        if len(tree.edges) < 5:
            continue
        at = seed % len(tree.edges)
        edges = [(u, v, 777 if e == at else w) for e, (u, v, w) in enumerate(tree.edges)]
        text = SPELLINGS[spelling](tree._replace(edges=edges))
        text = (text.decode() if isinstance(text, bytes) else text).replace("777", slip)
        with pytest.raises(cover.InputError, match=rf"{slip}|[Ll]ine \d|[Rr]ow \d|at \(\d+, \d"):
            opened(text)
