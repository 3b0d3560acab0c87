"""The tables cover every problem, and general code names no problem and no algorithm.

test_seventh_problem.py shows that those tables are all that a new problem needs.
"""

import re

import pytest

from cover.algorithms.table import ALGORITHMS
from cover.backend.reports.formulations import FORMULATIONS
from cover.checker import JUDGES
from cover.model.problems import PROBLEMS
from cover.render.looks.problem_looks import PROBLEM_LOOKS
from tests.support import ROOT

GENERAL = ["cover/story", "cover/engine", "cover/lp", "cover/render", "cover/exports", "assets/js"]
ABOUT_PROBLEMS = {"cover/render/looks/problem_looks.py"}


@pytest.mark.parametrize("folder", GENERAL)
def test_no_name_is_compared_or_imported(folder):
    keys = {*PROBLEMS, *(name for a in ALGORITHMS for name in (a.key, a.choice))}
    keys -= {"paper", "exact"}  # These are also a colour and a CSV column.
    classes = [type(problem).__name__ for problem in PROBLEMS.values()]
    constants = "|".join(re.sub(r"(?<=.)(?=[A-Z])", "_?", name) for name in classes)
    naming = re.compile(
        rf"""["']({"|".join(keys)})["']|\b({constants})\b|is_?(eds|multicut)""", re.I
    )
    files = [path for end in ("py", "js") for path in (ROOT / folder).rglob(f"*.{end}")]
    assert files
    for path in files:
        code = re.sub(r'""".*?"""', "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
        assert path.relative_to(ROOT).as_posix() in ABOUT_PROBLEMS or not naming.search(code), path


def test_every_problem_has_a_row_in_each_table():
    assert {algorithm.problem.key for algorithm in ALGORITHMS} == set(PROBLEMS)
    assert set(JUDGES) == set(FORMULATIONS) == set(PROBLEMS) <= set(PROBLEM_LOOKS)
