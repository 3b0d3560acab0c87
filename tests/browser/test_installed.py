"""Cover installed outside the checkout, from a wheel and from a git URL."""

import os
import shutil
import subprocess
import sys

import pytest

import cover
from tests.browser.actions import assert_shows
from tests.browser.server import serving
from tests.support import ROOT

SHIPPED = [
    "app.py",
    "cover",
    "pages",
    "assets",
    ".streamlit",
    "pyproject.toml",
    "requirements.txt",
    "README.md",
    "LICENSE",
]


def call(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def wheel(source):
    call(sys.executable, "-m", "build", cwd=source)
    return str(next(source.glob("dist/cover_lab-*.whl")))


def git_url(source):
    identity = [
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ]
    for words in (["init"], ["add", "."], [*identity, "commit", "-m", "Test"]):
        call("git", *words, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [wheel, git_url])
def test_the_installed_command_solves_and_opens_the_app(package, visit, tmp_path):
    source, target = tmp_path / "source", tmp_path / "installed"
    source.mkdir()
    for name in SHIPPED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    # The dependencies are those of this environment, which are the same list.
    call(sys.executable, "-m", "pip", "install", "--no-deps", "--target", target, package(source))
    shutil.rmtree(source)
    command, elsewhere = (
        target / "bin" / "cover",
        {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(target)}},
    )
    assert call(command, "examples", **elsewhere).split() == cover.examples()
    (tmp_path / "result.json").write_text(call(command, "solve", "eds-tour", "--json", **elsewhere))
    assert "Verified" in call(command, "verify", "eds-tour", "result.json", **elsewhere)
    with serving(
        (command, "app", "multicut-relax", "--headless", "--port"), **elsewhere
    ) as address:
        page = visit(address)
        assert_shows(page, cover.trace(cover.load("multicut-relax")), 0)
        assert page.get_by_test_id("stSidebar").count() == 0
        page.close()
