"""Build seeded random maps, read each back and judge it: python -m tests.benchmarks.campaign [FIRST LAST | SEED,...]"""

import multiprocessing
import statistics
import sys
import tempfile
import time
import warnings
from collections import Counter
from pathlib import Path

import typemaps
from tests.maps.random_maps import random_map
from tests.maps.reading import SavedMap

PATIENCE = 120  # seconds for each map, judging included


def judge(seed):
    """The outcome, its details, and the build's processor time."""
    family, arguments = random_map(seed)
    started = time.process_time()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", typemaps.TypemapsWarning)
        try:
            typemaps.build(family, **arguments).save(folder, "stl")
        except typemaps.TypemapsError as error:
            return "refused" if isinstance(error, typemaps.InputError) else "failed", [str(error)], 0
        seconds = time.process_time() - started
        admitted = [str(each.message) for each in caught if "No linkage" not in str(each.message)]
        try:
            faults = SavedMap(Path(folder)).faults()
        except AssertionError as error:
            return "faulty", [str(error)], seconds
    return "warned" if admitted else "faulty" if faults else "sound", admitted + faults, seconds


def main(words):
    seeds = map(int, words[0].split(",")) if len(words) == 1 else range(*map(int, words or (0, 1000)))
    outcomes, times, worker = Counter(), [], multiprocessing.Pool(1)
    for seed in seeds:
        try:
            outcome, details, seconds = worker.apply_async(judge, [seed]).get(PATIENCE)
        except multiprocessing.TimeoutError:
            worker.terminate()
            outcome, details, seconds, worker = "unfinished", [], PATIENCE, multiprocessing.Pool(1)
        times.append(seconds)
        outcomes[outcome] += 1
        print(
            seed,
            outcome,
            f"{seconds:.1f} s",
            *([*random_map(seed), *details] if details or seconds > 10 else []),
            flush=True,
        )
    print(dict(outcomes), f"median {statistics.median(times):.1f} s, {sum(t > 10 for t in times)} over 10 s")
    return int(outcomes["faulty"] + outcomes["failed"] + outcomes["unfinished"] > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
