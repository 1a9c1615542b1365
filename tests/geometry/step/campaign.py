"""Maps as STEP, read back by gmsh: `python -m tests.geometry.step.campaign` for the manual's table, or with seeds."""

import sys
import tempfile
import time
from pathlib import Path

import trimesh

import typemaps
from tests.families import FAMILIES
from tests.geometry.step.reader import off_boundary, opened
from tests.maps.random_maps import random_map

MAPS = [
    *((name, {}) for name in FAMILIES),
    ("rssr", {"skew": 2}),
    ("rssr", {"skew": 89}),
    ("rssr", {"skew": 45, "input_offset": 0.5, "output_offset": -0.5}),
    ("rssr", {"input_offset": 0.3, "output_offset": 0.5}),
    ("planar-4r", {"type": "C-R,C-C", "where": "min_transmission_angle>=40"}),
    ("planar-4r", {"type": "C-R", "where": "swing>=40"}),
    ("rssr", {"type": "C-R", "where": "swing>=40"}),
]


def measure(family, arguments):
    """The largest figure of any region, and the CPU time for all."""
    built = typemaps.build(family, **arguments)
    rows, strays = [(0,) * 6], 0
    with tempfile.TemporaryDirectory() as folder:
        start = time.process_time()
        document = built.save(folder, "step")
        seconds = time.process_time() - start
        for name, region in document["regions"].items():
            if report := region.get("step"):
                path, solid = Path(folder, f"{name}.step"), trimesh.Trimesh(*built.mesh(name), process=False)
                with opened(path) as found:
                    faces, error, points = len(found.faces), found.volume / solid.volume - 1, found.curved_points(40)
                strays += 0 if "where" in arguments else len(off_boundary(points, document))
                size = path.stat().st_size // 1000
                rows.append((faces, report["splines"], report["facets"], size, report["edge_gap"], abs(error)))
    largest = "{} faces, {} splines, {} facets, {} kB, gap {:.3f} mm, volume {:.0e}".format(
        *map(max, zip(*rows, strict=True))
    )
    return f"{largest}, {seconds:.1f} s, {strays} points astray"


if __name__ == "__main__":
    measure("rssr", {})  # so that no row has the time of the imports
    for case in [random_map(int(seed)) for seed in sys.argv[1:]] or MAPS:
        try:
            print(*case, measure(*case), flush=True)
        except typemaps.TypemapsError as error:
            print(*case, f"{type(error).__name__}: {error}")
