"""A frame in a native chart. Its axes are fixed, so that it stays to scale as the inputs change."""

from openpyxl.chart.data_source import StrData, StrRef, StrVal
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties

from addin.functions.frame_drawing import LAYERS, OUTSIDE
from workbooks import status
from workbooks.canvas import Canvas
from workbooks.draw import parts
from workbooks.draw.charts import black_line, boxed_chart, lettering, points_of
from workbooks.formula import Scalar, quoted
from workbooks.layout import Drawing

_COLUMNS = [*(f"{axis}_{layer}" for layer in LAYERS for axis in "xy"), "text"]
_MARKS = {
    "fixed": ("square", 8),
    "pinned": ("triangle", 9),
    "sliding": ("diamond", 9),
    "hinge": ("circle", 6),
}
# A template's room. A label is a series of its own, as only a series' name can follow a cell.
_POINTS_PER_MEMBER, _FEWEST_POINTS, _LABELS = 9, 300, 30


def drawing(canvas: Canvas, block: Drawing, label: str) -> None:
    """Draw a frame, and add its points to the working sheet."""
    calculation, data = canvas.calculation, canvas.working
    members = calculation.height(block.members, canvas.live)
    room = max(_POINTS_PER_MEMBER * members, _FEWEST_POINTS)
    source = f"FRAME_DRAWING({block.arguments},{quoted(block.picture)},{block.aspect}"
    source += f",{room})" if canvas.live else ")"
    formula = f"ZT_COLUMNS({source},{quoted(','.join(_COLUMNS))})"
    formula = status.guarded(f"IFERROR({formula},{OUTSIDE:g})", block.needs, f"{OUTSIDE:g}")
    values = calculation.value(formula)
    present = isinstance(values, list)
    rows = values if isinstance(values, list) else [[values] * len(_COLUMNS)] * room

    heights = dict.fromkeys(LAYERS, len(rows))
    for layer in (*_MARKS, "label"):
        spare = {"hinge": 2 * members, "label": _LABELS}.get(layer, members + 1)
        used = sum(row[2 * LAYERS.index(layer)] != OUTSIDE for row in rows)
        heights[layer] = min(max(used, spare * canvas.live), len(rows))
    heights["curve"] *= block.picture != "system"
    heights["label"] *= block.picture != "buckling"

    parts.heading(canvas, label, block.equation)
    test = "FALSE"
    if present or canvas.live:
        columns = [height for height in heights.values() for _ in "xy"]
        data.table(label, formula, rows, [*columns, heights["label"]])
        test = f"{data.reference(1)}>=0"
    parts.caption(canvas, block, source, present, test)
    if present or canvas.live:
        chart, lines = boxed_chart(block.aspect)
        chart.series = _series(data, rows, heights, block.picture)
        data.row += len(rows)
        canvas.sheet.add_chart(chart, canvas.address(1))
        for _ in range(lines):
            canvas.advance()
    parts.close(canvas)


def _series(
    data: Canvas, rows: list[list[Scalar]], heights: dict[str, int], picture: str
) -> list[XYSeries]:
    no_line = GraphicalProperties(ln=LineProperties(noFill=True))
    is_shape = picture in ("deflections", "buckling")
    widths = {"curve": 1.5 if is_shape else 0.75, "system": 0.5 if is_shape else 1.75}
    series = []
    for layer in (layer for layer in (*widths, *_MARKS) if heights[layer]):
        name = SeriesLabel(v=layer)
        drawn = points_of(data, rows[: heights[layer]], 2 * LAYERS.index(layer), name)
        if layer in widths:
            line = black_line(widths[layer])
            line.round = True
            drawn.spPr, drawn.marker = GraphicalProperties(ln=line), Marker("none")
        else:
            symbol, size = _MARKS[layer]
            look = GraphicalProperties(solidFill="000000", ln=black_line(0.75))
            drawn.spPr, drawn.marker = no_line, Marker(symbol, size, look)  # type: ignore[arg-type]
        series.append(drawn)
    for down, row in enumerate(rows[: heights["label"]]):
        text = StrData(1, [StrVal(0, v=row[-1] if isinstance(row[-1], str) else "")])
        name = SeriesLabel(StrRef(data.reference(len(_COLUMNS), down=down), text))
        drawn = points_of(data, [row], 2 * LAYERS.index("label"), name, down)
        drawn.spPr, drawn.marker = no_line, Marker("none")
        drawn.dLbls = DataLabelList(
            txPr=lettering(),
            dLblPos="ctr",
            showSerName=True,
            showLegendKey=False,
            showVal=False,
            showCatName=False,
            showPercent=False,
            showBubbleSize=False,
        )
        series.append(drawn)
    return series
