"""The plotly charts of single runs, and the look that all charts share."""

from collections.abc import Mapping, Sequence
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from domset.control import Progress
from domset.drawing.looks import LOOKS, colour
from domset.trace.phrases import duration

# Each line has a colour, a dash and a marker of its own, so that the lines read in grey too.
STYLES = [(colour(name), dash, symbol) for name, dash, symbol in LOOKS["chart_lines"]]

Axis = dict[str, Any]


def chart(traces: Sequence[Any], x: Axis, y: Axis) -> go.Figure:
    """Return a chart in the look that all share.

    The layout is given whole, because plotly's `update_` methods are slow.
    """
    ink = colour("ink", st.context.theme.type or "light")

    def styled(axis: Axis) -> Axis:
        title = {"text": axis["title"], "font": {"size": 15, "color": ink}}
        return {**axis, "title": title, "tickfont": {"size": 14, "color": ink}}

    layout = {
        "xaxis": styled(x),
        "yaxis": styled(y),
        "margin": {"l": 10, "r": 10, "t": 10, "b": 10},
        "legend": {"orientation": "h", "yanchor": "bottom", "y": 1.02, "font": {"size": 14}},
        "dragmode": False,
    }
    return go.Figure(list(traces), layout)


def show(figure: go.Figure, description: str, height: int = 320, **more: Any) -> Any:
    # The mode bar has a button that sends the chart to plotly's cloud.
    """Show a chart with a description for screen readers, and return its selection event."""
    config = {"displayModeBar": False}
    return st.plotly_chart(figure, height=height, config=config, alt=description, **more)


def staircase(name: str, points: Sequence[tuple[float, float]], style: int) -> go.Scatter:
    """Return a line that keeps its value until the next point."""
    code, dash, symbol = STYLES[style % len(STYLES)]
    return go.Scatter(
        x=[x for x, _ in points],
        y=[y for _, y in points],
        name=name,
        showlegend=True,
        mode="lines+markers" if len(points) < 60 else "lines",
        line={"shape": "hv", "color": code, "dash": dash, "width": 3},
        marker={"symbol": symbol, "size": 10},
    )


def upper_by_base(points: Sequence[tuple[int, int]], lower: int) -> go.Figure:
    """Chart the best size of a run of DBS against the bases tried."""
    last = points[-1][0]
    lines = [
        staircase("the best size", points, 0),
        staircase("lower bound at the end", [(0, lower), (last, lower)], 1),
    ]
    return _sizes(lines, {"title": "bases tried", "dtick": 1 if last < 8 else None})


def by_radius(
    points: Sequence[tuple[float, float, float]], now: float, unit: str, measure: str
) -> go.Figure:
    """Chart the best cost against the radius. Each point is (radius, best found, lower bound)."""
    is_proved = all(found == lower for _, found, lower in points)
    name = f"the least {measure}" if is_proved else f"the best {measure} found"
    lines = [staircase(name, [(radius, found) for radius, found, _ in points], 0)]
    if not is_proved:
        lines.append(staircase("lower bound", [(radius, lower) for radius, _, lower in points], 1))
    for line in lines:
        line.line.shape = "linear"
    top = max(found for _, found, _ in points)
    lines.append(staircase("the radius on show", [(now, 0), (now, top)], 6))
    lines[-1].mode = "lines"
    radius = {"title": f"radius ({unit})" if unit else "radius"}
    return chart(lines, radius, {"title": measure, "rangemode": "tozero"})


def over_time(
    histories: Mapping[str, tuple[Sequence[Progress], float]], with_bound: bool = False
) -> go.Figure:
    """Chart the best size against time, for each named (history, seconds until the run ended)."""
    lines = []
    for style, (name, (history, seconds)) in enumerate(histories.items()):
        moments = [
            *history,
            Progress(max(seconds, history[-1].seconds), history[-1].size, history[-1].lower_bound),
        ]
        times = [max(moment.seconds, 1e-5) for moment in moments]  # the axis is logarithmic
        lines.append(
            staircase(name, [(t, m.size) for t, m in zip(times, moments, strict=True)], style)
        )
        if with_bound:
            bounds = [
                (t, m.lower_bound) for t, m in zip(times, moments, strict=True) if m.lower_bound
            ]
            lines.append(staircase("lower bound", bounds, style + 1))
    ticks = [step * 10.0**power for power in range(-4, 4) for step in (1, 3)]
    labels = [duration(tick).replace(".0 ", " ") for tick in ticks]
    return _sizes(
        lines, {"title": "time (log scale)", "type": "log", "tickvals": ticks, "ticktext": labels}
    )


def _sizes(lines: list[go.Scatter], x: Axis) -> go.Figure:
    """Return a chart whose vertical axis is a set's size."""
    sizes = [size for line in lines for size in line.y]
    whole = {"tickformat": ",d", "dtick": 1 if max(sizes) - min(sizes) < 9 else None}
    return chart(lines, x, {"title": "size", **whole})
