"""Maps as STEP, read back by gmsh: python -m tests.step.campaign skews 30 60, or seeds 0 1 2."""

import sys
import tempfile
import time
from pathlib import Path

import typemaps
from tests.maps.random_maps import random_map
from tests.step.reader import off_boundary, opened


def measure(family, arguments):
    built = typemaps.build(family, **arguments)
    with tempfile.TemporaryDirectory() as folder:
        start = time.process_time()
        document = built.save(folder, "step")
        print(f"  written in {time.process_time() - start:.1f} s of CPU")
        for name, solid in built._model.solids.items():
            report, path = document["regions"][name].get("step"), Path(folder, f"{name}.step")
            if report and report["faces"] > report["planes"]:
                with opened(path) as found:
                    error, points = found.volume / solid.volume - 1, found.curved_points()
                strays = "-" if "where" in arguments else len(off_boundary(points, document))
                print(
                    f"  {name}: {report['faces']} faces ({report['splines']} splines, {report['facets']} facets),",
                    f"{path.stat().st_size // 1000} kB, gap {report['edge_gap']:.1g} mm,",
                    f"volume {error:+.1e} from the mesh's, {strays} of {len(points)} points astray",
                )


if __name__ == "__main__":
    kind, *numbers = sys.argv[1:]
    for number in numbers:
        case = ("rssr", {"skew": float(number)}) if kind == "skews" else random_map(int(number))
        print(number, *case, flush=True)
        try:
            measure(*case)
        except typemaps.TypemapsError as error:
            print(f"  {type(error).__name__}: {error}")
