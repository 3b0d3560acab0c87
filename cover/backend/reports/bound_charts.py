"""The Relaxations page's Plotly charts."""

from functools import partial
from typing import Any

from cover.backend.answering import Compute
from cover.backend.exhibits import gap_picture
from cover.backend.forms import Part, SideBySide, Values, holding
from cover.backend.reports.formulations import Formulation, GapFamily
from cover.backend.reports.relaxing import gap_families
from cover.backend.widgets import Chart, Choice, Picture, StyledText
from cover.lp.bounds import Bound, Bounds
from cover.model.covering import Covering
from cover.model.numbers import brief
from cover.model.result import Result
from cover.sources.gaps import Chains

_LARGEST = Choice("largest", "Largest n", [(n, n) for n in ("4", "8", "12", "16")], "8", True)
_COLOURS = {
    "natural": "#e69f00",
    "strong": "#2b8fcf",
    "rooted": "#cc79a7",
    "optimum": "#009e73",
    "algorithm": "#8b94a6",
}
_LINES = ("circle", "solid"), ("square", "dash")


def programs_of(covering: Covering) -> dict[str, str]:
    """Return the titles of the problem's LPs. The key "strong" stands for `Bounds.strong_lp`."""
    both = {"natural": "Natural LP", "strong": "Strong LP"}
    return both if covering.has_strong_lp else {"natural": "LP"}


def scale_chart(
    covering: Covering, found: Bounds, rooted_lp: Bound | None, result: Result | None
) -> Chart:
    rows = [
        (name, float(bound.lower), str(bound), _COLOURS[colour], "/" * (bound.value is None))
        for name, bound, colour in (
            *(
                (title, getattr(found, f"{lp}_lp"), lp)
                for lp, title in programs_of(covering).items()
            ),
            ("Two-pass's LP", rooted_lp, "rooted"),
            ("Integer optimum", found.optimum, "optimum"),
        )
        if bound
    ]
    if result:
        for name, value in (
            ("Algorithm's Σξ", result.lower_bound),
            ("Algorithm's cost", result.cost),
        ):
            rows.append((name, float(value), brief(value), _COLOURS["algorithm"], ""))
    names, values, texts, colours, patterns = zip(*rows)
    marker = {"color": colours, "pattern": {"shape": patterns}}
    bars = {
        **{"type": "bar", "orientation": "h", "x": values, "y": names, "text": texts},
        **{"marker": marker, "textposition": "outside", "cliponaxis": False, "hoverinfo": "skip"},
    }
    return _chart(
        [bars],
        max(150, 30 * len(rows)),
        xaxis={"range": [0, 1.45 * max(values) or 1]},
        yaxis={"autorange": "reversed", "tickfont": {"size": 14}},
    )


def gap_charts(
    formulation: Formulation, covering: Covering, values: Values, compute: Compute
) -> list[Part]:
    largest = holding(_LARGEST, values)
    asked = formulation.gap_families, int(largest.default)
    families = compute("gaps", asked, partial(gap_families, *asked))
    charts = [_gap_chart(covering, *each) for each in families.items()]
    return [
        *([_chains()] if formulation.shows_chains else ()),
        largest,
        SideBySide([*charts, []][:2]),
    ]


def _gap_chart(covering: Covering, family: GapFamily, found: list[Bounds]) -> list[Part]:
    lines = [
        {
            **{"type": "scatter", "mode": "lines+markers", "name": title},
            "x": list(range(2, 2 + len(found))),
            "y": [float(b.optimum.upper / getattr(b, f"{name}_lp").lower) for b in found],
            "line": {"color": _COLOURS[name], "dash": dash},
            "marker": {"symbol": symbol},
        }
        for (name, title), (symbol, dash) in zip(programs_of(covering).items(), _LINES)
    ]
    chart = _chart(
        lines,
        260,
        xaxis={"title": {"text": f"{family.counted} n"}, "dtick": 1},
        yaxis={"title": {"text": "optimum / LP"}, "rangemode": "tozero"},
    )
    return [StyledText("heading", family.title), chart, StyledText("caption", family.remark)]


def _chains() -> SideBySide:
    """Chart the gap of `Chains` from formulas, because its largest trees are too big to solve."""
    sizes, drawn = list(range(2, 61)), gap_picture()
    ratios = [float(Chains(n, n).optimum / Chains(n, n).fractional_cost) for n in sizes]
    levels, dotted = {2: "2", 2.4: "12/5"}, {"dash": "dot", "color": _COLOURS["algorithm"]}
    across = {"type": "line", "xref": "paper", "x0": 0, "x1": 1, "line": dotted}
    at_right = {"xref": "paper", "x": 1, "yanchor": "bottom", "showarrow": False}
    chart = _chart(
        [{"type": "scatter", "x": sizes, "y": ratios, "line": {"color": _COLOURS["strong"]}}],
        300,
        xaxis={"title": {"text": "n branches of n chains"}},
        yaxis={"title": {"text": "optimum / fractional cost"}, "range": [1.1, 2.55]},
        shapes=[across | {"y0": y, "y1": y} for y in levels],
        annotations=[at_right | {"y": y, "text": name} for y, name in levels.items()],
    )
    first = next(n for n, ratio in zip(sizes, ratios) if ratio > 2)
    remark = (
        "The demands are the pairs of e's under one b, and the pairs of d's under different "
        f"b's. The strong LP's gap is at least this ratio, which passes 2 at n = {first}."
    )
    heading = StyledText("heading", "Branches of chains (multicut): past 2")
    caption = StyledText("caption", f"{drawn['title']}. Labels read x × weight.")
    picture = Picture(drawn["svgs"], drawn["title"])
    return SideBySide([[heading, chart, StyledText("caption", remark)], [picture, caption]])


def _chart(data: list[dict[str, Any]], height: int, **layout: Any) -> Chart:
    margin = {"l": 0, "r": 0, "t": 6, "b": 0}
    usual = {"height": height, "margin": margin, "font": {"size": 14}, "dragmode": False}
    return Chart({"data": data, "layout": usual | layout})
