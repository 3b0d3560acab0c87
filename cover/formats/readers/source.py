"""The input of every reader: a file's text and the user's choices about how to read it."""

from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property

from cover.base import limits
from cover.formats.columns import Columns
from cover.formats.readers.comments import without_comments
from cover.formats.readers.delimited import Cells, split_cells


class Evidence(IntEnum):
    NONE = 0
    SOME = 1  # The text fits this reader, but may fit another reader too.
    SURE = 2


@dataclass
class Source:
    text: str
    suffix: str = ""
    header: bool | None = None
    columns: Columns = field(default_factory=Columns)
    problem: str | None = None  # This is the key of the problem that the user has chosen.
    is_named: bool = False  # The user has named the format.
    is_from_editor: bool = False

    @cached_property
    def uncommented(self) -> tuple[str, list[str]]:
        """The text with its comments blanked out, and any remark about the comments."""
        limits.TABLE_ROWS.enforce(self.text.count("\n"), "The file")
        return without_comments(self.text, self.is_from_editor)

    @cached_property
    def lines(self) -> list[tuple[int, str]]:
        """The lines that are neither empty nor comments, each with its number counted from 1."""
        numbered = enumerate(self.uncommented[0].split("\n"), 1)
        return [(number, text) for number, line in numbered if (text := line.strip())]

    @cached_property
    def cells(self) -> Cells:
        return split_cells(self.uncommented[0])
