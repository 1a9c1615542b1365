import gc
import warnings

import pytest

import typemaps
from tests.parts.reading import Export


@pytest.fixture(scope="module", autouse=True)
def _seldom_collected():
    """Writing or reading a motion.json makes 100,000 short-lived lists, which would set off full collections."""
    usual = gc.get_threshold()
    gc.set_threshold(300_000)
    yield
    gc.set_threshold(*usual)


def key_of(family, arguments):
    """20 and 20.0 make the same mechanism, and so do a default and its value."""
    arguments = {"process": "fdm", "mirror": False} | arguments
    values = {name: float(each) if type(each) is int else each for name, each in arguments.items()}
    return repr((family, sorted(values.items())))


@pytest.fixture(scope="session")
def mechanism():
    """Make a mechanism once, for all the tests that ask for it."""
    made = {}

    def make(family, **arguments):
        if (key := key_of(family, arguments)) not in made:
            with warnings.catch_warnings(record=True, action="always", category=typemaps.TypemapsWarning) as caught:
                made[key] = typemaps.cad(family, **arguments)
            assert [str(each.message) for each in caught] == made[key].to_dict()["warnings"]
        return made[key]

    return make


@pytest.fixture(scope="session")
def export(mechanism, tmp_path_factory):
    """And export it once."""
    done = {}

    def make(family, formats="stl", **arguments):
        if (key := (key_of(family, arguments), repr(formats))) not in done:
            folder = tmp_path_factory.mktemp("parts") / "ein Getriebe ä"
            mechanism(family, **arguments).save(folder, formats)
            done[key] = Export(folder)
        return done[key]

    return make
