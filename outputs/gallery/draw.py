"""Draw the gallery again, by the commands in its README.md. Name pictures to draw only those."""

import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

HERE = Path(__file__).parent
DPI = 170  # with a palette, small enough to commit


def figures():
    """Each picture's path, and the words of the commands whose figures stand side by side in it."""
    page = (HERE / "README.md").read_text(encoding="utf-8").replace("\\\n", " ")
    found = re.findall(r"```text\n([^`]*)```\n\n!\[.*\]\((.*)\)", page)
    return {HERE / path: [shlex.split(line)[1:] for line in lines.splitlines()] for lines, path in found}


def drawn(words):
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "typemaps", *words, "--format", "png", "--out", folder]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        with Image.open(next(Path(folder).glob("*.png"))) as picture:
            size = [round(side * DPI / picture.info["dpi"][0]) for side in picture.size]
            return picture.convert("RGB").resize(size, Image.Resampling.HAMMING)


def main(names):
    for path, commands in figures().items():
        if names and path.stem not in names:
            continue
        parts = [drawn(words) for words in commands]
        whole = Image.new("RGB", (sum(part.width for part in parts), max(part.height for part in parts)), "white")
        for index, part in enumerate(parts):
            whole.paste(part, (sum(each.width for each in parts[:index]), 0))
        whole.quantize(255, dither=Image.Dither.NONE).save(path, optimize=True, dpi=(DPI, DPI))


if __name__ == "__main__":
    main(sys.argv[1:])
