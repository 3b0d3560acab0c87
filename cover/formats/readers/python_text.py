"""Read Python's lists, tuples and dicts, and networkx's edge lists.

    edges = [("a", "b", 3), ("b", "c", 4)]

In networkx's edge list, each line is like `a b {'weight': 3}`. The text is parsed, and never run.
"""

import ast
import re
import warnings
from typing import Any

from cover.base import limits
from cover.base.errors import InputError
from cover.formats.readers.json_files import tables_from_json
from cover.formats.readers.source import Evidence, Source
from cover.formats.tables import Row, Tables, table_of

_START = re.compile(r"(\w+ *= *)?([\w.]+\()?[(\[{]")
_SURE_START = re.compile(r"(\w+ *= *)?([(\[{] *[(\[{'\"]|[\[{]$|\{\w+:)")
_WITH_ATTRIBUTES = re.compile(r"([^\s{\[]\S*?)[\s,;|]([^\s,;|]+)[\s,;|](\{.*\})")
# numpy prints rows of numbers without commas.
_BARE_GAP = re.compile(r"(?<=[\d.\]])(\s+)(?=[-\d\[])")
_TRANSPARENT = re.compile(r"float\d*|u?int\d*|str_?|array|matrix|list|tuple|Decimal|\w*View")


def is_python(source: Source) -> Evidence:
    if not source.lines or not _START.match(source.lines[0][1]):
        return Evidence.NONE
    return Evidence.SURE if _SURE_START.match(source.lines[0][1]) else Evidence.SOME


def read_python(source: Source) -> Tables:
    text = "\n".join(line.strip() for line in source.uncommented[0].split("\n"))
    if "," not in text and text.lstrip().startswith("[["):
        text = _BARE_GAP.sub(r",\1", text)
    values = _Literal(text).values()
    is_one_edge = isinstance(values[0], list) and not any(isinstance(v, list) for v in values[0])
    if (
        is_one_edge
        and len(values) == 1
        and values[0]
        and "(" not in text
        and not isinstance(values[0][0], dict)
    ):
        raise InputError(
            "This is one flat list. Cover reads a list of edges, like [('a', 'b', 3)]."
        )
    if len(values) > 1 or (is_one_edge and not any(isinstance(v, dict) for v in values[0][:1])):
        # Each line has an edge, or several.
        values = [[edge for value in values for edge in _edges_in(value)]]
    tables = tables_from_json(values[0])
    tables.kind = f"Python's notation ({tables.kind.removesuffix(' JSON')})"
    tables.notes += source.uncommented[1]
    return tables


def has_attributes(source: Source) -> Evidence:
    first = source.lines[0][1][:2000] if source.lines else ""
    is_one = not re.match(r"\w+ *=|\(['\"\d]", first) and re.match(
        r"[^{\[]+[\s,;|]\{(\}|['\"])", first
    )
    return Evidence.SURE if is_one else Evidence.NONE


def read_with_attributes(source: Source) -> Tables:
    limits.GRAPH_FILE_BYTES.enforce(len(source.text), "The file")
    rows = []
    for number, text in source.lines:
        found = _WITH_ATTRIBUTES.fullmatch(text)
        attributes = _Literal(found[3], number - 1).values()[0] if found else None
        if not found or not isinstance(attributes, dict):
            raise InputError(
                f"Line {number} should be like \"a b {{'weight': 3}}\", with no space in a name."
            )
        rows.append(Row(f"line {number}", {**attributes, "source": found[1], "target": found[2]}))
    notes = list(source.uncommented[1])
    return Tables("networkx edge list", table_of(rows), nodes_are_implied=True, notes=notes)


def _edges_in(value: Any) -> list[Any]:
    if not isinstance(value, list):
        raise InputError("Cover reads one Python list or dict, or a tuple for each edge.")
    return value if all(isinstance(item, list) for item in value) else [value]


class _Literal:
    """Parses Python literals into the kinds of value that `parse_json` returns.

    Tuples and sets become lists, keys become strings, and decimals stay as they were written.
    """

    def __init__(self, text: str, lines_before: int = 0) -> None:
        limits.PYTHON_BYTES.enforce(len(text), "The file", " Save it as a table or as JSON.")
        self.text, self.lines, self.lines_before = text, text.encode().split(b"\n"), lines_before

    def values(self) -> list[Any]:
        try:
            with warnings.catch_warnings(action="ignore"):
                statements = ast.parse(self.text).body
            if len(statements) > 1 and any(isinstance(s, ast.Assign) for s in statements):
                raise self._refusal(statements[1], "a second statement")
            return [self._statement(statement) for statement in statements]
        except InputError:
            raise
        except (SyntaxError, ValueError, MemoryError, RecursionError) as error:
            line = (getattr(error, "lineno", None) or 1) + self.lines_before
            cause = getattr(error, "msg", "it is nested too deeply")
            raise InputError(f"The Python list cannot be read in line {line}: {cause}.") from None

    def _statement(self, statement: ast.stmt) -> Any:
        if not isinstance(statement, ast.Expr | ast.Assign):
            raise self._refusal(statement, "code")
        return self._value(statement.value)

    def _value(self, node: ast.expr | None) -> Any:
        match node:
            case ast.Constant(value=float()) | ast.UnaryOp(operand=ast.Constant(value=float())):
                return self._written(node)
            case ast.Constant(value=int() as number) if abs(number) >= 10**limits.DIGITS.most:
                return self._written(node)
            case ast.Constant(value=str() | int() | None):
                return node.value
            case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int())):
                return f"-{self._written(node.operand)}"
            case ast.Name(id=name) | ast.Attribute(attr="inf" as name):
                return name
            case (
                ast.BinOp(op=ast.Div(), left=ast.Constant() as a, right=ast.Constant() as b)
                | ast.Call(func=ast.Name(id="Fraction"), args=[a, b])
            ):
                return f"{self._value(a)}/{self._value(b)}"
            case ast.List(elts=items) | ast.Tuple(elts=items) | ast.Set(elts=items):
                return [self._value(item) for item in items]
            case ast.Dict(keys=keys, values=values):
                return _dict(list(map(self._value, keys)), list(map(self._value, values)))
            case ast.Call(
                func=ast.Name(id=name) | ast.Attribute(attr=name), args=[only], keywords=[]
            ):
                if _TRANSPARENT.fullmatch(name):
                    return self._value(only)
        raise self._refusal(node, "code")

    def _written(self, node: ast.expr) -> str:
        return self.lines[node.lineno - 1][node.col_offset : node.end_col_offset].decode(
            errors="ignore"
        )

    def _refusal(self, node: ast.expr | ast.stmt | None, what: str) -> InputError:
        line = (node.lineno if node else 1) + self.lines_before
        return InputError(
            f"Line {line} has {what}. Cover runs no Python; give just the list of edges."
        )


def _dict(keys: list[Any], values: list[Any]) -> Any:
    if keys and all(isinstance(key, list) for key in keys):  # The keys are edges: {("a", "b"): 3}.
        return [[*key, value] for key, value in zip(keys, values)]
    return dict(zip(map(str, keys), values))
