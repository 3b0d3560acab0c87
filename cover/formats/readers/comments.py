"""Remove comment lines, which begin with #, % or //, from text that people type."""

import re

from cover.base.errors import InputError
from cover.formats.cells import looks_numeric
from cover.formats.readers.grid import names_columns
from cover.formats.text import QUOTED, line_at

_SPACED = re.compile(r"^[ \t]*(?:#+|%+|//)(?:[ \t]+(.*))?$", re.MULTILINE)
_TIGHT = re.compile(r"^[ \t]*#(\S.*)", re.MULTILINE)
_HASH_IN_A_NAME = re.compile(r'\S[ \t,;|>-]+"?#[^\s#]')
# Before Python 3.11.5, a possessive group can keep part of a failed round. An atomic one does not.
_AFTERWORD = re.compile(r'^( *+[^\s",;|]++(?>(?: +[^\s",;|#]++)+)) +# .*', re.MULTILINE)
_GAPS = re.compile(r"[\s,;|]+")


def without_comments(text: str, all_hashes: bool = False) -> tuple[str, list[str]]:
    """Return the text with its comments blanked out, and a remark on the skipped lines.

    Line numbers do not change. A line such as `#a b` may be an edge of the node `#a`, so the rest
    of the text decides. With `all_hashes`, such a line is always a comment, and there is no remark.
    """
    skipped: list[int] = []

    def skip(comment: re.Match[str]) -> str:
        if names_columns(_GAPS.split((comment[1] or "").strip())[:2]):
            return comment[1]  # numpy and others put the header in a comment.
        skipped.append(line_at(comment.string, comment.start()) if len(skipped) < 9 else 1 << 60)
        return ""

    text = _SPACED.sub(skip, _AFTERWORD.sub(r"\1", text) if " # " in text else text)
    if _TIGHT.search(text) and (all_hashes or _are_comments(text)):
        text = _TIGHT.sub(skip, text)
    if not skipped or all_hashes:
        return text, []
    return text, [f"Skipped comments: {len(skipped)}, first in line {min(skipped)}."]


def _are_comments(text: str) -> bool:
    rest = _TIGHT.sub("", text).strip()
    others, commas = set(_GAPS.split(rest)) - {""}, _commas(rest.partition("\n")[0])
    if not others or _HASH_IN_A_NAME.search(text) or re.match(r"\s*#[,;\t]", text):
        return False
    for line in _TIGHT.finditer(text):
        words = _GAPS.split(line[1].strip())
        if names_columns(words[:2]):
            continue
        is_joined = any(word in others and not looks_numeric(word) for word in words[1:])
        is_joined = is_joined or bool(others & {*words[1:2]})
        is_like_an_edge = len(words) == 2 or looks_numeric(words[-1].rstrip("}"))
        if (is_joined and is_like_an_edge) or 0 < _commas(line[1]) == commas:
            raise InputError(
                f"Line {line_at(text, line.start())} could be a comment, or an edge of the node "
                f"{'#' + words[0][:40]!r}. Put a space after the #, or quotes around the name."
            )
    return True


def _commas(line: str) -> int:
    return QUOTED.sub("", line).count(",")
