import json
import re
from fractions import Fraction

import pytest

import cover
from cover.cli import main
from tests.support import TESTS

CASES = TESTS / "cases" / "named"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def call(*words, status=0):
        assert main(list(map(str, words))) == status
        out, err = capsys.readouterr()
        return [json.loads(line) for line in out.splitlines()] if "--json" in words else out + err

    return call


def test_solve_prints_a_line_a_file_and_goes_on_after_a_bad_one(run):
    cut, missing, eds = run(
        "solve", "multicut-relax", "nowhere", CASES / "eds-lp-gap.json", "--json", status=2
    )
    assert (cut["edges"], cut["cost"], cut["verified"]) == ([["a", "b"]], "10", True)
    assert sum(map(Fraction, cut["dual"]["xi"])) == Fraction(cut["lower_bound"])
    assert ["b", 1, "1"] in cut["dual"]["mu"]
    assert "nowhere" in missing["error"]
    assert (eds["cost"], eds["lower_bound"]) == ("3", "3")


@pytest.mark.parametrize("example", ["multicut-chain", "eds-tour", "eds-with-cycles"])
def test_verify_accepts_what_solve_prints_and_refuses_a_lie(run, tmp_path, example):
    (result,) = run("solve", example, "--json")
    (path := tmp_path / "result.json").write_text(json.dumps(result))
    assert run("verify", example, path).startswith("Verified")
    path.write_text(json.dumps({**result, "cost": "1"}))
    assert "given as 1" in run("verify", example, path, status=1)
    path.write_text("{}")
    assert "no 'edges'" in run("verify", example, path, status=2)


@pytest.mark.parametrize(
    ("content", "flags", "status", "culprit"),
    [
        ("a b\nb c\nc a\n", ["--problem", "multicut"], 2, "cycle b – a – c – b"),
        ("a b -3\nb c 1\n", [], 2, "edge a–b (row 1) is -3"),
        ('{"nodes": ["a"], "edges": [["a", "q"]]}', [], 2, "unknown node 'q'"),
        ('{"nodes": [}', [], 2, "line 1, column 12"),
        ("a b inf\n", [], 1, "edge a–b has an infinite penalty"),
    ],
)
def test_bad_input_names_the_culprit(run, tmp_path, content, flags, status, culprit):
    (tmp_path / "given").write_text(content)
    assert culprit in run("solve", "given", *flags, status=status)


def test_flags_change_the_instance(run, tmp_path):
    (tmp_path / "ring.csv").write_text("from,to,km\na,b,-1\nb,c,2\nc,d,3\nd,a,4\n")
    (result,) = run("solve", "ring.csv", "--weight", "km", "--unit-weights", "--json")
    assert result["cost"] == "2"
    assert "approximate" in run("solve", "eds-with-cycles")
    (result,) = run("solve", "ring.csv", "--spanning-tree", "--random-demands", 6, "--json")
    assert (result["problem"], result["cost"]) == ("multicut", "3")


def test_trace_bounds_and_examples(run):
    steps = cover.trace(cover.load("multicut-relax")).steps
    assert len(run("trace", "multicut-relax").splitlines()) == len(steps)
    (traced,) = run("trace", "multicut-relax", "--json")
    assert [["xi", 1], "0", "1"] in traced["steps"][7]["changes"]
    (found,) = run("bounds", CASES / "eds-lp-gap.json", "--json")
    assert [found[name] for name in ("natural_lp", "strong_lp", "optimum")] == ["5/3", "5/2", "3"]
    (late,) = run("bounds", CASES / "general-eds-threshold.json", "--json", "--time-limit", "1e-9")
    assert (late["optimum"], late["status"]["optimum"]) == (None, "time limit")
    assert run("examples").split() == [entry["name"] for entry in run("examples", "--json")]


@pytest.mark.parametrize("algorithm", ["paper", "two-pass", "exact"])
def test_each_algorithm_solves_verifiably_where_the_repair_fails(run, tmp_path, algorithm):
    case = CASES / "multicut-repair-fails.json"
    (result,) = run("solve", case, "--algorithm", algorithm, "--improve", "--json")
    assert (result["dual"]["kind"], "takeover" in result) == ("two-pass", algorithm == "paper")
    assert 8 <= int(result["cost"]) <= 2 * int(result["lower_bound"])
    (path := tmp_path / "result.json").write_text(json.dumps(result))
    assert run("verify", case, path).startswith("Verified")
    path.write_text(json.dumps(result).replace('"kind": "two-pass"', '"kind": "strong"'))
    assert "not feasible" in run("verify", case, path, status=1)
    text = run("solve", case, "--algorithm", algorithm)
    assert ("took over" in text, "optimal according to HiGHS" in text) == (
        algorithm == "paper",
        algorithm == "exact",
    )


def test_a_snapshot_keeps_its_algorithm_unless_another_is_asked_for(run):
    run("export", "multicut-tour", "--algorithm", "two-pass", "--step", 4, "-o", "two.json")
    assert run("solve", "two.json", "--json")[0]["route"] == "two-pass"
    assert run("solve", "two.json", "--problem", "eds", "--json")[0]["route"] == "tree reductions"
    for flags, moment in (([], ("two-pass", 4)), (["--algorithm", "paper"], ("paper", 0))):
        snapshot = cover.load_snapshot(run("export", "two.json", "--link", *flags).split()[0])
        assert (snapshot.algorithm, snapshot.step) == moment
    assert "solves multicut" in run("trace", "eds-tour", "--algorithm", "two-pass", status=2)


def test_generate_is_repeatable(run, tmp_path):
    words = "generate", "spider", "--nodes", 12, "--seed", 4, "--demands", 3, "--penalties", "1:5"
    run(*words, "-o", "spider.json")
    assert run(*words) == (tmp_path / "spider.json").read_text()
    made = cover.generate("spider", 12, 4, problem="multicut", demands=3, penalties=(1, 5))
    assert cover.load("spider.json") == made


def test_export_keeps_a_snapshots_step(run, tmp_path):
    run("export", "multicut-relax", "-o", "moment.json", "--step", 7)
    run("export", "moment.json", "-o", "moment.SVG")
    assert "step 7 of" in (tmp_path / "moment.SVG").read_text(encoding="utf-8")
    assert cover.load_snapshot(run("export", "moment.json", "--link").split()[0]).step == 7
    assert "cannot export .docx" in run("export", "moment.json", "-o", "a.docx", status=2)
    assert "Cannot write" in run("export", "moment.json", "-o", "no/such/a.svg", status=2)


def test_bad_usage_exits_with_2():
    with pytest.raises(SystemExit, match="2"):
        main(["generate", "path", "--penalties", "many"])


@pytest.mark.parametrize("command", ["solve", "trace", "bounds"])
@pytest.mark.parametrize("weight", ["3", "x"])
def test_no_control_character_reaches_the_terminal(tmp_path, capsys, command, weight):
    name = "\x1b[2J\x9b\u202e"
    file = tmp_path / "a\x1b.csv"
    file.write_text(f"from,to,cost,{name}\n{name}a,b,{weight},1\n{name}c,{name}c,1,2", "utf-8")
    main([command, str(file)])
    printed = "".join(capsys.readouterr())
    assert "[2J" in printed
    assert not set("\x1b\x9b\u202e") & set(printed)


def test_the_version_is_printed(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert re.fullmatch(r"cover \d+\.\d+\.\d+\n", capsys.readouterr().out)
