"""Build seeded random maps, read each back and judge it: python -m tests.benchmarks.campaign [SEEDS] [--log FILE]

SEEDS is a list such as 0:1000 or 16,91,200:210. With a log, a run that was stopped goes on where it left off. Times are
processor seconds, though a busy machine still adds to them.
"""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as in the command. Idle threads spin, which would count as time.

import argparse
import json
import multiprocessing
import re
import signal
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

SLOW = 10  # seconds for a build


def peak_megabytes():
    """Since the last call. Only Linux can reset the peak."""
    if sys.platform != "linux":
        return 0
    peak = int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) // 1024
    Path("/proc/self/clear_refs").write_text("5")
    return peak


def judge(seed):
    """The outcome, its details, and the build's processor time and memory, which includes the judge's libraries."""
    family, arguments = random_map(seed)
    peak_megabytes()
    started = time.process_time()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", typemaps.TypemapsWarning)
        try:
            typemaps.build(family, **arguments).save(folder, "stl")
        except typemaps.TypemapsError as error:
            outcome = "refused" if isinstance(error, typemaps.InputError) else "failed"
            return outcome, [str(error)], time.process_time() - started, peak_megabytes()
        cost = time.process_time() - started, peak_megabytes()
        admitted = [str(each.message) for each in caught if "No linkage" not in str(each.message)]
        try:
            saved = SavedMap(Path(folder))
            faults = saved.faults(demanded="tolerance" in arguments)
        except AssertionError as error:
            return "faulty", [str(error)], *cost
    if not admitted and not faults and saved.tolerance > max(saved.document["tolerance"], 0.1):
        return "coarse", [f"99% within {saved.tolerance} mm, as stated"], *cost
    return "warned" if admitted else "faulty" if faults else "sound", admitted + faults, *cost


def judge_within(seed, patience):
    """In a worker, which the timer's signal kills."""
    signal.setitimer(signal.ITIMER_PROF, patience)
    return judge(seed)


def serve(connection, parents_end, patience):
    parents_end.close()  # so that it ends with its parent
    for seed in iter(connection.recv, None):
        connection.send(judge_within(seed, patience))


def judged(seeds, patience):
    """Each seed's record. A worker that runs out of time, or crashes, is replaced."""
    worker = None
    for seed in seeds:
        if worker is None:
            ours, theirs = multiprocessing.Pipe()
            worker = multiprocessing.Process(target=serve, args=(theirs, ours, patience), daemon=True)
            worker.start()
            theirs.close()
        ours.send(seed)
        try:
            outcome, details, seconds, memory = ours.recv()
        except EOFError:
            worker.join()
            late = worker.exitcode == -signal.SIGPROF
            outcome, details, seconds = ("unfinished", [], patience) if late else ("failed", ["crashed"], 0)
            worker, memory = None, 0
        yield {"seed": seed, "outcome": outcome, "seconds": round(seconds, 2), "details": details, "megabytes": memory}
    if worker:
        ours.send(None)


def seeds_in(text):
    spans = [[int(end) for end in part.split(":")] for part in text.split(",")]
    return [seed for span in spans for seed in (range(*span) if len(span) > 1 else span)]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seeds", nargs="?", default="0:1000", type=seeds_in)
    parser.add_argument("--log", type=Path, help="a line of JSON for each map; seeds already in it are not run again")
    parser.add_argument("--patience", type=float, default=120, help="seconds for each map, judging included")
    options = parser.parse_args()

    lines = options.log.read_text().splitlines() if options.log and options.log.exists() else []
    records = {record["seed"]: record for record in map(json.loads, lines)}
    for record in judged([seed for seed in options.seeds if seed not in records], options.patience):
        seed, outcome, seconds, details, _ = record.values()
        records[seed] = record
        if options.log:
            with options.log.open("a") as log:
                print(json.dumps(record), file=log)
        shown = [*random_map(seed), *details] if details or seconds > SLOW else []
        print(seed, outcome, f"{seconds:.1f} s", *shown, flush=True)

    outcomes = Counter(records[seed]["outcome"] for seed in options.seeds)
    times = [records[seed]["seconds"] for seed in options.seeds]
    slow = sum(seconds > SLOW for seconds in times)
    print(dict(outcomes), f"median {statistics.median(times):.1f} s, longest {max(times):.1f} s, {slow} over {SLOW} s")
    print(f"At most {max(records[seed].get('megabytes', 0) for seed in options.seeds)} MB")
    return int(outcomes["faulty"] + outcomes["failed"] + outcomes["unfinished"] > 0)


if __name__ == "__main__":
    sys.exit(main())
