"""Choose a reader for a table of points, costs or sets, in a text or in a workbook.

The same cells mean different things under different problems, so the user's problem decides.
"""

from collections.abc import Callable
from functools import partial

from cover.formats.readers import cost_table, point_table, set_rows
from cover.formats.readers.grid import Grid
from cover.formats.readers.source import Evidence, Source
from cover.formats.tables import Tables
from cover.model.problems import FACILITY_LOCATION, SET_COVER, STEINER_FOREST

KIND = "a table of points, costs or sets"


def is_problem_table(source: Source) -> Evidence:
    is_asked = source.problem in (FACILITY_LOCATION.key, SET_COVER.key, STEINER_FOREST.key)
    return Evidence.SURE if is_asked and reader_for(source.cells.grid, source) else Evidence.NONE


def read_problem_table(source: Source) -> Tables:
    grid, separator = source.cells
    read = reader_for(grid, source, separator=separator)
    tables = read() if read else cost_table.cost_tables(grid, source.problem)
    for table in (tables.edges, tables.nodes, tables.clients):
        table.comma_is_decimal = separator == ";"
    tables.notes += source.uncommented[1]
    return tables


def reader_for(
    grid: Grid, source: Source, where: str = "", separator: str = ""
) -> Callable[[], Tables] | None:
    """Return a function that reads the grid under the chosen problem, or None if none fits.

    If the user has picked a source column, the grid is a table of edges, so the answer is None.
    """
    problem = None if source.columns.source else source.problem
    has_sites, has_sets = problem == FACILITY_LOCATION.key, problem == SET_COVER.key
    if (has_sites or problem == STEINER_FOREST.key) and point_table.lists_points(grid, problem):
        return partial(point_table.point_tables, grid, problem, where, separator)
    if (has_sites and cost_table.holds_costs(grid)) or (has_sets and cost_table.holds_ticks(grid)):
        return partial(cost_table.cost_tables, grid, problem, where)
    if has_sets and set_rows.lists_sets(grid):
        return partial(set_rows.set_tables, grid, where)
    return None
