"""TeX formulas as MathML, which browsers draw without a script.

Besides ordinary TeX, a formula may say \\node{a}, \\edge{a–b} or \\demand{a–b}. The name then
lights up its place in the picture.
"""

import re
import unicodedata
from collections.abc import Iterator
from typing import TYPE_CHECKING, cast

from cover.base.errors import InputError
from cover.model.instance import Instance
from cover.model.weighted_graph import PlaceKind
from cover.render.lessons.markup import PLACE_KINDS, Markup, mention, plain_text

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_MENTION = re.compile(rf"\\({'|'.join(PLACE_KINDS)})\{{([^{{}}]*)\}}")
# While the formula is converted, this character and a number stand for a mention.
_MENTION_SIGN = "\ue000"
_TOKENS = {"mi", "mn", "mo", "mtext"}
_GROUPS = {"math", "mrow", "mstyle", "mspace", "msqrt", "mphantom", "mtable", "mtr", "mtd"}
_CHILD_COUNTS = {
    **dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2),
    **dict.fromkeys(("msubsup", "munderover"), 3),
}
_ATTRIBUTES = {
    *("display", "displaystyle", "scriptlevel", "mathvariant", "columnalign", "linethickness"),
    *("stretchy", "form", "accent", "movablelimits", "minsize", "maxsize", "width"),
}
_PRIMES = re.compile("[′″‴]+")
_NO_SPACE = {"lspace": "0", "rspace": "0"}


def typeset_formula(tex: str, is_displayed: bool, instance: Instance) -> Markup:
    """Return the formula as MathML, or raise InputError if any part cannot be typeset."""
    from latex2mathml.converter import convert_to_element  # A published site does not carry it.

    mentions: list[Markup] = []

    def set_aside(match: re.Match[str]) -> str:
        place = mention(instance, cast(PlaceKind, match[1]), match[2])
        mentions.append(Markup("mtext", place, (match[2],)))
        return rf"\text{{{_MENTION_SIGN}{len(mentions) - 1}}}"

    source = _MENTION.sub(set_aside, tex.replace(_MENTION_SIGN, ""))
    # latex2mathml knows aligned rows only as align*, and it sets \mathrm{P} in italics.
    source = source.replace("{aligned}", "{align*}")
    source = re.sub(r"\\mathrm(\{[A-Za-z]\})", r"\\text\1", source)
    try:
        _require_paired_braces(source)
        converted = convert_to_element(source, display="block" if is_displayed else "inline")
        return _safe(converted, mentions)
    except Exception as error:  # latex2mathml's errors have no common base class.
        cause = error if isinstance(error, InputError) else "Its TeX is incomplete or broken."
        shown = " ".join(tex.split())[:80]
        raise InputError(f"The formula ${shown}$ cannot be typeset. {cause}") from None


def _require_paired_braces(tex: str) -> None:
    bare = re.sub(r"\\.", "", tex)
    if bare.count("{") != bare.count("}"):
        raise InputError("Its braces do not come in pairs.")


def _safe(element: "Element", mentions: list[Markup]) -> Markup:
    """Copy the element, keeping only known tags and attributes."""
    tag = element.tag
    attributes = {name: value for name, value in element.items() if name in _ATTRIBUTES}
    if tag in _TOKENS:
        return _token(tag, attributes, element.text or "", mentions)
    if tag not in _GROUPS and tag not in _CHILD_COUNTS:
        raise InputError(f"It needs the MathML element {tag}, which browsers do not all draw.")
    if _CHILD_COUNTS.get(tag, len(element)) != len(element):
        raise InputError("A fraction, a root or an index lacks one of its parts.")
    if element.get("linebreak"):
        raise InputError(r"A line break \\ works only inside \begin{aligned} or a similar table.")
    children = tuple(_safe(child, mentions) for child in element)
    # A font's prime is already small and raised, so as an exponent it could hardly be seen.
    if tag == "msup" and _PRIMES.fullmatch(prime := plain_text(children[1])):
        return Markup("mrow", {}, (children[0], Markup("mo", _NO_SPACE, (prime,))))
    return Markup(tag, attributes, children if tag in _CHILD_COUNTS else tuple(_spaced(children)))


def _spaced(row: tuple[Markup, ...]) -> Iterator[Markup]:
    """Put TeX's thin space between a function's name and an argument without brackets."""
    for before, part in zip((None, *row), row):
        if before and _is_function(before) and plain_text(part)[:1].isalnum():
            yield Markup("mspace", {"width": "0.17em"}, ())
        yield part


def _is_function(part: Markup | str) -> bool:
    if isinstance(part, str):
        return False
    if part.tag in ("msub", "munder"):
        return _is_function(part.children[0])
    name = plain_text(part)
    return part.tag in ("mi", "mo") and len(name) > 1 and name.isalpha()


def _token(tag: str, attributes: dict[str, str], source: str, mentions: list[Markup]) -> Markup:
    if source.startswith(_MENTION_SIGN):
        return mentions[int(source[1:])]
    # latex2mathml passes on whatever it does not know, as if it were a variable.
    if tag != "mtext" and (source == "&" or re.match(r"\\\w", source)):
        raise InputError(f"Cover does not know {source} at this place.")
    text = re.sub(r"&#x([0-9A-Fa-f]{1,5});", lambda code: chr(int(code[1], 16)), source)
    # A font's plain * is already raised, so as an exponent it would stand too high.
    if tag == "mo" and text == "*":
        text = "∗"
    if tag == "mi" and len(text) == 1 and _is_operator(text):
        tag = "mo"
    if tag == "mi" and re.fullmatch("[Γ-Ω]", text):  # TeX sets Greek capitals upright.
        attributes["mathvariant"] = "normal"
    # The browser would put wide spaces round a function's name, a bar and a slash.
    if tag == "mo" and (text.isalpha() or text in ("|", "/")):
        attributes |= _NO_SPACE
    return Markup(tag, attributes, (text,))


def _is_operator(character: str) -> bool:
    """Tell signs that were typed directly, such as ≤, from variables."""
    return character in "·:" or (unicodedata.category(character) == "Sm" and character not in "∞∅")
