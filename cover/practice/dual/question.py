"""The question "What is the dual of this instance's LP?", and the response to an answer."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import LimitError
from cover.lp.cheapest import cheapest_solution
from cover.lp.written import WrittenProgram
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.model.problems.words import Words
from cover.practice.assessment import Assessment
from cover.practice.dual.general_form import PREFIX, GeneralForm, split_answer
from cover.practice.dual.mistakes import Mistake, first_mistake, signed, sum_text
from cover.practice.dual.reading import Reading, Statement, read_dual
from cover.practice.dual.refutation import Refutation, refutation_text, refute
from cover.practice.dual.shapes import FalseProof, Posed, Response, TypedLine
from cover.practice.dual.spelling import variable_names
from cover.render.lessons import written_programs as typeset
from cover.render.lessons.markup import Markup

_PLACEHOLDER = "Type max or min, and the objective.\nThen type one constraint on each line."


@dataclass(frozen=True)
class DualQuestion:
    """A question does no work until it is used. It then raises what `WrittenProgram` raises."""

    instance: Instance
    is_strong: bool = False
    words: Words | None = None

    @property
    def program(self) -> WrittenProgram:
        return _program(self)

    @property
    def goal_sentence(self) -> str:
        return "Write the dual of this linear program, row by row. Then choose its general form."

    def assess(self, answer: str) -> Assessment:
        """The typed rows alone decide whether the answer has passed."""
        response = self.response(answer)
        passed, message, general = response["passed"], response["message"], response["general"]
        if split_answer(answer)[1] is not None:
            is_wrong = any(line["isRight"] is False for line in general["lines"])
            message += f"{' The general form is not right.' * is_wrong} {general['message']}"
        return Assessment(passed, self.program.value if passed else None, message)

    def posed(self) -> Posed:
        return Posed(
            primal=typeset.primal_lines(self.program),
            notes=_notes(self.program),
            placeholder=_PLACEHOLDER,
            mostCharacters=limits.DUAL_CHARACTERS.most,
            mostLines=limits.DUAL_LINES.most,
            generalPrefix=PREFIX,
            generalSections=_general_form(self.program).sections,
        )

    def response(self, answer: str) -> Response:
        program, (text, choices) = self.program, split_answer(answer)
        reading, mistake, refutation = _marked(program, text)
        general = _general_form(program).response(choices or "")
        if mistake is None:
            message = (
                f"This is the dual. Its optimal value is {show(program.value)}, like the primal's."
            )
        else:
            message = f"Line {mistake.line}: " * bool(mistake.line) + mistake.message
        return Response(
            lines=_typed_lines(program, reading),
            passed=mistake is None,
            message=f"{message} {refutation_text(program, refutation)}" if refutation else message,
            line=mistake.line if mistake else None,
            places=list(mistake.places) if mistake else [],
            refutation=_false_proof(program, refutation) if refutation else None,
            general=general,
            isSolved=mistake is None and general["passed"],
        )

    def model_answer(self, with_general_form: bool = True) -> str:
        program = self.program
        rows = program.dual_constraints[: len(program.columns)]
        lines = [
            f"maximise {sum_text(program.dual_objective)}",
            *(f"{sum_text(terms)} <= {show(bound)}" for terms, bound in rows),
            ", ".join(f"y{at + 1}" for at in range(len(program.rows))) + " >= 0",
        ]
        if with_general_form:
            lines.append(_general_form(program).model_line())
        return "\n".join(lines)

    def typeset_primal(self) -> Markup:
        return typeset.program_table(typeset.primal_lines(self.program))

    def typeset_dual(self) -> Markup:
        return typeset.program_table(typeset.dual_lines(self.program))


# The caches stand outside the question, so that they serve every copy that is unpickled.
@lru_cache(maxsize=32)
def _program(question: DualQuestion) -> WrittenProgram:
    return WrittenProgram(question.instance, question.is_strong, question.words)


_general_form = lru_cache(maxsize=32)(GeneralForm)
_cheapest = lru_cache(maxsize=32)(cheapest_solution)


class _Marked(NamedTuple):
    reading: Reading
    mistake: Mistake | None
    refutation: Refutation | None = None


def _marked(program: WrittenProgram, text: str) -> _Marked:
    try:
        reading = read_dual(text, len(program.rows))
    except LimitError as error:
        return _Marked(Reading(), Mistake(str(error)))
    if reading.faults:
        line = min(reading.faults)
        return _Marked(reading, Mistake(reading.faults[line], line))
    objective, constraints = reading.objective, reading.constraints
    if not (mistake := first_mistake(program, objective, constraints)) or not objective:
        return _Marked(reading, mistake)
    refutation = refute(program, objective, constraints, mistake, lambda: _cheapest(program))
    return _Marked(reading, mistake, refutation)


def _notes(program: WrittenProgram) -> list[str]:
    instance, words = program.instance, program.words
    families = {part.family for part in program.columns} | {part.family for part in program.rows}
    has_ends = program.item_key == "e" and "x_v" in families
    bought = f"{words.item} or {program.noun('v')}" if has_ends else words.item
    notes = [f"A variable x says how much of its {bought} is bought."]
    if "y" in families:
        notes.append(
            f"The variable q(j, e) is the share of {words.demand} j that is {words.met} by "
            f"{words.item} e. The paper calls it y(C, e)."
        )
    if "z" in families:
        notes.append("A variable z says how much of its penalty is paid.")
    if "cut" in families:
        notes.append(
            f"Each {words.demand} has a row for every set of nodes that contains its first node "
            "and not its second. Some bought edge must leave that set."
        )
    if has_ends and not all(instance.nodes[v].weight for v in instance.rules.sites(instance)):
        notes.append(f"Each {program.noun('v')} of weight 0 is free, so it has no variable or row.")
    if len(program.covering.prices) < len(program.covering.items):
        notes.append("Whatever would cost ∞ cannot be bought, so it has no variable.")
    return [*notes, f"Each row has a dual variable: {variable_names(len(program.rows))}."]


def _typed_lines(program: WrittenProgram, reading: Reading) -> list[TypedLine]:
    lines = [
        TypedLine(number=number, lead="", formula=None, fault=fault)
        for number, fault in reading.faults.items()
    ]
    first = next((statement for statement in reading.statements if not statement.sense), None)
    for statement in reading.statements:
        lead = f"{statement.sense}imise" if statement.sense else "subject to" * (statement is first)
        shown = _typeset_statement(program, statement)
        lines.append(TypedLine(number=statement.line, lead=lead, formula=shown, fault=None))
    return sorted(lines, key=lambda line: line["number"])


def _typeset_statement(program: WrittenProgram, statement: Statement) -> Markup:
    pieces, *others = (
        typeset.listed([typeset.dual_sum(program, terms) for terms in side])
        for side in statement.sides
    )
    for relation, side in zip(statement.relations, others):
        pieces = typeset.related(pieces, relation, side)
    return typeset.formula(pieces)


def _false_proof(program: WrittenProgram, refutation: Refutation) -> FalseProof:
    cost, items, unmet = refutation.solution
    buys = program.covering.buys
    ends = sorted({end for item in items for end in buys.ends(program.instance, item)})
    return FalseProof(
        prices=list(map(signed, refutation.prices)),
        claimed=show(refutation.claimed),
        cost=show(cost),
        bought=[*(f"{buys.kind}{item}" for item in items), *(f"node{end}" for end in ends)],
        unmet=[f"demand{demand}" for demand in unmet],
    )
