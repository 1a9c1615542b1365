"""boundaries.tex: a document that needs amsmath alone, and whose equations can be copied into a paper."""

import re
import unicodedata
from collections import Counter

from typemaps._draw.lettering import FORMULA
from typemaps._maps.model import MapModel

from .expressions import Style, unused_letter
from .general_forms import INVARIANTS, Form
from .matching import Boundary

_LINE = 62  # letters of mathematics that fit across the page
_SPECIAL = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": "$<$", ">": "$>$"}
_SPECIAL |= {"|": "$|$", "′": "$'$", "°": r"$^\circ$"} | {sign: f"\\{sign}" for sign in "#$%&_{}"}
_AS_LATIN = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))  # LaTeX has no command for these
_PAGE = r"""\documentclass{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,amssymb}
\allowdisplaybreaks
\begin{document}
\section*{%s}
%s
\end{document}
"""


def document(model: MapModel, boundaries: list[Boundary], forms: list[Form | None]) -> str:
    style, selection = _style(model), model.selection

    def amount(name: str, value: float) -> str:
        return _number(value) + r"^\circ" * selection.family.parameter(name).is_angle

    def meaning(name: str) -> str:
        """Nothing, where the symbol is the name itself."""
        return "" if style.symbols[name] in (_symbol(name), _word(name)) else _text(name.replace("_", " ")) + " "

    axes = [
        rf"{meaning(name)}${amount(name, low)} \le {style.symbols[name]} \le {amount(name, high)}$"
        for name, (low, high) in selection.axes.items()
    ]
    fixed = [f"{meaning(name)}${style.symbols[name]} = {amount(name, at)}$" for name, at in selection.fixed.items()]
    parts = [f"The axes are {_listed(axes)}." + (f"\nThe map is for {_listed(fixed)}." if fixed else "")]
    if unit := selection.reader.unit_name:
        parts[0] += f"\nLengths are in {_text(unit)}."
    parts[0] += "\nEach boundary is a part of the surface that is given for it.\\medskip"
    for boundary, form in zip(boundaries, forms, strict=True):
        pairs = "; ".join(" and ".join(map(_text, pair)) for pair in boundary.between)
        subject = r"\noindent " + (f"Between {pairs}" if pairs else f"On the face ``{_text(boundary.names[0])}''")
        if form:
            parts.append(f"{subject}:\n{_equations(form, style)}")
        elif boundary.polynomial is not None:
            size = f"a polynomial of {len(boundary.polynomial)} terms"
            parts.append(rf"{subject}: {size}, which is in \texttt{{map.json}}.\medskip")
        else:
            parts.append(rf"{subject}: no polynomial was found.\medskip")
    if not boundaries:
        parts.append(r"\noindent No boundary passes through this box.")
    title = model.pictured.look.title or f"Boundaries of the {selection.family.name} map"
    return _PAGE % (_text(FORMULA.sub(r"\1", title)), "\n\n".join(parts))


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))


def _equations(form: Form, style: Style) -> str:
    lines = _broken(style.equation(form.terms, r"^\circ" * form.in_degrees))
    if len(lines) == 1:
        text = f"\\begin{{equation}}\n  {lines[0]}\n\\end{{equation}}"
    else:
        text = "\\begin{align}\n  & " + " \\notag \\\\\n  &\\quad ".join(lines) + "\n\\end{align}"
    rows = [
        f"  {style.symbols[name]} &= " + " \\\\\n  &\\quad ".join(_broken(style.expression(terms)))
        for name, terms in form.where.items()
    ]
    return text + ("\nwhere\n\\begin{align*}\n" + " \\\\\n".join(rows) + "\n\\end{align*}" if rows else "")


def _broken(mathematics: str) -> list[str]:
    """Into lines, before a sign, and outside brackets where it can be."""
    pieces = [""]
    for piece in re.split(r" (?=[-+=] )", mathematics):
        if pieces[-1].count("(") > pieces[-1].count(")") and _width(pieces[-1] + piece) <= _LINE:
            pieces[-1] += f" {piece}"
        else:
            pieces.append(piece)
    lines = [pieces[1]]
    for piece in pieces[2:]:
        if _width(lines[-1] + piece) <= _LINE:
            lines[-1] += f" {piece}"
        else:
            lines.append(piece)
    return lines


def _width(mathematics: str) -> float:
    letters = re.sub(r"\\(?=sin|cos)|\\mathinner|\\textit|\\text|[\s{}^_]", "", mathematics)
    return len(re.sub(r"\\[A-Za-z]+", "G", letters)) + len(re.findall("[-+=]", letters))


def _number(value: float) -> str:
    return re.sub(r"e\+?(-?)0*(\d+)", r" \\times 10^{\1\2}", f"{value:.10g}")


def _style(model: MapModel) -> Style:
    """A symbol of the family's that the user gave to another parameter gives way to the name."""
    given, parameters = model.pictured.look.symbols, model.selection.family.parameters
    symbols = {each.name: _symbol(given.get(each.name, each.symbol)) for each in parameters}
    uses = Counter(symbols.values())
    symbols |= {name: _word(name) for name, symbol in symbols.items() if uses[symbol] > 1 and name not in given}
    letter = unused_letter(symbols.values())
    symbols |= {name: letter + name for name in INVARIANTS}
    return Style(symbols, lambda n: f"^{n}" if n < 10 else f"^{{{n}}}", "\\{name}{power} {angle}", " ", _number)


def _symbol(symbol: str) -> str:
    marked = FORMULA.fullmatch(symbol)
    source = marked[1] if marked else symbol
    if short := re.fullmatch(r"([^\W\d_])(?:_?(\d+)|_([^\W_]))?", source):
        index = "".join(map(_letter, short[2] or short[3] or ""))
        return _letter(short[1]) + (f"_{index}" if len(index) == 1 else f"_{{{index}}}" if index else "")
    if not marked:
        return _word(source)
    source = "".join(each if each.isascii() else f"{{{_letter(each)}}}" for each in source)
    # Anything more than a letter with an index is bracketed, so that it can take a power.
    return source if re.fullmatch(r"(\\[A-Za-z]+(\{\w\})?|\w|\{\\\w+\})(_(\w|\{.*\}))?", source) else f"({source})"


def _word(text: str) -> str:
    return rf"\mathinner{{\textit{{{_text(text.replace('_', ' '))}}}}}"


def _letter(letter: str) -> str:
    letter = _AS_LATIN.get(letter, letter)
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, "")):
        name = greek[2].lower().replace("lamda", "lambda")
        return "\\" + (name if greek[1] == "SMALL" else name.title())
    return letter if letter.isascii() else rf"\text{{{_text(letter)}}}"


def _text(text: str) -> str:
    """As text, whatever it holds. A letter that pdfLaTeX's own fonts lack is given by its code."""

    def written(letter: str) -> str:
        if letter.isascii() or letter in _SPECIAL or letter in "äöüÄÖÜßáéíóúàèìòùâêîôûçñåøæ":
            return _SPECIAL.get(letter, letter)
        is_greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER \w+", unicodedata.name(letter, ""))
        return f"${_letter(letter)}$" if is_greek else f"[U+{ord(letter):04X}]"

    return "".join(map(written, " ".join(text.split())))
