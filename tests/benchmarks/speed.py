"""Speed and memory, as ratios within one run: `make benchmark`, or name some sections as arguments.

With --cpu, commands and calls are timed by processor time.
"""

import os
import shlex
import subprocess
import sys
import tempfile
import time
from functools import cache
from pathlib import Path

import numpy as np

import typemaps
from tests.apps.explorer.serving import serving
from tests.benchmarks import textbook
from tests.search.synth.driving import PAPER
from typemaps._linkage.families import FAMILIES

CONTOURS = ["swing=30,60,90", "time_ratio=1.2,1.5", "peak_speed_ratio=0.5,1"]
TYPEMAPS = [sys.executable, "-m", "typemaps"]
OFFSETS = ["rssr", "skew=45", "input_offset=0.5", "output_offset=-0.5"]
CPU = "--cpu" in sys.argv  # processor time, for a machine that is busy with other work
CLOCK = time.process_time if CPU else time.perf_counter
# A child's peak memory starts from its parent's, so a small launcher stands between.
LAUNCHER = f"""import resource, subprocess, sys, time
CPU = {CPU}
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime if CPU else time.perf_counter() - start, used.ru_maxrss)"""


def command(words, repeats=1):
    """The best wall time in seconds, and the peak memory in MB."""
    runs = [subprocess.check_output([sys.executable, "-c", LAUNCHER, *map(str, words)]).split() for _ in range(repeats)]
    return min(float(run[0]) for run in runs), float(runs[0][1]) / (2**20 if sys.platform == "darwin" else 2**10)


def call(function, repeats=3):
    times = []
    for _ in range(repeats):
        start = CLOCK()
        function()
        times.append(CLOCK() - start)
    return min(times)


def baseline(folder):
    theirs, ours = folder / "textbook", folder / "ours"
    theirs.mkdir()
    slow = command([sys.executable, textbook.__file__, theirs], 2)
    fast = command([*TYPEMAPS, "build", "rssr", "skew=60", "--format", "stl", "--out", ours], 3)
    for name, (seconds, memory), path in (("textbook", slow, theirs), ("typemaps", fast, ours)):
        size = sum(file.stat().st_size for file in path.glob("*.stl")) / 1e6
        print(f"RSSR at 60° to STL, {name} command: {seconds:.2f} s, {memory:.0f} MB, {size:.1f} MB of STL")
    calls = call(lambda: textbook.build(theirs), 2), call(lambda: typemaps.build("rssr", skew=60).save(ours, "stl"), 5)
    print(f"As library calls: {calls[0]:.2f} s and {calls[1]:.2f} s")
    print(f"Faster by {slow[0] / fast[0]:.1f} as a command and {calls[0] / calls[1]:.1f} as a call")
    exact = {"C-C": 2.214606, "C-R": 13 / 6, "R-C": 13 / 6, "R-R": 14.138753, "NC": 6.313308}
    for name, found in (("textbook", textbook.build(theirs)), ("typemaps", typemaps.build("rssr", skew=60).volumes)):
        print(f"Largest volume error, {name}: {max(abs(found[kind] / exact[kind] - 1) for kind in exact):.1e}")


@cache
def textbook_seconds():
    """T, the unit of the targets."""
    with tempfile.TemporaryDirectory() as folder:
        seconds = command([sys.executable, textbook.__file__, folder])[0]
    print(f"T = {seconds:.2f} s")
    return seconds


def against_targets(folder, rows):
    unit = textbook_seconds()
    for number, (line, target) in enumerate(rows):
        seconds, memory = command([*TYPEMAPS, *shlex.split(line), "--out", folder / str(number)])
        aim = f", {'within' if seconds <= target * unit else 'OVER'} {target} T" if target else ""
        print(f"{line}: {seconds:.1f} s, {memory:.0f} MB, {seconds / unit:.2f} T{aim}", flush=True)


def meshing(folder):
    rows = [
        ("rssr skew=60 --surface tr_star_squared=0.25,0.5,0.75", 0.5),
        ("planar-4r --surface min_transmission_angle=30,45,60", 0.5),
        ("rssr skew=60 --where min_tr>=0.5", 0.5),
        ("planar-4r --where swing>=40", 0.8),
        (" ".join(OFFSETS), 0.8),
        ("rssp input=0:2.3 skew=71 --type crank --where stroke>=1.1 --accuracy 0.05", 1.5),
    ]
    against_targets(folder, [(f"build {line} --format stl", target) for line, target in rows])


def measures(folder):
    rows = [
        ("planar-4r --where transmission_angle>=40", 0.5),
        ("rrrp --where stroke>=2", 0.8),
        ("planar-4r --where time_ratio>=1.2", 0.8),
        ("rssr --where time_ratio>=1.2", 1),
        ("planar-4r --where peak_speed_ratio<=1", 1.5),
        ("planar-4r --where swing/time_ratio>=60", 1.5),
        ("rssr input_offset=0.4 output_offset=0.3 --where swing/min_tr>=150", 2),
        ("planar-4r --region 'r: swing>=60*input'", 1.5),
        ("rssp --where stroke>=2*input", 1.5),
        ("planar-4r --region 'r: 1/(input-1)>2'", 1),
        ("planar-4r --surface time_ratio=1", 1),
    ]
    charts = [(f"chart planar-4r coupler=2 --contour {levels} --format svg", 0.8) for levels in CONTOURS]
    against_targets(folder, [(f"build {line} --format stl", target) for line, target in rows] + charts)


def files(folder):
    trims = [("", 1), ("--where path_height>=20", 2), ("--where transmission_angle>=15", 2)]
    typemaps.classify("watt-2", AB=[60, 70])  # compiles the solver
    rng, drawn = np.random.default_rng(0), typemaps.linkage("watt-2").parameters
    lengths = {name: at * rng.uniform(0.8, 1.2, 10**6) for name, at in drawn.items() if "_" not in name}
    print(f"The type of one of a million six-bars: {call(lambda: typemaps.classify('watt-2', **lengths), 1):.1f} µs")
    against_targets(folder, [(f"build jansen {trim} --format stl", target) for trim, target in trims])
    against_targets(folder / "parts", [("cad jansen", 10)])


def loads(folder):
    trimmed = "--material steel --section 30x10 --rpm 600 --where peak_torque<=6"
    lengths = "planar-4r ground=300 coupler=100:500 output=50:400"
    rows = [f"chart {lengths} input=60 {trimmed} --format svg", f"build {lengths} input=10:200 {trimmed} --format stl"]
    against_targets(folder, [(line, None) for line in rows])


def equations(folder):
    against_targets(folder, [(f"build {name} --format tex", 1) for name in FAMILIES])


def defaults(folder):
    """Maps in the default formats."""
    others = [(f"build {name}", 2) for name in FAMILIES if name not in ("planar-4r", "rssr")]
    rows = [("build planar-4r", 0.7), ("build rssr skew=60", 0.9), (f"build {' '.join(OFFSETS)}", 2.5)]
    rows.append(("build rssr skew=70 input_offset=-0.4 output_offset=0.6", 2))
    against_targets(folder, rows + others)


def defects(folder):
    points = " ".join(f"--pair={angle},{output}" for angle, output in PAPER)
    against_targets(folder, [(f"synth rssr skew=90 {points} --format stl", 2)])


def classify(_):
    from pylinkage.synthesis.utils import grashof_check

    rng = np.random.default_rng(0)
    lengths = dict(zip(("input", "coupler", "output", "ground"), rng.uniform(0.1, 3, (4, 2_000_000)), strict=True))
    rows = list(zip(*(values[:200_000].tolist() for values in lengths.values()), strict=True))
    ours = call(lambda: typemaps.classify("planar-4r", **lengths), 7) / 2_000_000
    theirs = call(lambda: [grashof_check(*row) for row in rows]) / len(rows)
    print(f"Planar classify: {ours * 1e9:.0f} ns each; grashof_check: {theirs * 1e9:.0f} ns; {theirs / ours:.0f} times")

    spatial = {name: values[:100_000] for name, values in lengths.items()}
    spatial |= {name: rng.uniform(-1, 1, 100_000) for name in ("input_offset", "output_offset")}
    spatial["skew"] = rng.uniform(0, 180, 100_000)
    ours, sweep = call(lambda: typemaps.classify("rssr", **spatial)), call(lambda: swept_types(**spatial), 1)
    wrong = (typemaps.classify("rssr", **spatial) != swept_types(**spatial)).sum()
    print(f"RSSR with offsets: {ours * 10:.1f} µs each; 360-step sweep: {sweep * 10:.0f} µs; {sweep / ours:.0f} times")
    print(f"The sweep differs on {wrong} of 100,000")


def swept_types(input, coupler, output, ground, skew, input_offset, output_offset):
    sine, cosine = np.sin(np.radians(skew)), np.cos(np.radians(skew))
    motions = []
    for a, b, g, h in ((input, output, input_offset, output_offset), (output, input, output_offset, input_offset)):
        always, ever = True, False
        for angle in np.radians(np.arange(360)):
            x, y = a * np.cos(angle) - ground, a * np.sin(angle)
            axial, radial = g * cosine - y * sine - h, np.sqrt(x * x + (y * cosine + g * sine) ** 2)
            closes = ((radial - b) ** 2 + axial**2 <= coupler**2) & (coupler**2 <= (radial + b) ** 2 + axial**2)
            always, ever = always & closes, ever | closes
        motions.append(np.where(always, "C", np.where(ever, "R", "N")))
    return np.where(motions[0] == "N", "NC", motions[0] + "-" + motions[1])


def commands(folder):
    linkage = ["planar-4r", "input=20", "coupler=60", "output=60", "ground=80"]
    function = ["--function", "log10(x)", "--domain", "1:2", "--input-range", "60", "--output-range", "60"]
    for words in (["--help"], ["classify", *linkage], ["pick", "planar-4r", "--type", "C-R", "--where", "swing>=40"]):
        print(f"{' '.join(words)}: {command([*TYPEMAPS, *words], 3)[0]:.2f} s")
    for number, words in enumerate(
        [
            ["build", "rssr", "coupler=2", "skew=0:90", "--format", "stl"],
            ["chart", "rssr", "coupler=2", "--contour", "min_tr=0.25,0.5"],
            ["synth", "planar-4r", *function],
            ["cad", *linkage, "--format", "step,stl,3mf,dxf,svg,png"],
        ]
    ):
        seconds, memory = command([*TYPEMAPS, *words, "--out", folder / str(number)])
        print(f"{' '.join(words)}: {seconds:.1f} s, {memory:.0f} MB")


def wiper(folder):
    """The manual's worked design. `pick` is to take under 3 s, and `classify` under 0.4 s."""
    bounds = ["--where", "transmission_angle>=40", "--length-tolerance", "0.2"]
    pick = ["pick", "planar-4r", "input_pivot=0,0", "output_pivot=210,45", "--type", "C-R", "--where", "swing=95"]
    pick += [*bounds, "--minimize", "abs(time_ratio-1)", "--json"]
    (folder / "wiper.json").write_bytes(subprocess.check_output([*TYPEMAPS, *pick]))
    classify = ["classify", "--design", folder / "wiper.json"]
    for name, words, limit in (
        ("pick", pick, 3),
        ("classify at a speed and a load", [*classify, "--rpm", 45, "--load", 5], 0.4),
        ("classify with a tolerance", [*classify, *bounds], 0.4),
    ):
        seconds = command([*TYPEMAPS, *words], 3)[0]
        print(f"The wiper, {name}: {seconds:.2f} s, {'within' if seconds < limit else 'OVER'} {limit} s")


def scaling(folder):
    for job in (["rssr", "skew=60"], OFFSETS):
        words = [*TYPEMAPS, "build", *job, "--format", "stl", "--out", folder / "map", "--accuracy"]
        usual, fine = command([*words, 0.02]), command([*words, 0.002])
        print(f"{' '.join(job)}, accuracy / 10: {fine[0]:.1f} s, {fine[0] / usual[0]:.1f} times, {fine[1]:.0f} MB")
    for rows in (20_000, 200_000):
        lengths = np.random.default_rng(0).uniform(0.1, 3, (rows, 4))
        np.savetxt(folder / "table.csv", lengths, "%.4f", ",", header="input,coupler,output,ground", comments="")
        seconds, memory = command([*TYPEMAPS, "classify", "planar-4r", "--table", folder / "table.csv"])
        print(f"A CSV of {rows:,} rows: {seconds:.1f} s, {memory:.0f} MB")


def explorer(_):
    with serving() as server:
        for family, settings in (("planar-4r", ""), ("rssr", ""), ("rssr", "input_offset=0.4 output_offset=0.3")):
            for job in ("view", "section"):
                times = []
                for step in range(21):
                    point, start = f"input=0.6 coupler={0.9 + step / 11} output=2.1", time.perf_counter()
                    assert server.ask(job, family=family, settings=settings, point=point)[0] == 200
                    times.append(time.perf_counter() - start)
                print(f"Explorer, {family} {settings}, {job}: median {1000 * np.median(times):.0f} ms")


if __name__ == "__main__":
    sections = {
        section.__name__: section
        for group in (
            (baseline, meshing, measures, files, loads, equations, defaults, defects),
            (classify, commands, wiper, scaling, explorer),
        )
        for section in group
    }
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}")
    for chosen in [word for word in sys.argv[1:] if word != "--cpu"] or sections:
        with tempfile.TemporaryDirectory() as scratch:
            sections[chosen](Path(scratch))
