"""Every limit on input and output, in one place. docs/formats.md lists them."""

from typing import NamedTuple

from cover.base.errors import LimitError


class Limit(NamedTuple):
    most: int
    unit: str

    def enforce(self, count: int, subject: str, advice: str = "") -> None:
        if count > self.most:
            raise LimitError(f"{subject} is past the limit of {self.most:,} {self.unit}.{advice}")


FILE_BYTES = Limit(50_000_000, "bytes")
GRAPH_FILE_BYTES = Limit(10_000_000, "bytes for this format")
PYTHON_BYTES = Limit(2_000_000, "bytes for Python's notation")
UNPACKED_FILE = Limit(50_000_000, "bytes unpacked")
UNPACKED_LINK = Limit(1_000_000, "bytes unpacked")
LINK_LENGTH = Limit(8_000, "characters")
NESTING = Limit(50, "levels of nesting")
JSON_NESTING = Limit(600, "levels of nesting")
JSON_VALUES = Limit(6_000_000, "JSON values")
TABLE_COLUMNS = Limit(1_000, "columns")
TABLE_ROWS = Limit(1_100_000, "rows")
TABLE_CELLS = Limit(5_000_000, "cells")

NODES = Limit(250_000, "nodes")
EDGES = Limit(500_000, "edges")
DEMANDS = Limit(100_000, "demands")
POINTS = Limit(500, "points in the plane")
NAME_LENGTH = Limit(1_000, "characters")
DIGITS = Limit(60, "digits")
RESULT_DIGITS = Limit(2_000, "digits")
EXPONENT = Limit(60, "as a power of ten")
DENOMINATOR_DIGITS = Limit(500, "digits")
PATH_EDGES = Limit(5_000_000, "edges on all demand paths")
LP_PAIRS = Limit(500_000, "pairs of a demand and an edge that covers it")
# The strong LP has three rows for each pair, and HiGHS needs over a kilobyte for a row.
STRONG_LP_PAIRS = Limit(150_000, "pairs of a demand and an edge that covers it")
FLOW_PAIRS = Limit(60_000, "pairs of a demand and an edge, for flows")
TRIANGLES = Limit(20_000_000, "tests of the triangle inequality")

TRACE_STEPS = Limit(500_000, "steps")
TRACE_CHANGES = Limit(5_000_000, "changes")
DRAWN_NODES = Limit(10_000, "nodes in a picture")
DRAWN_EDGES = Limit(10_000, "edges in a picture")
DRAWN_POINTS = Limit(140, "points of the plane in a picture")
DRAWN_PATH_EDGES = Limit(500_000, "edges on the demand paths of a picture")
PLAYED_CHANGES = Limit(500_000, "changes in a picture's run")
EDITED_NODES = Limit(500, "nodes in the editor")
EDITED_LINKS = Limit(2_000, "edges and demands in the editor")
FRAMES = Limit(300, "frames")
FRAME_NODES = Limit(20_000, "nodes and edges over all frames")
SHEETS = Limit(200, "exercise sheets")
SHEET_NODES = Limit(12, "nodes on an exercise sheet")
CHALLENGE_NODES = Limit(40, "nodes in an answer to a challenge")
CHALLENGE_DEMANDS = Limit(200, "demands in an answer to a challenge")
CHALLENGE_DIGITS = Limit(10, "digits in the weights of an answer to a challenge")
ANSWER_BYTES = Limit(300_000, "bytes for an answer")
STUDENT_ANSWERS = Limit(20, "links or files for one answer")
CLASS_ANSWERS = Limit(10_000, "rows or files for one class")

# The dual of any program within these limits can be typed within the limits on an answer.
WRITTEN_INSTANCE = Limit(250, "nodes, edges and demands for an LP that is written out")
WRITTEN_ROWS = Limit(30, "rows in an LP that is written out")
WRITTEN_COLUMNS = Limit(24, "variables in an LP that is written out")
WRITTEN_TERMS = Limit(150, "terms in an LP that is written out")
WRITTEN_DIGITS = Limit(12, "digits in a number of an LP that is written out")
DUAL_CHARACTERS = Limit(2_000, "characters")
DUAL_LINES = Limit(100, "lines")
DUAL_CONSTRAINTS = Limit(200, "constraints")
PRICED_INSTANCE = Limit(80, "nodes, edges and demands in a task about prices")
PRICED_DEMANDS = Limit(20, "demands in a task about prices")
PRICE_LENGTH = Limit(40, "characters")
PRICES_CHARACTERS = Limit(5_000, "characters")

SOLVER_SECONDS = 60.0
