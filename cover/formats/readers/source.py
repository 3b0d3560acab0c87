"""A text on its way to a reader, with the views of it that several readers need."""

from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property

from cover.base import limits
from cover.formats.columns import Columns
from cover.formats.readers.comments import without_comments
from cover.formats.readers.delimited import Cells, split_cells


class Evidence(IntEnum):
    NONE = 0
    SOME = 1  # It fits, but so may another kind of file.
    SURE = 2


@dataclass
class Source:
    text: str
    suffix: str = ""
    header: bool | None = None
    columns: Columns = field(default_factory=Columns)
    problem: str | None = None  # that the user has chosen
    is_named: bool = False  # The user has named the format.
    is_from_editor: bool = False

    @cached_property
    def uncommented(self) -> tuple[str, list[str]]:
        """The text with its lines in place, and a remark."""
        limits.TABLE_ROWS.enforce(self.text.count("\n"), "The file")
        return without_comments(self.text, self.is_from_editor)

    @cached_property
    def lines(self) -> list[tuple[int, str]]:
        """Numbered from 1, without comments and empty ones."""
        numbered = enumerate(self.uncommented[0].split("\n"), 1)
        return [(number, text) for number, line in numbered if (text := line.strip())]

    @cached_property
    def cells(self) -> Cells:
        return split_cells(self.uncommented[0])
