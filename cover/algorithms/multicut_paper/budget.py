"""A limit on the work of one run.

The work is counted and not timed, so that an instance gives the same result on every machine.
"""

from cover.algorithms.solving import GaveUpError

# A unit is a look at one edge or one share. A run of 40 nodes takes a few thousand.
BASE_WORK = 2_250_000
WORK_A_PATH_EDGE = 10


class Budget:
    def __init__(self, path_edges: int) -> None:
        self.allowed = self.left = BASE_WORK + WORK_A_PATH_EDGE * path_edges

    def spend(self, work: int) -> None:
        self.left -= work
        if self.left < 0:
            raise GaveUpError(
                f"Fukunaga's algorithm used up its budget of {self.allowed:,} units of work on "
                "this tree without finishing."
            )
