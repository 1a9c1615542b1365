"""The writer that maps and parts share: names, colours, units and the settings of the process."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox
from OCP.Interface import Interface_Static

from tests.geometry.step.reader import opened
from typemaps._geometry.step import files as step
from typemaps._geometry.step.files import Component, extent, location_of, read_step, write_step

BOX = Component("box", BRepPrimAPI_MakeBox(1.0, 2.0, 3.0).Shape(), "#1A80E6")


def along_x(distance):
    matrix = np.eye(4)
    matrix[0, 3] = distance
    return matrix


@pytest.mark.parametrize("unit", ["mm", "inch"])
def test_the_unit_is_declared_and_the_size_kept(tmp_path, unit):
    path = tmp_path / "Größe 图.step"
    write_step(path, [BOX], unit=unit)
    assert ("INCH" in path.read_text()) == (unit == "inch")
    assert extent(read_step(path), True) == pytest.approx(6)
    with opened(path) as found:
        assert found.volume == pytest.approx(6)
        assert found.colours == {"box": "#1A80E6"}


def test_shared_and_moved_shapes_keep_their_names_colours_and_places(tmp_path):
    twin = Component("twin", BOX.shape, "#FF8000", along_x(10))
    moved = Component("moved", BOX.shape.Moved(location_of(along_x(5))), "#008040", along_x(20))
    write_step(tmp_path / "a.step", [BOX, twin, moved], "three")
    with opened(tmp_path / "a.step") as found:
        assert found.colours == {"box": "#1A80E6", "twin": "#FF8000", "moved": "#008040"}
        assert set(found.edge_points(2)[:, 0].round(6)) == {0, 1, 10, 11, 25, 26}


def test_threads_keep_their_own_units(tmp_path):
    def declared(number):
        path = tmp_path / f"{number}.step"
        write_step(path, [BOX], unit=("mm", "inch")[number % 2])
        return "INCH" in path.read_text(), round(extent(read_step(path), True), 6)

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(declared, range(40))) == [(False, 6), (True, 6)] * 20
    finally:
        sys.setswitchinterval(interval)


def test_the_callers_settings_are_neither_used_nor_changed(tmp_path):
    theirs = {"xstep.cascade.unit": "M", "write.step.unit": "INCH", "write.surfacecurve.mode": "Off"}
    write_step(tmp_path / "first.step", [BOX])
    before = {name: Interface_Static.CVal_s(name) for name in theirs}
    try:
        assert all(Interface_Static.SetCVal_s(*setting) for setting in theirs.items())
        write_step(tmp_path / "a.step", [BOX])
        assert extent(read_step(tmp_path / "a.step"), True) == pytest.approx(6)
        assert {name: Interface_Static.CVal_s(name) for name in theirs} == theirs
    finally:
        for setting in before.items():
            Interface_Static.SetCVal_s(*setting)
    assert "INCH" not in (tmp_path / "a.step").read_text()
    with opened(tmp_path / "a.step") as found:
        assert found.volume == pytest.approx(6)


def test_a_file_that_is_cut_short_is_noticed_quietly(tmp_path, capfd):
    path = tmp_path / "a.step"
    write_step(path, [BOX])
    path.write_bytes(path.read_bytes()[:2000])
    assert not step._is_whole(path)
    with pytest.raises(OSError, match=r"could not read a\.step"):
        read_step(path)
    assert capfd.readouterr().out == ""


def test_a_map_is_written_without_cadquery(tmp_path):
    script = "import sys, typemaps; typemaps.build('rrrp').save('.', 'step'); sys.exit('cadquery' in sys.modules)"
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
    assert (tmp_path / "map.step").exists()
