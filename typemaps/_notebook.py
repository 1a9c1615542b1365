"""Results as HTML, for notebooks. It needs no network and no extension, and all that users typed is escaped."""

import base64
import io
from collections.abc import Iterable, Sequence
from functools import singledispatch
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ._analysis.linkage import Linkage, linkage
from ._graphics.look import Look
from ._maps.type_map import TypeMap
from ._parts.mechanism import Mechanism
from ._picking.pick import PickedDesign
from ._quiet import ignoring_warnings
from ._shown import DesignList
from ._synthesis.design import SynthesisedDesign
from ._synthesis.result import Synthesis

_SIDE_BY_SIDE = 6  # designs; a row with all the measures is wider than a notebook
_VIEWER_HEIGHT = 560  # pixels
_DPI = 110
_FIGURES = ("objective", "margin", "verdict", "max_error")  # that a design may have, beside its measures


@singledispatch
def html_of(result: Any) -> str:
    return f"<pre>{escape(repr(result))}</pre>"


@html_of.register
def _map(result: TypeMap) -> str:
    """The viewer is a page of its own, in a frame that keeps its script and the notebook's apart."""
    with TemporaryDirectory() as folder, ignoring_warnings("The options for the figure"):  # they await `save`
        document = result.save(folder, "html")
        page = Path(folder, "map.html").read_text("utf-8")
    frame = (
        f'<iframe title="{escape(document["family"])} type map" sandbox="allow-scripts allow-downloads" '
        f'style="width:100%;height:{_VIEWER_HEIGHT}px;border:1px solid #ccc" srcdoc="{escape(page)}"></iframe>'
    )
    rows = [(name, each["volume"], f"{each['share']:.2%}") for name, each in document["regions"].items()]
    return frame + _table(("region", "volume", "share"), rows)


@html_of.register
def _linkage(result: Linkage) -> str:
    if result.type == "NC":
        return _designs_table([result]) + f"<p>{escape(' '.join(result.to_dict()['reasons']))}</p>"
    return _plot(result, Look()) + _designs_table([result])


@html_of.register
def _design(result: PickedDesign | SynthesisedDesign) -> str:
    return _plot_if_sound(result, Look()) + _designs_table([result])


@html_of.register
def _designs(result: DesignList) -> str:
    if not result or not all(isinstance(each, PickedDesign | SynthesisedDesign | Linkage) for each in result):
        return f"<pre>{escape(repr(result))}</pre>"
    return _designs_table(result)


@html_of.register
def _synthesis(result: Synthesis) -> str:
    return _designs_table(result.designs) + _plot_if_sound(result.designs[0], result._look)


@html_of.register
def _mechanism(result: Mechanism) -> str:
    with TemporaryDirectory() as folder:
        document = result.save(folder, "png")
        pictures = [_image(Path(folder, name).read_bytes(), Path(name).stem, 48) for name in document["written"]]
    parts = document["parts"]
    columns = list(dict.fromkeys(key for part in parts for key in part))
    table = _table(columns, ([part.get(key) for key in columns] for part in parts))
    return f"<p>{escape(repr(result).strip('<>'))}</p>{''.join(pictures)}{table}"


def _plot_if_sound(design: Any, look: Look) -> str:
    """A design with a defect may have no motion over its working range."""
    sound = design.type != "NC" and getattr(design, "verdict", "ok") == "ok"
    return _plot(linkage(design), look) if sound else ""


def _plot(result: Linkage, look: Look) -> str:
    from ._graphics.figures import figure_style
    from ._plots.plot import figure_of

    buffer = io.BytesIO()
    with figure_style():
        figure_of(result._design, None, look).savefig(buffer, format="png", dpi=_DPI, facecolor="white")
    return _image(buffer.getvalue(), repr(result).strip("<>"), 100)


def _designs_table(designs: Sequence[Any]) -> str:
    """Each under its index in the list: a few side by side, and many as rows. What none of them has is left out."""
    records = [
        {
            **each.parameters,
            "unit": each.length_unit,
            "type": each.type,
            **{name: getattr(each, name, None) for name in _FIGURES},
            **each.measures,
        }
        for each in designs
    ]
    columns = list(dict.fromkeys(key for record in records for key, value in record.items() if value is not None))
    if len(records) <= _SIDE_BY_SIDE:
        indices = map(str, range(len(records))) if len(records) > 1 else [""]
        return _table((designs[0].family, *indices), ((key, *(each.get(key) for each in records)) for key in columns))
    return _table(("", *columns), ((index, *map(each.get, columns)) for index, each in enumerate(records)))


def _table(headings: Iterable[str], rows: Iterable[Iterable[Any]]) -> str:
    def cells(tag: str, row: Iterable[Any]) -> str:
        texts = ("–" if each is None else f"{each:.6g}" if isinstance(each, float) else str(each) for each in row)
        return f"<tr>{''.join(f'<{tag}>{escape(text)}</{tag}>' for text in texts)}</tr>"

    body = "".join(cells("td", row) for row in rows)
    # The classes keep a notebook from reading a user's $ signs as TeX.
    head = f'<table class="tex2jax_ignore mathjax_ignore"><thead>{cells("th", headings)}</thead>'
    return f'<div style="overflow-x:auto">{head}<tbody>{body}</tbody></table></div>'


def _image(png: bytes, description: str, percent: int) -> str:
    source = "data:image/png;base64," + base64.b64encode(png).decode()
    return f'<img alt="{escape(description)}" style="max-width:{percent}%" src="{source}">'
