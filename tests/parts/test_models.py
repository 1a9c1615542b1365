"""cad/ holds a model of each family, and the name `cad` is the user's to use."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

import typemaps

FOLDER = Path(__file__).parents[2] / "cad"
FAMILIES = sorted(typemaps.families())


def test_the_folder_and_its_readme_hold_one_model_of_each_family():
    assert sorted(path.parent.name for path in FOLDER.glob("*/model.py")) == FAMILIES
    assert sorted(re.findall(r"\(([\w-]+)/model\.py\)", (FOLDER / "README.md").read_text(encoding="utf-8"))) == FAMILIES
    assert not (FOLDER / "__init__.py").exists()


@pytest.mark.parametrize("theirs", ["cad.py", "cad/sketch.py"])
def test_a_users_cad_is_not_imported(tmp_path, theirs):
    (tmp_path / theirs).parent.mkdir(exist_ok=True)
    (tmp_path / theirs).write_text("raise SystemExit('imported')")
    command = "-m typemaps cad planar-4r input=20 coupler=60 output=60 ground=80 --format stl --out cad"
    subprocess.run([sys.executable, *command.split()], cwd=tmp_path, check=True, capture_output=True)
    assert (tmp_path / "cad/parts/coupler.stl").exists()
