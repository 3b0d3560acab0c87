"""Turn one line of a typed dual into tokens, whichever way its signs and variables are spelled.

A line has *clauses*, which semicolons or words like "subject to" separate. Shorthands such as
"y1 + … + y4" are written out here. Whatever could have two meanings raises InputError, whose
message is for the student.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.model.numbers import Number, ratio

_CHARACTERS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("×·⋅∙∗", "*"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("≦⩽", "≤"),
        **dict.fromkeys("≧⩾", "≥"),
        **dict.fromkeys("Σ∑", " sum"),
        **{"⋯": "…", "∀": " for all ", "∈": " in ", "∞": " inf "},
    }
)
_SUBSCRIPTS = re.compile("[₀-₉ᵢⱼₖₑₙₘ]+")
_RESPELLINGS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\\\(\[\w+\])?", ";"),
        (r"\\begin\{(array|alignat\*?)\}\{[^{}]*\}|\\(begin|end)\{[a-z*]+\}", " "),
        (r"\\(text(rm|bf|it)?|math(rm|bf|it)|mbox|operatorname)\s*\{([^{}]*)\}", r" \4 "),
        (r"\\(q?quad|left|right|(display|text)style|limits|nonumber|notag)(?![a-z])", " "),
        (r"\\[ ,;:!()\[\]]|[$&~`]", " "),
        (r"\\([{}])", r"\1"),
        (r"_\s*\{\s*(\w+)\s*\}", r"_\1"),
        (r"\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}", r"((\1)/(\2))"),
        (r"\\le(q|qq|qslant)?(?![a-z])|<\s?=|=<", "≤"),
        (r"\\ge(q|qq|qslant)?(?![a-z])|>\s?=|=>", "≥"),
        (r"==", "="),
        (r"\\[lc]?dots[bc]?|\.{2,}", "…"),
        (r"\\(cdot|times)(?![a-z])", "*"),
        (r"\\?forall", " for all "),
        (r"\\(max|min|sum|infty|in)(?![a-z])", r" \1"),
        (r"(\b(is|are) +)?\bnon-? ?negative\b(?! *:)", "≥ 0"),
        (r"\s+", " "),
    )
]
_SEPARATOR = re.compile(
    r";|\b(?:subject to|(?:such|so) that|s/t|where|with|constraints)\b ?:?"
    r"|(?:\bs\. ?t|(?<!\S)st)\b\.?(?: ?:)?|^ ?(?:bounds|end) ?$"
)
# A name before a colon, as in "node a: …". It cannot hold anything that would change the meaning.
_LABEL = re.compile(r"(?!.*\b(?:max|min|for\b|in\b)[^:]*:|[^:]*y[ _(]?\d)[\w (){},'-]+:(?!\d)")
_NUMBERING = re.compile(r"(\(\d+\)|\d+[.)]) ")
_SENSE = re.compile(
    r"(max|min)(?:imi[sz]e|imum)?(?:_y)?(?![a-z])\.? ?:? ?(?:[a-xz]\w*(?:\(y\))? ?[=:])?"
)
_LEADING_QUANTIFIER = re.compile(r"(for (?:all|each|every) [a-z])\b ?[:,]?(.+)")
_QUANTIFIER = re.compile(
    r"(?:[,(] ?)?(?:\bfor\b(?: (?:all|each|every|any)\b)?|(?<!\{)\b(?=[ijk] ?(?:=|in\b)))"
)
_RANGE = re.compile(
    r"(?:variables?|y|(?:y_?)?(?P<letter>[a-z])(?: ?(?:=|in) ?\{?(?P<numbers>[\d,… nm]+)\}?)?)?"
)
_SUM = re.compile(
    r"sum ?(?:_[ijke]|_\{[ijke] ?= ?(\d+)\}\^\{?(\d+|[nm])\}?)? ?"
    r"(?:y(?:_?[ijke])?(?![\w(])|\( ?y(?:_?[ijke])? ?\))"
)
_TOKEN = re.compile(
    r"(?P<variable>y ?_? ?(?:[0-9]+|\( ?[0-9]+ ?\)|\[ ?[0-9]+ ?\]|\{ ?[0-9]+ ?\}))"
    r"|(?P<group>y(?:_?(?P<letter>[a-z])|_?[(\[](?P<enclosed>[a-z])[)\]])?(?![\w(\[]))"
    r"|(?P<number>[0-9]*\.[0-9]+|[0-9]+|[¼-¾⅐-⅞])"
    r"|(?P<infinity>inf(?:ty|inity)?\b)"
    r"|(?P<comma>(?:, ?)?and\b|,)"
    r"|(?P<relation>[≤≥=])"
    r"|(?P<sign>[-+*/…(){}\[\]])"
    r"|(?P<unknown>\\?[^\W\d]\w*(?:\([^()]*\))?|\S)"
)
_BRACKETS = str.maketrans("[]{}", "()()")
_USUAL_INDICES = "ijke"
_LONGEST_QUOTE = 24


class Token(NamedTuple):
    # "number", "variable", "group", "infinity", "relation", or a sign such as "+", "," or "(".
    # A group is several variables, each of which is compared with the same number.
    kind: str
    text: str
    number: Number = 0
    variables: Sequence[int] = ()


class Clause(NamedTuple):
    sense: str  # "max" or "min" for an objective, and else empty
    tokens: list[Token]


def clauses(line: str, count: int) -> Iterator[Clause]:
    """Yield the clauses of a line, for a dual with `count` variables."""
    for part in _SEPARATOR.split(_respelled(line.partition("#")[0])):
        text = part.strip().removesuffix(".").strip(" ,")
        if label := _LABEL.match(text):
            text = text[label.end() :].strip()
        if numbering := _NUMBERING.match(text):
            raise InputError(
                f"{quoted(numbering[1])} could be the number of the line or a coefficient. Leave "
                "it out, or write a coefficient as in 2 y1."
            )
        sense = _SENSE.match(text)
        text = text[sense.end() :] if sense else text.removeprefix("all ")
        tokens = _tokens(*_without_quantifier(text, count), count)
        if sense or tokens:
            yield Clause(sense[1] if sense else "", tokens)


def quoted(text: str) -> str:
    shown = "".join(c if c.isprintable() else f"U+{ord(c):04X}" for c in text[:_LONGEST_QUOTE])
    return f"“{shown}{'…' * (len(text) > _LONGEST_QUOTE)}”"


def variable_names(count: int) -> str:
    return {1: "y1", 2: "y1 and y2"}.get(count, f"y1 to y{count}")


def _respelled(line: str) -> str:
    if not line.isascii():
        line = _SUBSCRIPTS.sub(lambda found: "_" + unicodedata.normalize("NFKC", found[0]), line)
        line = "".join(map(_plain_character, line)).translate(_CHARACTERS)
    line = line.lower()
    for pattern, replacement in _RESPELLINGS:
        line = pattern.sub(replacement, line)
    return line


def _plain_character(character: str) -> str:
    """Undo a font or a width, but no other variation: y² must not become y2."""
    if unicodedata.category(character) == "Cf":
        return " "
    if unicodedata.decomposition(character).startswith(("<font>", "<wide>")):
        return unicodedata.normalize("NFKC", character)
    return character


def _without_quantifier(text: str, count: int) -> tuple[str, str, Sequence[int]]:
    """Return the rest of the text, the letters that may index y, and the variables they mean."""
    if leading := _LEADING_QUANTIFIER.fullmatch(text):
        text = f"{leading[2]} {leading[1]}"
    if not (start := _QUANTIFIER.search(text)):
        return text, _USUAL_INDICES, range(count)
    rest, words = text[: start.start()], text[start.end() :].strip(" )")
    words = re.sub(r"^(\d+) ?≤ ?([a-z]) ?≤ ?(\w+)$", r"\2=\1…\3", words)
    if not (found := _RANGE.fullmatch(words)) or not rest.strip():
        raise InputError(
            f"{quoted(text[start.start() :].strip(', '))} is not understood here. Write the "
            "constraints one by one, or as in y_i >= 0 for i = 1, ..., 3."
        )
    if not found["numbers"]:
        return rest, _USUAL_INDICES + (found["letter"] or ""), range(count)
    listed = _tokens(re.sub(r"\d+|[nm]", r"y\g<0>", found["numbers"]), "", (), count)
    return rest, found["letter"], [at for token in listed for at in token.variables]


def _tokens(text: str, letters: str, meant: Sequence[int], count: int) -> list[Token]:
    def written_sum(found: re.Match[str]) -> str:
        if found[1]:
            return f"(y{found[1]}+…+y{found[2]})"
        return "(" + "+".join(f"y{at + 1}" for at in meant) + ")"

    text = re.sub(r"(…[ ,+]*)y_?[nm]\b", rf"\1y{count}", _SUM.sub(written_sum, text))
    tokens = []
    for found in _TOKEN.finditer(text):
        kind, own = found.lastgroup, found[0]
        if kind == "number":
            tokens.append(Token(kind, own, _number(own, text[found.end() :])))
        elif kind == "variable" and 0 < (index := int(re.sub(r"\D", "", own))) <= count:
            tokens.append(_variable(index - 1))
        elif kind == "group" and (found["letter"] or found["enclosed"] or "") in letters:
            tokens.append(Token(kind, own, variables=meant))
        elif kind in ("infinity", "relation"):
            tokens.append(Token(kind, own))
        elif kind in ("comma", "sign"):
            tokens.append(Token("," if kind == "comma" else own.translate(_BRACKETS), own))
        else:
            raise InputError(_why_unknown(own, count))
    return _without_dots(tokens)


def _variable(at: int) -> Token:
    return Token("variable", f"y{at + 1}", variables=[at])


def _number(text: str, following: str) -> Number:
    if re.match(r",\d", following):
        raise InputError(
            f"The comma after {quoted(text)} could be part of the number. Write a decimal with a "
            "point, as in 2.5, and put a space after a comma between constraints."
        )
    limits.WRITTEN_DIGITS.enforce(len(text.replace(".", "")), f"The number {quoted(text)}")
    if text.isdecimal():
        return int(text)
    return ratio(Fraction(unicodedata.normalize("NFKC", text).replace("⁄", "/")), 1)


def _why_unknown(text: str, count: int) -> str:
    if text in "<>":
        return f"A linear program has no strict inequalities. Write {text}= in place of {text}."
    if text.startswith("sum"):
        return "Write this sum out term by term, as in y1 + y2."
    if text in "^²³":
        return "A linear program has no powers. Write a variable as y1 or y_1."
    if re.match("max|min", text):
        return f"{quoted(text)} is not understood here. Begin the objective's line with max or min."
    if re.fullmatch(r"[^\W\d]([\d_(\[{ ].*)?|y\w{,2}", text):
        return (
            f"{quoted(text)} is not a variable of the dual. The dual has one variable for each "
            f"row of the primal: {variable_names(count)}."
        ) + " If this is a remark, put # before it." * (not text.startswith("y"))
    return f"{quoted(text)} is not understood. If it is a remark, put # before it."


def _without_dots(tokens: list[Token]) -> list[Token]:
    """Write out "y1, …, y4" and "y1 + … + y4"."""
    while "…" in (kinds := [token.kind for token in tokens]):
        at = kinds.index("…")
        before, after = tokens[:at], tokens[at + 1 :]
        left = before.pop().kind if _kind(before, -1) in ("+", ",") else ","
        right = after.pop(0).kind if _kind(after, 0) in ("+", ",") else ","
        if left != right or not _counts_up(before, after, left):
            raise InputError(
                "It is not clear what the dots stand for. Write the terms out, or use the dots as "
                "in y1 + ... + y4 or y1, ..., y4."
            )
        for variable in range(before[-1].variables[0] + 1, after[0].variables[0] + 1):
            before += Token(left, left), _variable(variable)
        tokens = before + after[1:]
    return tokens


def _counts_up(before: list[Token], after: list[Token], joint: str) -> bool:
    """Return whether dots between these tokens can only mean every variable in between."""
    if not _kind(before, -1) == _kind(after, 0) == "variable":
        return False
    if _kind(before, -2) in ("number", "-", "*", "/", ")") or _kind(after, 1) in ("*", "/"):
        return False
    first = before[-1].variables[0]
    is_preceded = _kind(before, -2) == joint and _kind(before, -3) == "variable"
    skips = is_preceded and before[-3].variables[0] < first - 1
    return first <= after[0].variables[0] and not skips


def _kind(tokens: list[Token], at: int) -> str:
    return tokens[at].kind if -len(tokens) <= at < len(tokens) else ""
