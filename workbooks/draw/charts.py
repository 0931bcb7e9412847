"""Native x–y charts. Their points stand on a hidden sheet, so that they follow the inputs."""

import math

from openpyxl.chart import ScatterChart
from openpyxl.chart.axis import NumericAxis, TextAxis
from openpyxl.chart.data_source import AxDataSource, NumData, NumDataSource, NumRef, NumVal
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import (
    CharacterProperties,
    Font,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
)

from addin.functions.frame_drawing import OUTSIDE, WIDTH
from workbooks import status, style
from workbooks.canvas import Canvas
from workbooks.draw import parts
from workbooks.formula import Scalar, quoted
from workbooks.layout import Chart, Picture, Quantity, Series
from workbooks.page import POINTS_PER_WIDTH

_CM_PER_POINT = 2.54 / 72.0
_EMU_PER_POINT = 12700
# Sizes and colours. LibreOffice draws a marker without its outline, so none is white.
_MARKERS = {"points": (6, "000000"), "spots": (10, "A0A0A0")}


def chart(canvas: Canvas, block: Chart | Picture, label: str) -> None:
    """Draw a chart, and add its points to the working sheet."""
    calculation = canvas.calculation
    parts.heading(canvas, label, block.equation)
    formulas = [_formula(canvas, series) for series in block.series]
    points = [calculation.value(status.guarded(formula, block.needs)) for formula in formulas]
    present = isinstance(points[0], list)
    test = status.guarded(f"NOT(ISERROR(MAX({formulas[0]})))", block.needs, "FALSE")
    parts.caption(canvas, block, block.series[0].source, present, test)
    if present or canvas.live:
        if isinstance(block, Chart):
            drawing, lines, nowhere = _frame(canvas, block), block.lines, 0.0
        else:
            (drawing, lines), nowhere = boxed_chart(block.aspect), OUTSIDE
        for series, formula, values in zip(block.series, formulas, points, strict=True):
            nothing: list[list[Scalar]] = [[nowhere] * 2] * calculation.height(
                series.rows, canvas.live
            )
            shown = status.guarded(f"IFERROR({formula},{nowhere:g})", block.needs, f"{nowhere:g}")
            rows = values if isinstance(values, list) else nothing
            drawing.series.append(_series(canvas.working, series, label, shown, rows))
        canvas.sheet.add_chart(drawing, canvas.address(1))
        for _ in range(lines):
            canvas.advance()
    parts.close(canvas)


def _formula(canvas: Canvas, series: Series) -> str:
    height = canvas.calculation.height(series.rows, canvas.live)
    having = f",{quoted(series.having)}" if series.having else ""
    return f"ZT_SERIES({series.source},{quoted(series.columns)},{height}{having})"


def _series(
    data: Canvas, series: Series, label: str, formula: str, rows: list[list[Scalar]]
) -> XYSeries:
    data.table(f"{label}: {series.label}", formula, rows)
    drawn = points_of(data, rows, 0, SeriesLabel(v=series.label))
    data.row += len(rows)
    if series.look in _MARKERS:
        size, filling = _MARKERS[series.look]
        drawn.spPr = GraphicalProperties(ln=LineProperties(noFill=True))
        drawn.marker = Marker(
            "circle", size, GraphicalProperties(solidFill=filling, ln=black_line(0.75))
        )
    else:
        width, dashes = style.LINES[series.look]
        line = black_line(width)
        line.prstDash = dashes  # type: ignore[assignment]
        drawn.spPr, drawn.marker = GraphicalProperties(ln=line), Marker("none")
    return drawn


def points_of(
    data: Canvas, rows: list[list[Scalar]], first: int, name: SeriesLabel, down: int = 0
) -> XYSeries:
    """Return the series of two neighbouring columns, which stand `down` from the current row."""
    x, y = (
        NumRef(
            data.reference(column + 1, len(rows), down),
            NumData(
                ptCount=len(rows),
                pt=[NumVal(index, v=repr(row[column])) for index, row in enumerate(rows)],
            ),
        )
        for column in (first, first + 1)
    )
    return XYSeries(tx=name, xVal=AxDataSource(x), yVal=NumDataSource(y), smooth=False)


def empty_chart(width: float, height: float) -> ScatterChart:
    """Return a chart without a border, of a size in points."""
    drawing = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    drawing.width, drawing.height = width * _CM_PER_POINT, height * _CM_PER_POINT  # type: ignore[assignment]
    drawing.roundedCorners = drawing.visible_cells_only = False
    drawing.graphical_properties = GraphicalProperties(ln=LineProperties(noFill=True))
    return drawing


def boxed_chart(aspect: float) -> tuple[ScatterChart, int]:
    """Return a chart with hidden axes of 0 to `aspect` and 0 to 1, and the rows that it covers."""
    height = WIDTH / aspect
    box = empty_chart(height * aspect, height)
    box.legend = None
    box.layout = Layout(ManualLayout("inner", "edge", "edge", x=0.01, y=0.01, w=0.98, h=0.98))
    for axis, extent in ((box.x_axis, aspect), (box.y_axis, 1.0)):
        axis.scaling.min, axis.scaling.max = 0.0, extent
        axis.delete, axis.majorGridlines = True, None
    box.x_axis.axPos = "b"
    return box, math.ceil(height / style.LINE_HEIGHT)


def _frame(canvas: Canvas, block: Chart) -> ScatterChart:
    width = canvas.width(1, canvas.margin - 1) * POINTS_PER_WIDTH
    drawing = empty_chart(0.97 * width, (block.lines - 0.2) * style.LINE_HEIGHT)
    _axis(canvas, drawing.x_axis, block.x)
    _axis(canvas, drawing.y_axis, block.y)
    drawing.x_axis.axPos = "b"
    if len(block.series) > 1 and drawing.legend:
        drawing.legend.position, drawing.legend.txPr = "t", lettering()
        drawing.legend.overlay = False
    else:
        drawing.legend = None
    return drawing


def _axis(canvas: Canvas, axis: NumericAxis | TextAxis, quantity: Quantity) -> None:
    # A title is fixed text, so only a report can name the unit without its going stale.
    unit = "" if canvas.live else canvas.calculation.unit(quantity.unit)
    words = f"{quantity.words} {quantity.symbol}" + (f" in {unit}" if unit.strip("–") else "")
    axis.title = Title(Text(rich=lettering(words)), overlay=False)
    axis.txPr, axis.spPr = lettering(), GraphicalProperties(ln=black_line(0.75))
    axis.delete, axis.majorGridlines = False, None
    axis.tickLblPos, axis.majorTickMark, axis.number_format = "low", "out", "General"


def lettering(words: str = "") -> RichText:
    """Return the type of a chart's texts, with a text if there is one."""
    face = CharacterProperties(sz=900, b=False, latin=Font(style.FACE), solidFill="000000")
    paragraph = Paragraph(ParagraphProperties(defRPr=face), endParaRPr=face)
    paragraph.r = [RegularTextRun(face, words)] if words else []
    return RichText(p=[paragraph])


def black_line(points: float) -> LineProperties:
    """Return a black line of a width."""
    return LineProperties(w=round(points * _EMU_PER_POINT), solidFill="000000")
