import csv
import io
import math
from contextlib import suppress

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import typemaps
from tests.classify.test_table import SAVED_FORMS
from tests.linkage.oracle import RECORDS
from typemaps._classify.table import Classifier
from typemaps._classify.table_files import csv_chunks
from typemaps._io.tables.headers import Wanted
from typemaps._io.tables.reader import read_columns

SLIDER = [Wanted("input", "degree"), Wanted("output", "length")]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("tables") / "table"


def test_read_columns(path):
    path.write_text(
        f"Points\nOutput (mm);note;Input angle (rad)\n0;a;0\n−5,25;b;{math.pi}\n".replace(".", ","), "utf-8"
    )
    assert read_columns(path, [*SLIDER, Wanted("slide", "length", required=False)]) == {
        "input": [0, 180],
        "output": [0, -5.25],
    }


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("input,output\n0,0\n\n1,x\n", "Row 4 .* output is 'x'"),
        ("input,output\n", "no rows"),
        ("input\n1", "for output"),
        ("input,output\n0,2 mm\n10,3 deg\n", "Row 3 .* must be a length"),
    ],
)
def test_read_columns_refuses(path, text, cause):
    path.write_text(text)
    with pytest.raises(typemaps.InputError, match=cause):
        read_columns(path, SLIDER)


@settings(max_examples=200)
@given(
    st.lists(st.tuples(st.integers(1, 10**8), st.integers(0, 4)), min_size=1, max_size=4),
    st.sampled_from([(".", ""), (".", ","), (".", "'"), (",", ""), (",", "."), (",", " ")]),
    st.sampled_from(";\t"),
)
@example([(1234, 3), (1234, 0)], (",", "."), ";")
def test_numbers_are_read_rightly_or_refused(path, numbers, marks, separator):
    values = [digits / 10**places for digits, places in numbers]
    spelling = str.maketrans({".": marks[0], ",": marks[1]})
    cells = [f"{value:,.{places}f}".translate(spelling) for value, (_, places) in zip(values, numbers, strict=True)]
    path.write_text("\n".join(f"{cell}{separator}1" if cell else f"input{separator}coupler" for cell in ["", *cells]))
    for row, value in zip(typemaps.classify_table("rrrp", path), values, strict=True):
        assert "--decimal" in row["error"] if row["error"] else row["parameters"]["input"] == value
    stated = typemaps.classify_table("rrrp", path, decimal="point" if marks[0] == "." else "comma")
    assert [row["parameters"]["input"] for row in stated] == values


DEBRIS = st.sampled_from([*b'",;\t|\n\r\0 .-e(0#=\xff\xb0']).map(lambda byte: bytes([byte])) | st.binary(max_size=4)


@pytest.mark.filterwarnings("ignore::typemaps.TypemapsWarning")  # random damage may draw any of the reader's
@settings(max_examples=400)
@given(
    st.sampled_from(sorted(SAVED_FORMS)),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 9), DEBRIS), min_size=1, max_size=5),
)
def test_damaged_files_give_a_table_or_a_message(path, form, damage):
    data = SAVED_FORMS[form].encode() if isinstance(SAVED_FORMS[form], str) else SAVED_FORMS[form]
    for share, cut, debris in damage:
        at = int(share * len(data))
        data = data[:at] + debris + data[at + cut :]
    path.write_bytes(data)
    with suppress(typemaps.InputError):
        classifier = Classifier(RECORDS["planar-4r"], path, {}, None, None)
        header, *rows = csv.reader(io.StringIO("".join(csv_chunks(classifier, classifier.answers()))))
        for row in rows:
            assert len(row) == len(header)
            assert bool(row[header.index("type")]) != bool(row[-1])


def test_unread_numbers_draw_a_warning_unless_they_count_the_rows(path):
    path.write_text("No.,input,output,coupler,ground,mass\n1,1,3,3,4,7\n2,2,3,3,4,8\n")
    with pytest.warns(typemaps.TypemapsWarning, match="under 'coupler', 'ground', 'mass' go unread"):
        read_columns(path, SLIDER)
    with pytest.warns(typemaps.TypemapsWarning, match="under 'mass' go unread"):
        list(typemaps.classify_table("planar-4r", path))


def test_a_name_may_start_like_a_comment(path):
    path.write_text("name,input,coupler\n#1,1,3\n# so far, so good\n# 2,2,5\n")
    assert [row["cells"]["name"] for row in typemaps.classify_table("rrrp", path, offset=0)] == ["#1", "# 2"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("rows_before", [0, 60_000])
def test_a_lone_sign_among_digits_is_decoded(path, encoding, rows_before):
    path.write_text("input,output\n" + "10,1\n" * rows_before + "20°,–2\n", encoding)
    assert [column[-1] for column in read_columns(path, SLIDER).values()] == [20, -2]
