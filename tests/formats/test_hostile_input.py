"""Mutated input gives an instance or a clear error, and input past a limit is refused cheaply."""

import base64
import gzip
import io
import json
import random
import subprocess
import sys
import zipfile
import zlib

import pytest

import cover
from cover.base import limits
from cover.formats.address import Address
from cover.formats.json_text import parse_json
from cover.formats.link import unpack_payload
from cover.formats.recognition import open_link_payload
from cover.formats.result_json import read_result, result_document
from tests.formats.samples import FACILITY_LOCATION, SAMPLES, SET_COVER
from tests.formats.test_tables import GERMAN, SAVED_AS
from tests.support import ROOT, TESTS, awkward_instance, opened

SEEDS = {
    **{name: text.encode() for name, text in SAMPLES.items()},
    "scp.txt": SET_COVER.encode(),
    "cap.txt": FACILITY_LOCATION.encode(),
    "plain.txt": b"# title\na b 1\nb c 2,5\n",
    "german.csv": GERMAN.encode("utf-16"),
    "snapshot.json": (TESTS / "samples/v1/snapshot.json").read_bytes(),
    "solution.graphml": cover.trace(awkward_instance()).to_bytes("graphml"),
}
SPLINTERS = [
    *(bytes([mark]) for mark in b"\"'[]{}(),;:<>\\\n\t -.0\x00\xff"),
    *(b"null", b"true", b"[]", b"{}", b"1e999", b"-1", b"9" * 70, b"1/0", b"\\ud800", "²".encode()),
]


def mutations(data, count):
    rng = random.Random(len(data))
    for _ in range(count):
        mutant = data
        for _ in range(rng.randint(1, 3)):
            start = rng.randrange(len(mutant) + 1)
            end = rng.choice([start, start + 1, start + rng.randrange(12), len(mutant)])
            filling = rng.choice(
                [b"", rng.choice(SPLINTERS), data[rng.randrange(len(data)) :][:15]]
            )
            mutant = mutant[:start] + filling + mutant[end:]
        yield mutant


def outcomes(work, inputs):
    seen = set()
    for given in inputs:
        try:
            work(given)
            seen.add("opened")
        except cover.CoverError as error:
            assert len(str(error)) > 10
            seen.add("refused")
    return seen


def zipped(members):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return stream.getvalue()


def packed(data):
    return "1." + base64.urlsafe_b64encode(zlib.compress(data)).decode()


@pytest.mark.parametrize("name", SEEDS)
@pytest.mark.slow
def test_mutated_files(name):
    inputs = mutations(SEEDS[name], 600)
    assert outcomes(lambda data: opened(data, name), inputs) == {"opened", "refused"}


@pytest.mark.parametrize("path", sorted((TESTS / "cases/files").iterdir()), ids=lambda p: p.name)
@pytest.mark.slow
def test_mutated_saved_files(path):
    inputs = mutations(path.read_bytes(), 60)
    assert "refused" in outcomes(lambda data: opened(data, path.name), inputs)


def test_mutated_workbooks():
    whole = SAVED_AS["workbook"]
    with zipfile.ZipFile(io.BytesIO(whole)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    sheet = "xl/worksheets/sheet2.xml"
    inputs = [
        *mutations(whole, 60),
        *(zipped({**members, sheet: m}) for m in mutations(members[sheet], 120)),
    ]
    assert outcomes(opened, inputs) == {"opened", "refused"}


def test_mutated_links():
    payload = Address.in_link((TESTS / "samples/v1/link.txt").read_text()).payload
    outer = [mutant.decode("latin-1") for mutant in mutations(payload.encode(), 400)]
    inner = map(packed, mutations(unpack_payload(payload), 600))
    assert outcomes(open_link_payload, [*outer, *inner]) == {"opened", "refused"}


def test_mutated_results():
    instance = cover.load("multicut-relax")
    good = json.dumps(result_document(cover.solve(instance))).encode()

    def verify(data):
        cover.check(instance, read_result(parse_json(data.decode("latin-1"))))

    assert outcomes(verify, mutations(good, 1500)) == {"opened", "refused"}


def edge_weighing(weight):
    return f'{{"edges": [{{"source": 1, "target": 2, "weight": {weight}}}]}}'.encode()


TOO_MUCH = {
    "size.csv": lambda: b"a,b\n" * 13_000_000,
    "rows.csv": lambda: b"a,b\n" * 2_000_000,
    "columns.csv": lambda: b"a," * 5000 + b"b",
    "nested.json": lambda: b"[" * 5_000_000,
    "items.json": lambda: b"[" + b"[]," * 15_000_000 + b"[]]",
    "nested.gml": lambda: b"graph [" + b"a [" * 100_000,
    "nested.dot": lambda: b"graph " + b"{" * 5000,
    "defaults.dot": lambda: "graph {{ edge [{}] {{{n}}} -- {{{n}}} }}".format(
        " ".join(f"k{at}=1" for at in range(900)), n=" ".join(map(str, range(600)))
    ).encode(),
    "bomb.gz": lambda: gzip.compress(b"a b\n" * 15_000_000, 1),
    "list.py": lambda: b"[" + b"(1, 2), " * 300_000 + b"]",
    "product.dot": lambda: "graph {{ {{{0}}} -- {{{0}}} }}".format(
        " ".join(map(str, range(900)))
    ).encode(),
    "nodes.nwk": lambda: b"(" * 300_000,
    "nodes.gr": lambda: b"p ds 999999999999 1\n1 2\n",
    "exponent.json": lambda: edge_weighing("1e999999999"),
    "digits.json": lambda: edge_weighing("9" * 1_000_000),
    "denominators.txt": lambda: "".join(f"a{n} b 1/{10**40 + n}\n" for n in range(99)).encode(),
    "bomb.xlsx": lambda: zipped({"xl/a.xml": b" " * 60_000_000}),
    "link.txt": lambda: f"http://localhost/?s={packed(b' ' * 5_000_000)}".encode(),
}
UNDER_A_CAP = """
import resource, sys, cover
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
if sys.platform == "linux":
    resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))
for path in sys.argv[1:]:
    try:
        cover.load(path)
    except cover.LimitError as error:
        print(error)
"""


@pytest.mark.slow
def test_input_past_a_limit_is_refused_under_a_cap_on_time_and_memory(tmp_path):
    for name, make in TOO_MUCH.items():
        (tmp_path / name).write_bytes(make())
    command = [sys.executable, "-c", UNDER_A_CAP, *(str(tmp_path / name) for name in TOO_MUCH)]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT, check=False)
    assert done.returncode == 0, done.stderr
    for name, line in zip(TOO_MUCH, done.stdout.splitlines(), strict=True):
        assert name in line
        assert "past the limit of" in line


@pytest.mark.parametrize(
    ("limit", "work"),
    [
        ("DEMANDS", lambda i: cover.generate("path", 5, problem="multicut", demands=9)),
        ("PATH_EDGES", cover.solve),
        ("LP_PAIRS", cover.bounds),
        ("STRONG_LP_PAIRS", cover.bounds),
        ("TRACE_CHANGES", cover.trace),
        ("TRACE_STEPS", lambda i: cover.trace(i).steps),
        ("PLAYED_CHANGES", lambda i: cover.trace(i).to_bytes("html")),
        ("FRAMES", lambda i: cover.trace(i).to_bytes("gif")),
        ("FRAME_NODES", lambda i: cover.trace(i).to_bytes("pdf")),
    ],
)
def test_limits_on_work_are_enforced(monkeypatch, limit, work):
    instance = cover.load("multicut-tour")
    monkeypatch.setattr(limits, limit, limits.Limit(5, "things"))
    with pytest.raises(cover.LimitError, match="past the limit of 5 things"):
        work(instance)
