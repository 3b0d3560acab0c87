"""Parse one typed line, which holds a node, a demand, or one or more edges.

An edge may be written `a b 3`, `a -> b: 3`, `a-b (3)` or `a -3-> b`. Both `a - b - c` and `a-b,
b-c` give two edges.
"""

import re
from itertools import pairwise
from typing import NamedTuple

from cover.base.errors import InputError
from cover.formats.cells import looks_numeric

_NUMBER = r"[-+]?(?:(?<!,)\d++,\d++(?=\)|$)|[\d.][\d./]*+(?:[eE][-+]?\d++)?)|inf|∞"
NAME = r'("([^"]|"")*+"|[^\s"(\[{,;|<>]++)'
ARROW = re.compile(r"<?[-=]{1,3}>|<-{1,2}|-{2,3}|[→←↔⟶–—]| - ")
_WEIGHED_ARROW = re.compile(rf" --?[(\[]?({_NUMBER})[)\]]?--?>? ")
_CALLED = r"w ?= ?|(?<![->→] )(?<![->→])(?:weight|cost|length) ?[:=]? ?"
_TAIL = re.compile(rf"(?: ?([:=,]) ?| |(?=[(\[]))[(\[]?(?:{_CALLED})?({_NUMBER})[)\]]?$")
_QUOTED = re.compile(r'"((?:[^"]|"")*+)"')
_HELD = re.compile("\0([a-j]+)\0")
_BULLET = re.compile(r"([-*•]|\d+[.)]) (?![->])")
_NOT_IN_A_NAME = re.compile(r"[,;:=>|]|^[(\[{]|^[^(\[{]*[)\]}]")


class Typed(NamedTuple):
    keyword: str  # This is "node" or "demand", or "" for an edge.
    words: list[str]
    is_marked: bool = False  # Punctuation, such as an arrow, shows where the ends are.


def split_words(text: str, number: int) -> list[str]:
    """Split the text at spaces, but keep each quoted name together."""
    line = TypedLine(text, number)
    return [line.name(word) for word in line.text.split()]


class TypedLine:
    """One typed line.

    In `text`, a placeholder replaces each quoted name, so that punctuation inside a name is not
    parsed. `name` restores the quoted names, and `written` is the original line.
    """

    def __init__(self, text: str, number: int) -> None:
        self.number, self.written, self._held = number, text, dict[str, str]()
        self.text = " ".join(_QUOTED.sub(self._hold, text).split())
        if '"' in self.text:
            raise InputError(f"Line {number} has a quote that is not closed.")

    def name(self, text: str) -> str:
        return _HELD.sub(lambda held: self._held[held[1]], text.strip())

    def parts(self, stems: set[str], has_colons: bool) -> list[Typed]:
        """Return the node, the demand or the edges on this line.

        `stems` holds the beginnings of names that end in a number. If it holds 'Bus', then the 2 in
        'Bus 1 -> Bus 2' is part of a name and not a weight. `has_colons` says that most lines have
        a colon, so that 'a:b' is an edge.
        """
        keyword, *words = self.text.split(" ")
        if keyword in ("node", "demand") and words:
            words = re.split(rf"(?:{ARROW.pattern}|[ :=])+", " ".join(words))
            return [Typed(keyword, list(map(self.name, words)))]
        text = self.text.rstrip(",;")
        text = text[bullet.end() :] if (bullet := _BULLET.match(text)) else text
        pieces = re.split(r"[,;] ?", text)
        if len(pieces) > 1 and all(ARROW.search(p) or _is_dashed(p) for p in pieces):
            return [edge for piece in pieces for edge in self._edges(piece, stems, has_colons)]
        return self._edges(text, stems, has_colons)

    def _edges(self, text: str, stems: set[str], has_colons: bool) -> list[Typed]:
        if len(parts := _WEIGHED_ARROW.split(text)) > 1:
            names = self._names(parts[::2])
            return [Typed("", [*ends, n], True) for ends, n in zip(pairwise(names), parts[1::2])]
        tail = _TAIL.search(text)
        body, weight = (text[: tail.start()], [tail[2]]) if tail else (text, [])
        is_bare = tail is not None and tail[0] == f" {tail[2]}"
        if ARROW.search(text):
            names = ARROW.split(body)
            if len(names) < 2 or not names[-1].strip() or (is_bare and names[-1].strip() in stems):
                names, weight = ARROW.split(text), []
        elif _is_dashed(text):
            names = body.split("-")
        elif has_colons and ":" in body:
            names = body.split(":")
        elif has_colons and tail and tail[1] == ":" and not re.search("[ ,]", body):
            names, weight = [body, *weight], []
        elif (
            tail
            and tail[1] != ","
            and (not is_bare or "," in body)
            and len(re.split(", ?| ", body)) == 2
        ):
            names = re.split(", ?| ", body)
        else:
            return [Typed("", [self._plain(word) for word in text.split(" ")])]
        return self._chain(self._names(names), weight)

    def _chain(self, names: list[str], weight: list[str]) -> list[Typed]:
        if len(names) > 2 and (weight or len(set(map(looks_numeric, names))) > 1):
            raise InputError(
                f"Line {self.number} has a number that could be a node or a weight. Write each "
                "edge by itself, like 'a -> b: 3'."
            )
        return [Typed("", [*ends, *weight], True) for ends in pairwise(names)]

    def _names(self, texts: list[str]) -> list[str]:
        if any(not text.strip() or _NOT_IN_A_NAME.search(text.strip()) for text in texts):
            raise self.misfit()
        return list(map(self.name, texts))

    def _plain(self, word: str) -> str:
        if re.search("[;|]|,(?![0-9]+$)|:$", word):
            raise self.misfit()
        return self.name(word)

    def misfit(self) -> InputError:
        return InputError(
            f"Line {self.number} should be like 'a b 3', 'a -> b: 3', 'node a 2' or 'demand a b'."
        )

    def _hold(self, quoted: re.Match[str]) -> str:
        key = "".join(chr(ord("a") + int(digit)) for digit in str(len(self._held)))
        self._held[key] = quoted[1].replace('""', '"')
        return f"\0{key}\0"


def _is_dashed(text: str) -> bool:
    """Return whether the text is like 'a-b' or 'a-b-c', with at most a weight after it."""
    tail = _TAIL.search(text)
    return bool(re.fullmatch(r"[^\s,:-]++(-[^\s,:-]++)+", text[: tail.start()] if tail else text))
