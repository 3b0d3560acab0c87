"""Typeset the parts of a general form. A part that has not been chosen yet is an empty box."""

from collections.abc import Iterable

from cover.practice.dual.general_parts import Bound, Phrase, Range, Sum, Term
from cover.render.lessons.markup import Markup
from cover.render.lessons.written_programs import Piece, applied, formula, operator, token

_BOX = token("mtext", "□")


def range_markup(chosen: Range | None) -> Markup:
    parts = [p if len(p) > 1 else _math(token("mi", p)) for p in chosen.phrase] if chosen else []
    return Markup("span", {}, tuple(parts) or (_math(_BOX),))


def for_range(pieces: Iterable[Piece], chosen: Range | None) -> Markup:
    return Markup("span", {}, (formula(pieces), "\u2003for ", range_markup(chosen)))


def function(symbol: str, letters: str) -> Markup:
    return applied(symbol, _letters(letters))


def bound_pieces(bound: Bound | None) -> list[Piece]:
    if bound is None:
        return [[_BOX]]
    return [[function(bound.symbol, bound.letters) if bound.letters else token("mn", bound.symbol)]]


def sum_pieces(terms: Sum | None) -> list[Piece]:
    pieces: list[Piece] = []
    for term in terms or ():
        sign = [operator("−" if term.sign < 0 else "+")] if pieces or term.sign < 0 else []
        variable = function(term.variables.symbol, term.variables.range.letters)
        pieces.append([*sign, *([_sum_sign(term)] if term.over else []), variable])
    return pieces or [[_BOX]]


def _sum_sign(term: Term) -> Markup:
    below = _letters(term.over)
    if term.condition:
        below += token("mtext", ":\u00a0"), *_in_formula(term.condition.phrase)
    under = Markup("munder", {}, (token("mo", "∑"), Markup("mrow", {}, tuple(below))))
    return Markup("mstyle", {"displaystyle": "true"}, (under,))


def _letters(letters: str) -> list[Markup]:
    return [token("mo" if each == "," else "mi", each) for each in ",".join(letters)]


def _in_formula(phrase: Phrase) -> list[Markup]:
    """MathML drops ordinary spaces at the ends of a text."""
    return [token("mtext" if len(p) > 1 else "mi", p.replace(" ", "\u00a0")) for p in phrase]


def _math(part: Markup) -> Markup:
    return Markup("math", {}, (part,))
