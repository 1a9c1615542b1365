"""Results in other processes and threads, files in other readers, and a command whose surroundings fail."""

import os
import pickle
import subprocess
import sys
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor

import matplotlib
import numpy as np
import pytest

import typemaps
from typemaps._io.errors import ignoring_warnings

LINKAGE = {"input": 20, "coupler": 60, "output": 60, "ground": 80}
CALLS = {
    "linkage": (lambda: typemaps.linkage("planar-4r", **LINKAGE), None),
    "pick": (lambda: typemaps.pick("planar-4r", type="C-R", count=1)[0], None),
    "map": (lambda: typemaps.build("rssr", skew=60, tolerance=1), "stl,3mf"),
    "chart": (lambda: typemaps.chart("planar-4r", coupler=2, contour="swing=40", where="min_tr>=0.3"), "svg"),
    "atlas": (lambda: typemaps.chart("rrrp", offset=[0, 1], mark="offset=1 input=1 coupler=2.5"), "svg"),
    "synthesis": (lambda: typemaps.synth("rrrp", points=[(0, 5), (40, 4.5), (80, 3.5)], top=1), "svg"),
    "mechanism": (lambda: typemaps.cad("planar-4r", **LINKAGE), "stl,csv"),
}
posix = pytest.mark.skipif(sys.platform != "linux", reason="uses Linux's devices, limits and signals")


def outcome(name, result, folder):
    """With the checksums of its files."""
    formats = CALLS[name][1]
    return result.save(folder / name, formats) if formats else result.to_dict()


@pytest.fixture(scope="module")
def alone(tmp_path_factory):
    results = {name: call() for name, (call, _) in CALLS.items()}
    folder = tmp_path_factory.mktemp("alone")
    return {name: (result, outcome(name, result, folder)) for name, result in results.items()}


@pytest.mark.parametrize("name", CALLS)
def test_a_pickled_result_writes_the_same_files(alone, tmp_path, name):
    result, expected = alone[name]
    assert outcome(name, pickle.loads(pickle.dumps(result)), tmp_path) == expected


def test_a_pickled_map_keeps_the_formulas_of_its_step_faces(tmp_path):
    built = typemaps.build("rssr", skew=60, type="C-C", tolerance=0.5)
    reports = [
        each.save(tmp_path, "step")["regions"]["C-C"]["step"] for each in (built, pickle.loads(pickle.dumps(built)))
    ]
    assert reports[0] == reports[1]


def test_poses_pickle(alone):
    pose = alone["linkage"][0].pose(30, 1)
    assert pickle.loads(pickle.dumps(pose)).output == pose.output


def test_threads_write_the_same_files_and_leave_settings_alone(alone, tmp_path):
    settings, filters = matplotlib.rcParams.copy(), list(warnings.filters)
    with ThreadPoolExecutor(len(CALLS)) as pool:
        found = list(pool.map(lambda name: outcome(name, CALLS[name][0](), tmp_path), CALLS))
    assert found == [expected for _, expected in alone.values()]
    assert dict.__eq__(matplotlib.rcParams, settings) and warnings.filters == filters


def test_one_threads_silence_hides_no_warning_of_another():
    with pytest.warns(UserWarning) as caught, ignoring_warnings():
        warnings.warn("hidden", stacklevel=1)
        other = threading.Thread(target=warnings.warn, args=["shown"])
        other.start()
        other.join()
    assert [str(each.message) for each in caught] == ["shown"]


def test_a_3mf_lies_in_the_positive_octant(tmp_path):
    lib3mf = pytest.importorskip("lib3mf")
    built = typemaps.build("rrrp", offset=(-3, 1), tolerance=1)
    assert min(built.mesh(name)[0].min() for name, volume in built.volumes.items() if volume) < -10
    for name in built.save(tmp_path, "3mf")["written"]:
        model = lib3mf.get_wrapper().CreateModel()
        reader = model.QueryReader("3mf")
        reader.SetStrictModeActive(True)
        reader.ReadFromFile(str(tmp_path / name))
        assert np.min(list(model.GetOutbox().MinCoordinate)) >= 0 and reader.GetWarningCount() == 0


def test_the_bill_has_the_mark_that_excel_needs(alone, tmp_path):
    alone["mechanism"][0].save(tmp_path, "csv")
    assert (tmp_path / "bom.csv").read_bytes().startswith(b"\xef\xbb\xbfpart,")


def program(folder, before, *words, **options):
    script = f"{before}\nimport runpy\nrunpy.run_module('typemaps', run_name='__main__')"
    command = [sys.executable, "-B", "-c", script, *words]
    done = subprocess.run(command, cwd=folder, stderr=subprocess.PIPE, text=True, timeout=100, **options)
    assert "Traceback" not in done.stderr and "Exception ignored" not in done.stderr, done.stderr
    return done


@posix
@pytest.mark.parametrize("words", [["--help"], ["families", "--json"]])
def test_a_full_standard_output(tmp_path, words):
    with open("/dev/full", "w") as full:
        done = program(tmp_path, "", *words, stdout=full)
    assert done.returncode == 1 and "No space left" in done.stderr


@posix
@pytest.mark.parametrize("rows", [1, 500])
def test_a_workbook_that_does_not_fit(tmp_path, rows):
    (tmp_path / "in.csv").write_text("input,coupler,output,ground\n" + "20,60,60,80\n" * rows)
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (3000, 3000))"
    done = program(tmp_path, limit, "classify", "planar-4r", "--table", "in.csv", "--out", "out.xlsx")
    assert done.returncode == 1 and "Free some room" in done.stderr and os.listdir(tmp_path) == ["in.csv"]


@posix
def test_ctrl_c_while_a_compiled_module_loads(tmp_path):
    like_a_compiled_module = """
import signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
class Finder:
    def find_spec(self, name, *_):
        try:
            name == "numpy" and signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:
            raise ImportError("initialization failed")
sys.meta_path.insert(0, Finder())
"""
    done = program(tmp_path, like_a_compiled_module, "build", "rssr")
    assert done.returncode == 1 and "Aborted" in done.stderr and not os.listdir(tmp_path)
