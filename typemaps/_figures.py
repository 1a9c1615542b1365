"""The look that all matplotlib figures share. Import this module only where a figure is drawn."""

from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

_STYLE: dict[Any, Any] = {
    "font.size": 9,
    "text.parse_math": False,  # users' text is drawn as typed
    "pdf.fonttype": 42,
    "svg.hashsalt": "typemaps",
    "savefig.dpi": 200,
}
_UNDATED: dict[str, dict[str, Any]] = {".svg": {"Date": None}, ".pdf": {"CreationDate": None}}


def figure_style() -> AbstractContextManager[None]:
    """Draw and save inside this, which leaves the user's own settings alone."""
    return matplotlib.rc_context(_STYLE)


def new_figure(width: float, height: float, **options: Any) -> Figure:
    """In inches. Made without pyplot, which is slow to import and keeps every figure alive."""
    figure = Figure(figsize=(width, height), **options)
    FigureCanvasAgg(figure)
    return figure


def save_figure(figure: Figure, path: Path) -> None:
    """In the format of the path's suffix, with the same bytes each time."""
    with figure_style():
        figure.savefig(path, metadata=_UNDATED.get(path.suffix.lower()))
