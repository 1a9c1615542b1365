"""The look that all matplotlib figures share. Import this module only where a figure is drawn."""

import threading
import unicodedata
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

from .._errors import warn
from .._quiet import ignoring_warnings

_STYLE: dict[Any, Any] = {
    "font.size": 9,
    "text.parse_math": False,  # users' text is drawn as typed
    "pdf.fonttype": 42,
    "svg.hashsalt": "typemaps",
    "savefig.dpi": 200,
}
_UNDATED: dict[str, dict[str, Any]] = {".svg": {"Date": None}, ".pdf": {"CreationDate": None}}
_DRAWING = threading.RLock()


@contextmanager
def figure_style() -> Iterator[None]:
    """Draw and save inside this. matplotlib's settings and text layout serve the whole process, so threads take turns.

    Unlike `rc_context`, it restores only what it set, and so does not undo what another thread has set meanwhile.
    """
    with _DRAWING:
        before = {key: matplotlib.rcParams[key] for key in _STYLE}
        try:
            matplotlib.rcParams.update(_STYLE)
            yield
        finally:
            matplotlib.rcParams.update(before)


def new_figure(width: float, height: float, **options: Any) -> Figure:
    """In inches. Made without pyplot, which is slow to import and keeps every figure alive."""
    figure = Figure(figsize=(width, height), **options)
    FigureCanvasAgg(figure)
    return figure


def save_figure(figure: Figure, path: Path, **options: Any) -> None:
    """In the format of the path's suffix, with the same bytes each time. `options` go to `savefig`."""
    fit_fonts(figure)
    with figure_style(), glyphs_reported():
        figure.savefig(path, metadata=_UNDATED.get(path.suffix.lower()), **options)


def fit_fonts(artist: Artist) -> None:
    """Give each text in a figure or Axes the fonts that its characters need, and warn of those that no font has."""
    missing: set[str] = set()
    for text in artist.findobj(Text):
        if text.get_text().isascii():
            continue
        own = font_manager.findfont(text.get_fontproperties())
        families = list(text.get_fontfamily())
        for character in text.get_text():
            if unicodedata.category(character) in ("Cc", "Cf") or _has_glyph(own, character):
                continue
            family = _family_with(character)
            if family is None:
                missing.add(character)
            elif family not in families:
                families.append(family)
        text.set_fontfamily(families)
    if missing:
        listed = ", ".join(f"{character} (U+{ord(character):04X})" for character in sorted(missing)[:8])
        warn(
            f"No installed font has {listed}{' and others' * (len(missing) > 8)}, so boxes are drawn instead. "
            "Install a font for that script: for Chinese on Debian or Ubuntu, sudo apt-get install fonts-noto-cjk"
        )


def glyphs_reported() -> AbstractContextManager[None]:
    """After `fit_fonts` has warned once: silence its repeats, and matplotlib's own warning for every glyph."""
    return ignoring_warnings("No installed font", r"Glyph \d+ .*missing from", "Matplotlib currently does not support")


@cache
def _family_with(character: str) -> str | None:
    return next((entry.name for entry in _fallback_fonts() if _has_glyph(entry.fname, character)), None)


@cache
def _fallback_fonts() -> list[font_manager.FontEntry]:
    """One upright face per family, plain sans-serif ones first."""
    manager = font_manager.fontManager
    # matplotlib lists the fonts once and for all, so it does not know of one installed on our advice.
    for path in set(font_manager.findSystemFonts()) - {entry.fname for entry in manager.ttflist}:
        with suppress(OSError, RuntimeError, ValueError):
            manager.addfont(path)
    faces: dict[str, font_manager.FontEntry] = {}
    for entry in sorted(manager.ttflist, key=lambda entry: (entry.weight not in (400, "normal"), entry.fname)):
        # Last Resort has a placeholder for every character, and TeX's and STIX's extra fonts have their own encodings.
        if entry.style == "normal" and not entry.name.startswith(("Last Resort", "LastResort", ".", "cm", "STIXNon")):
            faces.setdefault(entry.name, entry)
    return sorted(faces.values(), key=lambda e: (e.name != "DejaVu Sans", "Mono" in e.name, "Serif" in e.name, e.name))


def _has_glyph(path: str, character: str) -> bool:
    return ord(character) in _characters(path)


@cache
def _characters(path: str) -> frozenset[int]:
    try:
        return frozenset(FT2Font(path).get_charmap())
    except (OSError, RuntimeError):
        return frozenset()
