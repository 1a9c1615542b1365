"""What the two XML formats share."""

from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import numpy as np


def add(parent: Element, tag: str, **attributes: Any) -> Element:
    """Attributes may be text, numbers or arrays. Those that are None are left out."""
    texts = {name: _text(value) for name, value in attributes.items() if value is not None}
    return ElementTree.SubElement(parent, tag, texts)


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    numbers = np.ravel(value).astype(float)
    numbers[np.abs(numbers) < max(1e-13 * np.abs(numbers).max(), 1e-16)] = 0.0  # the noise of arithmetic
    return " ".join(f"{number:.12g}" for number in numbers)


def save(path: Path, root: Element, comment: str) -> None:
    root.insert(0, ElementTree.Comment(f" {comment} "))
    ElementTree.indent(root)
    path.write_text(f'<?xml version="1.0"?>\n{ElementTree.tostring(root, encoding="unicode")}\n', encoding="utf-8")
