"""An instance's primal and dual programs, typeset row by row.

The MathML is built directly, because a published site has no converter for TeX. A browser never
breaks a line inside a `math` element, so a *formula* is a `span` with one such element for each
*piece*, which is a term or a relation. A `data-place` may hold several places, with spaces between.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import TypedDict

from cover.lp.simplex import Inequality, Terms
from cover.lp.written import WrittenProgram
from cover.model.numbers import Number, show
from cover.render.lessons.markup import Markup

# Among terms, this key holds the number that stands without a variable.
CONSTANT = -1
Piece = list[Markup]
Symbols = Callable[[int], Markup]


class ProgramLine(TypedDict):
    lead: str  # "minimise", "maximise", "subject to" or ""
    formula: Markup
    # For a constraint: the other program's variable, what the row is for, and its places.
    label: Markup | None
    description: str
    place: str


def token(tag: str, text: str, **attributes: str) -> Markup:
    return Markup(tag, attributes, (text,))


def operator(sign: str) -> Markup:
    """The form is stated, since a sign at the start of a piece would be spaced as a prefix."""
    return token("mo", sign, form="infix")


def applied(letter: str, argument: Iterable[Markup], place: str = "") -> Markup:
    """Typeset a function with its argument, such as x(a–b)."""
    opening, closing = (token("mo", bracket, stretchy="false") for bracket in "()")
    parts = token("mi", letter), opening, *argument, closing
    return Markup("mrow", {"data-place": place} if place else {}, parts)


def formula(pieces: Iterable[Piece]) -> Markup:
    maths = (Markup("math", {}, tuple(piece)) for piece in pieces)
    return Markup("span", {"class": "cover-formula"}, tuple(maths))


def summed(terms: Terms, symbols: Symbols) -> list[Piece]:
    pieces: list[Piece] = []
    for at, factor in terms.items():
        piece = [operator("−" if factor < 0 else "+")] if pieces else []
        if factor < 0 and not pieces:
            piece.append(token("mo", "−", form="prefix"))
        if at == CONSTANT or abs(factor) != 1:
            piece.append(_number(abs(factor)))
        pieces.append(piece if at == CONSTANT else [*piece, symbols(at)])
    return pieces or [[_number(0)]]


def listed(sums: Sequence[Sequence[Piece]]) -> list[Piece]:
    """Put a comma after each sum but the last."""
    pieces: list[Piece] = []
    for own in sums:
        if pieces:
            pieces[-1] = [*pieces[-1], operator(",")]
        pieces += own
    return pieces


def related(left: Sequence[Piece], relation: str, right: Sequence[Piece]) -> list[Piece]:
    return [*left, [operator(relation), *right[0]], *right[1:]]


def dual_variable(program: WrittenProgram, row: int) -> Markup:
    place = {"data-place": " ".join(program.rows[row].places)}
    return Markup("msub", place, (token("mi", "y"), token("mn", str(row + 1))))


def primal_variable(program: WrittenProgram, at: int) -> Markup:
    column = program.columns[at]
    return applied(column.letter, [token("mtext", column.argument)], " ".join(column.places))


def dual_sum(program: WrittenProgram, terms: Terms) -> list[Piece]:
    return summed(terms, lambda row: dual_variable(program, row))


def dual_inequality(program: WrittenProgram, inequality: Inequality) -> Markup:
    return formula(related(dual_sum(program, inequality.terms), "≤", [[_number(inequality.bound)]]))


def primal_lines(program: WrittenProgram) -> list[ProgramLine]:
    def symbol(at: int) -> Markup:
        return primal_variable(program, at)

    # A cost of 0 is written too, since the dual needs it as a bound.
    objective = summed({at: column.cost for at, column in enumerate(program.columns)}, symbol)
    rows = [
        ProgramLine(
            lead="",
            formula=formula(related(summed(row.terms, symbol), "≥", [[_number(row.least)]])),
            label=formula([[dual_variable(program, at)]]),
            description=row.description,
            place=" ".join(row.places),
        )
        for at, row in enumerate(program.rows)
    ]
    letters = dict.fromkeys(column.letter for column in program.columns)
    return _program_lines("minimise", objective, rows, letters)


def dual_lines(program: WrittenProgram) -> list[ProgramLine]:
    rows = [
        ProgramLine(
            lead="",
            formula=dual_inequality(program, constraint),
            label=formula([[primal_variable(program, at)]]),
            description=column.description,
            place=" ".join(column.places),
        )
        for at, (column, constraint) in enumerate(zip(program.columns, program.dual_constraints))
    ]
    return _program_lines("maximise", dual_sum(program, program.dual_objective), rows, "y")


def program_table(lines: Iterable[ProgramLine]) -> Markup:
    """Set the lines as a table, whose columns are the lead, the formula and the label."""

    def table_row(line: ProgramLine) -> Markup:
        cells = line["lead"], line["formula"], line["label"] or ""
        about = {"data-place": line["place"], "title": line["description"]} if line["place"] else {}
        return Markup("tr", about, tuple(Markup("td", {}, (cell,)) for cell in cells))

    body = Markup("tbody", {}, tuple(map(table_row, lines)))
    return Markup("table", {"class": "cover-written-program"}, (body,))


def all_non_negative(letters: Iterable[str]) -> list[Piece]:
    return related(listed([[[token("mi", letter)]] for letter in letters]), "≥", [[_number(0)]])


def _program_lines(
    sense: str, objective: list[Piece], rows: list[ProgramLine], letters: Iterable[str]
) -> list[ProgramLine]:
    def unlabelled(lead: str, pieces: list[Piece]) -> ProgramLine:
        return ProgramLine(lead=lead, formula=formula(pieces), label=None, description="", place="")

    rows[0]["lead"] = "subject to"
    return [unlabelled(sense, objective), *rows, unlabelled("", all_non_negative(letters))]


def _number(number: Number) -> Markup:
    top, _, bottom = show(number).partition("/")
    if not bottom:
        return token("mn", top)
    return Markup("mfrac", {}, (token("mn", top), token("mn", bottom)))
