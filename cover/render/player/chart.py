"""The Plotly chart of the dual value and the cost over a run."""

import importlib.util
from pathlib import Path
from typing import Any

from cover.engine.trace import Trace
from cover.render.looks.style import THEMES


def plotly_library() -> Path:
    plotly = importlib.util.find_spec("plotly")
    assert plotly and plotly.origin
    return Path(plotly.origin).parent / "package_data" / "plotly.min.js"


def chart_spec(trace: Trace) -> dict[str, Any]:
    """Return a Plotly figure as plain data.

    Each line's `meta` is the name of its colour in the player's themes.
    """
    total = f"{trace.stories[0].total_name} Σξ"
    series = (
        (total, "paid", "solid", [step.dual_value for step in trace.steps]),
        ("cost", "alert", "dot", [step.cost for step in trace.steps]),
    )
    data = [
        {
            "type": "scatter",
            "mode": "lines",
            "name": name,
            "meta": colour,
            "y": [float(value) for value in values],
            "line": {"shape": "hv", "dash": dash, "color": THEMES["light"][colour]},
        }
        for name, colour, dash, values in series
    ]
    layout = {
        "xaxis": {"title": {"text": "step"}, "range": [0, len(trace.steps) - 1]},
        "yaxis": {"rangemode": "tozero"},
        "hovermode": "x unified",
    }
    return {"data": data, "layout": layout}
