"""Run the manual's examples, and copy each picture whose title names one of their files. Name pages to draw only those.

python -m docs.draw_examples lid.md
"""

import contextlib
import re
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageChops

from tests.test_docs import PAGES, examples

WIDEST, MARGIN = 1300, 12  # pixels: with a palette, small enough to commit


def trimmed(path: Path) -> Image.Image:
    picture = Image.open(path).convert("RGB")
    left, top, right, bottom = ImageChops.difference(picture, Image.new("RGB", picture.size, "white")).getbbox()
    framed = Image.new("RGB", (right - left + 2 * MARGIN, bottom - top + 2 * MARGIN), "white")
    framed.paste(picture, (MARGIN - left, MARGIN - top))
    return framed


def draw(page: Path) -> None:
    if not (pictures := re.findall(r'!\[.*\]\((\S+) "(.+)"\)', page.read_text(encoding="utf-8"))):
        return
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for _, printed in examples(page):
            print(printed)
        for copy, source in pictures:
            picture = trimmed(Path(source))
            picture.thumbnail((min(WIDEST, picture.width * 2 // 3), picture.height), Image.Resampling.HAMMING)
            picture.quantize(255, dither=Image.Dither.NONE).save(page.parent / copy, optimize=True)


if __name__ == "__main__":
    for each in PAGES:
        if each.name in sys.argv[1:] or not sys.argv[1:]:
            draw(each)
