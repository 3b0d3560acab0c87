"""General code names no problem and no algorithm."""

import re

import pytest

from cover.algorithms.table import ALGORITHMS
from cover.checker import JUDGES
from cover.model.problems import PROBLEMS
from tests.support import ROOT

GENERAL = ["cover/story", "cover/engine", "cover/render", "cover/exports", "assets/js"]


@pytest.mark.parametrize("folder", GENERAL)
def test_no_name_is_compared_or_imported(folder):
    keys = {*PROBLEMS, *(name for a in ALGORITHMS for name in (a.key, a.choice))}
    keys -= {"paper", "exact"}  # These are also a colour and a CSV column.
    naming = re.compile(
        rf"""["']({"|".join(keys)})["']|\b(MULTICUT|DOMINATION)\b|is_?(eds|multicut)""", re.I
    )
    files = [path for end in ("py", "js") for path in (ROOT / folder).rglob(f"*.{end}")]
    assert files
    for path in files:
        code = re.sub(r'""".*?"""', "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
        assert not naming.search(code), path


def test_every_problem_has_a_judge_and_an_algorithm():
    assert set(JUDGES) == {algorithm.problem.key for algorithm in ALGORITHMS} == set(PROBLEMS)
