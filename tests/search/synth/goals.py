"""What `synth --path` reads from a file. Through `synth` itself, each file would cost a search."""

from typemaps._io.reading import Reader
from typemaps._search.guidance.reading import read_goal


def goal_and_unit(path, **fixed):
    reader = Reader()
    return read_goal("planar-4r", None, path, None, False, {}, fixed, (None, None), reader), reader.unit_name
