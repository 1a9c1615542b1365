"""`typemaps build` as its users meet it: files, messages, and folders that already hold things."""

import errno
import json
import os
import signal
import subprocess
import sys
import time

import numpy as np
import pytest
import trimesh
from PIL import Image

import typemaps
from typemaps._io.errors import system_libraries
from typemaps._maps import exports

TYPES = ["C-C", "C-R", "R-C", "R-R", "NC"]
PLANAR = dict(zip(TYPES, [4, 13 / 6, 13 / 6, 14.5, 25 / 6], strict=True))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def shows_colour(path, colour):
    """Shading deepens a colour but keeps its hue."""
    hue, saturation, _ = np.array(Image.open(path).convert("RGB").convert("HSV"), int).reshape(-1, 3).T
    wanted = Image.new("RGB", (1, 1), colour).convert("HSV").getpixel((0, 0))[0]
    return ((np.abs(hue - wanted) <= 3) & (saturation > 20)).mean() > 0.01


def test_the_default_job(run, tmp_path):
    result = run("build", "planar-4r")
    folder = tmp_path / "outputs" / "planar-4r"
    expected = {f"{name}.{kind}" for name in TYPES for kind in ("stl", "step")}
    assert set(contents(folder)) == expected | {"map.step", "map.png", "map.html", "map.json"}
    assert "14.81%" in result.stdout and "C-C.stl" in result.stdout
    charted = typemaps.chart("planar-4r", coupler=2).to_dict()["regions"]
    assert all(shows_colour(folder / "map.png", charted[name]["fill"]) for name in TYPES[:4])


def test_json_is_the_only_output_and_equals_the_file(run, tmp_path):
    printed = json.loads(
        run("build", "rssr", "skew=90", "ground=2", "--format", "stl", "--out", "größe 1", "--json").stdout
    )
    assert printed == json.loads((tmp_path / "größe 1" / "map.json").read_text())
    assert printed["fixed"] == {"ground": 2, "skew": 90, "input_offset": 0, "output_offset": 0}
    assert [(axis["name"], axis["max"], axis["scale"]) for axis in printed["axes"]] == [
        (name, 6, 20) for name in ("input", "coupler", "output")
    ]
    assert (printed["regions"]["C-C"]["volume"], printed["regions"]["C-C"]["files"]) == (0, {})


def test_a_default_range_scales_to_the_number_that_a_user_would_type():
    assert [axis["max"] for axis in typemaps.build("planar-4r", ground=1.3).to_dict()["axes"]] == [3.9] * 3


def test_lengths_share_a_scale_and_an_angle_spans_the_size():
    axes = typemaps.build("rssp", input=(0, 1), coupler=(1, 5), input_offset=0, skew=(0, 90), size=60, tolerance=0.5)
    assert [axis["scale"] for axis in axes.to_dict()["axes"]] == pytest.approx([15, 15, 60 / 90])


def test_3mf_and_glb_keep_names_colours_and_sizes(tmp_path):
    lib3mf = pytest.importorskip("lib3mf")
    typemaps.build("planar-4r").save(tmp_path, formats=["3mf", "glb"])
    model = lib3mf.get_wrapper().CreateModel()
    reader = model.QueryReader("3mf")
    reader.SetStrictModeActive(True)
    reader.ReadFromFile(str(tmp_path / "map.3mf"))
    objects, found = model.GetMeshObjects(), {}
    while objects.MoveNext():
        mesh = objects.GetCurrentMeshObject()
        assert mesh.IsManifoldAndOriented()
        corners, faces = (
            [v.Coordinates[:] for v in mesh.GetVertices()],
            [t.Indices[:] for t in mesh.GetTriangleIndices()],
        )
        found[mesh.GetName()] = trimesh.Trimesh(corners, faces).volume / 40**3
    assert found == pytest.approx(PLANAR, rel=1e-5)
    scene = trimesh.load(tmp_path / "map.glb")
    assert {name: mesh.volume / 40**3 for name, mesh in scene.geometry.items()} == pytest.approx(PLANAR, rel=1e-5)
    assert scene.extents == pytest.approx([0.12] * 3, rel=1e-5)
    assert len({tuple(mesh.visual.material.baseColorFactor) for mesh in scene.geometry.values()}) == 5


def test_a_missing_system_library_is_named_with_its_package():
    with pytest.raises(typemaps.JobError, match="apt-get install libgl1"), system_libraries("STEP"):
        raise ImportError("libGL.so.1: cannot open shared object file: No such file or directory")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["planar4r"], "Did you mean 'planar-4r'"),
        (["rssr", "skwe=60"], "Did you mean 'skew'"),
        (["rssr", "size=60"], "Unknown rssr parameter"),
        (["rssr", "skew=nan"], "finite"),
        (["planar-4r", "ground=0"], "greater than 0"),
        (["planar-4r", "input=-1:3"], "greater than 0"),
        (["planar-4r", "input=3:1"], "reversed"),
        (["planar-4r", "input=1:1"], "empty"),
        (["planar-4r", "input=1"], "needs 3 axes"),
        (["rssr", "skew=0:90"], "there are 4"),
        (["planar-4r", "--tolerance", "1e-9"], "accuracy must be"),
        (["planar-4r", "--tolerance", "nan"], "accuracy must be"),
        (["planar-4r", "--size", "-1"], "size must be"),
        (["planar-4r", "input=1000000:1000001"], "too narrow"),
        (["planar-4r", "input=0:1e-7"], "too thin"),
        (["planar-4r", "--format", "obj"], "Unknown format"),
        (["rssr", "--regions", "subtypes"], "no subtypes"),
        (["rrrp", "--regions", "output"], "slides"),
        (["rssr", "--where", "min_transmission_angle>40"], "has no measure"),
        (["rssr", "input_offset=1", "--surface", "tr_star_squared=0.5"], "input_offset=0"),
        (["planar-4r", "--cut", "below"], "needs a plane"),
    ],
)
def test_bad_input_leaves_earlier_files_intact(run, tmp_path, words, cause):
    run("build", "planar-4r", "--format", "stl", "--out", "out")
    before = contents(tmp_path / "out")
    assert cause in run("build", *words, "--out", "out", code=2).stderr
    assert contents(tmp_path / "out") == before


def test_a_folder_that_cannot_be_written(run, tmp_path):
    (tmp_path / "file").write_text("mine")
    for folder in ("file", "file/below"):
        result = run("build", "planar-4r", "--out", folder, code=2)
        assert "Cannot write" in result.stderr and "Meshing" not in result.stderr


def test_a_rerun_removes_our_stale_files_and_no_others(run, tmp_path):
    run("build", "planar-4r", "--format", "stl", "--out", "out")
    (tmp_path / "out" / "mine.stl").write_text("mine")
    (tmp_path / "outside").write_text("mine")
    record = json.loads((tmp_path / "out" / "map.json").read_text())
    (tmp_path / "out" / "map.json").write_text(json.dumps(record | {"written": [*record["written"], "../outside"]}))
    run("build", "rssr", "skew=90", "--format", "stl", "--out", "out")
    assert set(contents(tmp_path / "out")) == {"C-R.stl", "R-C.stl", "R-R.stl", "NC.stl", "map.json", "mine.stl"}
    assert (tmp_path / "outside").exists()


def test_a_file_of_the_users_is_not_overwritten(run, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "NC.stl").write_text("mine")
    assert "in the way" in run("build", "planar-4r", "--format", "stl", "--out", "out", code=2).stderr
    assert contents(tmp_path / "out") == {"NC.stl": b"mine"}


def test_a_full_disk_changes_nothing(run, tmp_path, monkeypatch):
    def fill_up(path, *_):
        path.write_bytes(b"half")
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    run("build", "planar-4r", "--format", "stl", "--out", "out")
    before = contents(tmp_path / "out")
    monkeypatch.setattr(exports, "write_stl", fill_up)
    assert "No space left" in run("build", "rrrp", "--format", "stl", "--out", "out", code=1).stderr
    assert contents(tmp_path / "out") == before


@pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")
@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_an_interrupted_job_leaves_no_file_under_a_final_name(run, tmp_path, stop):
    command = [sys.executable, "-m", "typemaps", "build", "planar-4r", "--format", "stl,png", "--out", "out"]
    restore = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731 (background jobs inherit "ignore")
    with subprocess.Popen(command, stderr=subprocess.PIPE, preexec_fn=restore) as process:
        while not list(tmp_path.glob("out/.*/NC.stl")):
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(getattr(signal, stop))
        assert b"Traceback" not in process.stderr.read()
    assert not list(tmp_path.glob("out/[!.]*"))
    run("build", "planar-4r", "--format", "stl", "--out", "out")
    assert not list(tmp_path.glob("out/.*"))
