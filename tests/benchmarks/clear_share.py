"""The share of random linkages that `typemaps cad` exports clear at its defaults.

    python tests/benchmarks/clear_share.py [FAMILY] [COUNT]

Lengths are uniform in 20 to 120 mm, offsets in ±30 mm and angles in 10° to 80° (arcs 20° to 120°), with a fixed seed.
Those that cannot connect are drawn again.
"""

import sys
import time
import warnings
from collections import Counter

import numpy as np

import typemaps
from typemaps._families import family_named


def draw(family, random):
    def bounds(parameter):
        if "offset" in parameter.name or "side" in parameter.name:
            return -30, 30
        return (10, 80) if parameter.kind == "angle" else (20, 120)

    while True:
        values = {each.name: round(random.uniform(*bounds(each)), 1) for each in family_named(family).parameters}
        if typemaps.linkage(family, **values).type != "NC":
            return values


def main(family="planar-4r", count=200):
    warnings.simplefilter("ignore", typemaps.TypemapsWarning)
    random, outcomes, start = np.random.default_rng(5), Counter(), time.process_time()
    for _ in range(int(count)):
        values = draw(family, random)
        try:
            mechanism = typemaps.cad(family, **values)
            if not family_named(family).planar:
                mechanism.assembly()  # these solids come from booleans, which can fail
            report = mechanism.to_dict()
            outcomes["clear", report["type"], report.get("frame") or report.get("ball_joints", {}).get("kind", "")] += 1
        except typemaps.TypemapsError as error:
            outcomes["refused", typemaps.linkage(family, **values).type, ""] += 1
            print(values, error, file=sys.stderr)
    for outcome, number in sorted(outcomes.items()):
        print(f"{number:5}", *outcome)
    clear = sum(number for outcome, number in outcomes.items() if outcome[0] == "clear")
    print(f"{family}: {clear} of {count} clear, {(time.process_time() - start) / int(count):.1f} s of CPU each")


if __name__ == "__main__":
    main(*sys.argv[1:])
