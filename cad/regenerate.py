"""Export the model.py of one linkage from each family into this folder: `python cad/regenerate.py`."""

import tempfile
import warnings
from pathlib import Path

import typemaps

FOLDER = Path(__file__).parent
# In mm and degrees
LINKAGES = {
    "planar-4r": "input=20 coupler=60 output=60 ground=80",
    "rrrp": "input=25 coupler=80 offset=10",
    "spherical-4r": "input=25 coupler=70 output=60 ground=80",
    "rssr": "input=25 coupler=100 output=60 ground=100 skew=15 input_offset=10 output_offset=-5",
    "rssp": "input=25 coupler=100 ground=20 skew=60",
    "rpspr": "input=30 input_side=0 input_twist=70 output=120 output_side=0 output_twist=10 ground=60 skew=20",
    "rpsc": "input=30 input_side=0 input_twist=70 output=120 ground=60 skew=20",
    "r-cp-c": "input=40 ground=80 skew=60 cylinder_angle=20 plane_angle=60",
    "r-sg-c": "input=30 output=40 ground=100 skew=60 groove_angle=70",
}


def dimensions_of(family: str) -> dict[str, float]:
    return {name: float(value) for name, value in (word.split("=") for word in LINKAGES[family].split())}


def exported_script(family: str) -> str:
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore", typemaps.TypemapsWarning)  # advice for those who make the parts
        typemaps.cad(family, **dimensions_of(family)).save(folder, "py")
        return Path(folder, "model.py").read_text(encoding="utf-8")


if __name__ == "__main__":
    for family in LINKAGES:
        script, path = exported_script(family), FOLDER / family / "model.py"
        path.parent.mkdir(exist_ok=True)
        path.write_text(script, encoding="utf-8", newline="\n")
        print(path)
