"""What differs on a class's machines: the locale, the Streamlit that is installed, a taken port."""

import os
import re
import socket
import subprocess
import sys
from importlib.metadata import version

import pytest

import cover
from cover.cli import launch, main
from cover.exports.catalogue import FORMATS
from tests.support import ROOT, awkward_instance

EVERY_COMMAND = """
import contextlib, sys, cover
from cover.cli import main

def run(line):
    assert main(line.split()) == 0, line

for extension in sys.argv[1:]:
    run(f"export tree.json -o out.{extension}")
with open("result.json", "w", encoding="utf-8") as out, contextlib.redirect_stdout(out):
    run("solve tree.json --json")
for line in ("solve", "trace", "bounds"):
    run(f"{line} tree.json")
run("verify tree.json result.json")
run("generate star -o star.json")
run("examples --json")
run("exercise --count 1 -o sheets")
run("publish site tree.json --no-editor")
cover.trace("tree.json").to_pyvis().write_html("network.html")
"""


@pytest.mark.slow
def test_the_commands_and_exports_work_under_a_legacy_locale(tmp_path):
    cover.save(awkward_instance(), tmp_path / "tree.json")
    legacy = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONPATH": str(ROOT)}
    done = subprocess.run(
        [sys.executable, "-c", EVERY_COMMAND, *FORMATS],
        cwd=tmp_path,
        env=os.environ | legacy,
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stderr
    assert "北京" in done.stdout
    run = cover.trace(tmp_path / "tree.json")
    for extension in ("json", "html", "svg", "tex", "csv", "graphml", "lp"):
        assert (tmp_path / f"out.{extension}").read_bytes() == run.to_bytes(extension)
    assert "\\u5317\\u4eac" in (tmp_path / "network.html").read_text(encoding="ascii")


def test_only_the_tested_minor_version_of_streamlit_is_allowed():
    major, minor = map(int, version("streamlit").split(".")[:2])
    allowed = re.search("(?m)^streamlit(.*)", (ROOT / "requirements.txt").read_text())[1]
    assert allowed == f">={major}.{minor},<{major}.{minor + 1}"


@pytest.mark.parametrize("is_taken", [True, False])
def test_when_the_usual_port_is_taken_the_way_to_the_trees_is_told(monkeypatch, capsys, is_taken):
    monkeypatch.setattr(launch.runpy, "run_module", lambda *_, **__: None)
    monkeypatch.setattr(sys, "argv", [])
    with socket.create_server(("127.0.0.1", 0)) as other:
        monkeypatch.setattr(launch, "USUAL_PORT", other.getsockname()[1])
        if not is_taken:
            other.close()
        assert main(["app"]) == 0
    assert ("yours are under http://127.0.0.1:8501/" in capsys.readouterr().err) == is_taken


@pytest.mark.parametrize(
    ("address", "start", "is_local"),
    [
        ([], "http://127.0.0.1:8501/?s=", True),
        (["http://localhost:9/"], "http://localhost:9/?s=", True),
        (["https://localhost.example/"], "https://localhost.example/?s=", False),
    ],
)
def test_a_link_names_the_apps_own_address_and_says_who_can_open_it(
    capsys, address, start, is_local
):
    assert main(["export", "eds-tour", "--link", *address]) == 0
    printed = capsys.readouterr()
    assert printed.out.startswith(start)
    assert ("Only this machine can open" in printed.err) == is_local
