"""drawings.pdf: a sheet for the assembly, and one for each part that is made. All is laid out in mm on the paper."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import ezdxf.filemanagement
import numpy as np
import shapely
from ezdxf.addons.drawing.config import ColorPolicy, Configuration
from ezdxf.addons.drawing.frontend import Frontend
from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
from ezdxf.addons.drawing.properties import RenderContext
from matplotlib.backends.backend_pdf import PdfPages

from typemaps._draw.figures import figure_style, fit_fonts, glyphs_reported, new_figure
from typemaps._draw.lettering import text_size, wrapped
from typemaps._geometry.arrays import Array
from typemaps._geometry.step.files import location_of
from typemaps._geometry.vectors import carried
from typemaps._io.errors import JobError, worded
from typemaps._parts.hardware.spec import END_PLAY, PROCESSES, Spec
from typemaps._parts.making import Built
from typemaps._parts.model import Body
from typemaps._parts.obstacles import INTRUDES
from typemaps._parts.shapes.drafting import VIEWS, Detail, Figures, details_of, extent_of, view_of

from .solids import components_of

_PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
_SCALES = (10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500, 1 / 1000)  # of ISO 5455
_FIGURES = {"mm": Figures("mm", 1.0, 2), "inch": Figures("inches", 25.4, 3)}
_ACRONYMS = ("pla", "petg", "abs")
_MAKING = {"print": "printed", "cut": "cut from sheet", "machine": "machined"}
_LETTERS = "ABCDEFGHJKLMNPSTUVW"  # without those that read as a digit, an axis or a radius
_FEW_HOLES = 4  # are dimensioned on the view as well as in the table
_MOST_ROWS = 150  # fill a sheet of A0
_BORDER, _COLUMN = 10.0, 104.0  # the latter holds the tables
_EM, _LINE = 2.6, 3.5  # of the lettering, and from one line to the next
_STEP = 8.0  # between dimension lines
_AROUND = 16.0  # a view, for its labels and caption
_LINEWEIGHTS = {"visible": 35, "hidden": 18, "thin": 13}  # hundredths of a mm
_DIMENSIONS = {"dimtxt": 2.0, "dimasz": 2.2, "dimgap": 0.9, "dimexe": 0.8, "dimexo": 1.0, "dimtad": 1, "dimlwd": 13}
_DIMENSIONS |= {"dimlwe": 13, "dimzin": 8, "dimdsep": ord("."), "dimtsz": 0}

_Rows = Sequence[Sequence[str]]


class _NoRoom(Exception):
    """On this size of paper."""


@dataclass
class _Subject:
    """What one sheet shows."""

    solids: list[Any]
    title: dict[str, str]
    notes: list[str]
    warns: bool  # in its first note
    table: _Rows = ()
    widths: Sequence[float] = ()
    views: Sequence[str] = tuple(VIEWS)[:2]
    marks: dict[str, list[Detail]] = field(default_factory=dict)  # what lies at each lettered centre
    items: Sequence[str] = ()  # of an assembly: the number of each solid's part


class _Sheet:
    """Lines and dimensions are DXF. Words are kept apart: DXF reads codes in them, and ezdxf draws their outlines."""

    def __init__(self, paper: str, figure: Figures) -> None:
        self.figure = figure
        self.size = np.array(_PAPERS[paper], float)
        self.room = shapely.box(_BORDER, _BORDER, self.size[0] - _BORDER - _COLUMN, self.size[1] - _BORDER)
        self.document = ezdxf.filemanagement.new("R2010")
        self.document.linetypes.add("HIDDEN", [2.4, 1.6, -0.8])
        for name, weight in _LINEWEIGHTS.items():
            self.document.layers.add(name, lineweight=weight, linetype="HIDDEN" if name == "hidden" else "Continuous")
        self.space = self.document.modelspace()
        self.texts: list[tuple[Any, str, dict[str, Any]]] = []
        self.inked: list[Any] = []  # lines, and
        self.lettered: list[Any] = []  # boxes round words, which a label must keep off
        self.draw(shapely.box(_BORDER, _BORDER, *(self.size - _BORDER)).exterior, "visible")

    def draw(self, lines: Any, layer: str = "thin") -> None:
        for line in shapely.get_parts(lines):
            points, style = shapely.get_coordinates(line).tolist(), {"layer": layer}
            if len(points) == 2:  # matplotlib draws these much faster
                self.space.add_line(points[0], points[1], dxfattribs=style)
            else:
                self.space.add_lwpolyline(points, dxfattribs=style)
            self.inked.append(line)

    def write(self, at: Any, text: str, rotation: float = 0.0) -> None:
        """About its middle."""
        half = _half_size(text)[:: -1 if round(rotation) % 180 else 1]
        self.texts.append((at, text, {"ha": "center", "rotation": rotation}))
        self.lettered.append(shapely.box(*(at - half), *(at + half)))

    def table(self, rows: _Rows, widths: Sequence[float], edge: float, headed: bool, ruled: bool = True) -> float:
        """In the right-hand column, down from the top border or up from any other height. Returns its other edge."""
        upwards = edge < self.size[1] - _BORDER
        size = _EM * (1.12 if headed and not ruled else 1)  # bold is wider
        lefts = self.size[0] - _BORDER - _COLUMN + np.cumsum([0, *widths])
        cells = [
            [wrapped(text, size, wide - 2).split("\n") for text, wide in zip(row, widths, strict=True)] for row in rows
        ]
        tops = edge - np.cumsum([0, *(max(map(len, row)) * _LINE + 1.2 for row in cells)])
        tops += (edge - tops[-1]) * upwards
        for number, (row, top) in enumerate(zip(cells, tops, strict=False)):
            style = {"weight": "bold"} if headed and not number else {}
            for lines, left in zip(row, lefts, strict=False):
                self.texts += [((left + 1, top - 0.6 - (i + 0.5) * _LINE), line, style) for i, line in enumerate(lines)]
        if ruled:
            across = [[(lefts[0], y), (lefts[-1], y)] for y in tops]
            down = [[(x, tops[0]), (x, tops[-1])] for x in lefts]
            self.draw(shapely.MultiLineString(across + down))
        return float(tops[0] if upwards else tops[-1])

    def dimension(self, ends: Any, axis: int, base: float, scale: float) -> None:
        """Along X or Y of the paper, with its line at `base` on the other. ezdxf measures it."""
        first, last = sorted(map(tuple, np.asarray(ends).tolist()), key=lambda end: end[axis])
        style = _DIMENSIONS | {"dimlfac": 1 / (scale * self.figure.unit), "dimdec": self.figure.decimals}
        made = self.space.add_linear_dim(
            (base, base), first, last, angle=90 * axis, override=style, dimstyle="Standard"
        )
        made.render()
        for entity in made.dimension.virtual_entities():
            if entity.dxftype() == "MTEXT":
                self.write(np.array(entity.dxf.insert.vec2), entity.plain_text(), 90 * axis)  # type: ignore[attr-defined]
            elif entity.dxftype() == "LINE":
                self.inked.append(shapely.LineString([tuple(entity.dxf.start.vec2), tuple(entity.dxf.end.vec2)]))
            if entity.dxftype() not in ("MTEXT", "POINT"):
                self.space.add_entity(entity)
        self.space.delete_entity(made.dimension)

    def label(self, at: Array, text: str, radius: float = 0.0, ringed: bool = False) -> None:
        """At the nearest free spot, with a leader to the circle of that radius. It crosses as few lines as it can."""
        half = np.full(2, 2.9) if ringed else _half_size(text)
        turns = np.radians(np.arange(37.5, 397.5, 15))
        ways = np.tile(np.column_stack([np.cos(turns), np.sin(turns)]), (20, 1))
        reach = np.repeat(3 + 2.5 * np.arange(20), len(turns))[:, None]
        starts, ends = at + radius * ways, at + (radius + reach) * ways
        middles = ends + ways * (half[0] if ringed else (half / np.abs(ways)).min(axis=1, keepdims=True))
        boxes = shapely.box(*(middles - half - 0.3).T, *(middles + half + 0.3).T)
        leaders = shapely.linestrings(np.stack([starts, ends], axis=1))
        lines, words = shapely.STRtree(self.inked), shapely.STRtree(self.lettered)
        cost = reach[:, 0] + 3.0 * np.bincount(lines.query(leaders, "intersects")[0], minlength=len(ways))
        cost[~shapely.contains(self.room, boxes)] = np.inf
        for tree, shapes in ((lines, boxes), (words, boxes), (words, leaders)):
            cost[tree.query(shapes, "intersects")[0]] = np.inf
        if np.isinf(cost[best := cost.argmin()]):
            raise _NoRoom
        self.draw(leaders[best])
        self.write(middles[best], text)
        if ringed:
            self.draw(shapely.Point(middles[best]).buffer(half[0]).exterior)
            self.draw(shapely.Point(at).buffer(0.2, quad_segs=2).exterior, "visible")
            self.lettered.append(boxes[best])

    def save(self, pages: PdfPages) -> None:
        page = new_figure(*(self.size / 25.4))
        axes = page.add_axes((0, 0, 1, 1))
        backend = MatplotlibBackend(axes, adjust_figure=False)
        settings = Configuration(color_policy=ColorPolicy.BLACK, lineweight_scaling=72 / 25.4, min_lineweight=0.3)
        Frontend(RenderContext(self.document), backend, settings).draw_entities(self.space)
        axes.set(xlim=(0, self.size[0]), ylim=(0, self.size[1]), aspect="auto")
        axes.set_axis_off()
        size = _EM * 72 / 25.4
        fit_fonts(
            [axes.text(x, y, text, size=size, va="center", **style) for (x, y), text, style in self.texts if text]
        )
        with glyphs_reported():
            pages.savefig(page)


def _half_size(text: str) -> Array:
    return np.array([text_size(text, _EM)[0] + 0.6, _LINE]) / 2


def write_drawings(path: Path, made: Built, report: Mapping[str, Any]) -> None:
    subjects = list(_subjects(made, report["parts"]))
    with figure_style(), PdfPages(path, metadata={"CreationDate": None}) as pages:
        for number, subject in enumerate(subjects, 1):
            _on_least_paper(subject, f"{number} of {len(subjects)}", _FIGURES[made.units]).save(pages)


def _subjects(made: Built, bill: Sequence[Mapping[str, Any]]) -> Iterator[_Subject]:
    model, components = made.swept.model, components_of(made.swept.model)
    linkage = {"Linkage": made.design.family.title}
    numbers = {part: str(number) for number, part in enumerate(model.parts, 1)}
    rows = [
        (number, str(row["quantity"]), row["source"], part.description if part.bought else part.name)
        for (part, number), row in zip(numbers.items(), bill, strict=True)
    ]
    warnings = [f"It will not move freely. {made.swept.trouble}"] * (not made.swept.clear)
    warnings += ["Kinematic model, not for making."] * made.builder.kinematic
    base, room = "its base", []
    if "depth" in model.details:
        what = "The body's side lies" if "bracket" in model.details else "The parts reach"
        base, figure = "the pattern of holes, in place of your frame", _FIGURES[made.units]
        room = [f"{what} {figure(model.details['depth'])} {figure.name} from the face of your frame."]
    room += ["This is the other hand: from above, it is seen from behind your drawing."] * made.spec.mirror
    room += [each for each in map(str, made.warnings) if each.startswith(INTRUDES)]
    yield _Subject(
        [components[body].shape.Moved(location_of(model.upright_pose(body)[:3])) for body in model.bodies],
        {"Part": "Assembly", **linkage},
        [
            *warnings,
            f"It stands on {base}, in the pose of assembly.step. A part that is hidden in both views has no balloon.",
            *room,
        ],
        bool(warnings),
        [("Item", "Qty", "Source", "Part"), *rows],
        (10, 9, 15, 70),
        items=[numbers[body.part] for body in model.bodies],
    )
    for (part, bodies), row in zip(model.parts.items(), bill, strict=True):
        if row["source"] in _MAKING:
            subject = _part(bodies[0], components[bodies[0]].shape, row, made)
            subject.title |= {"Linkage": f"{linkage['Linkage']}, item {numbers[part]}"}
            yield subject


def _part(body: Body, solid: Any, row: Mapping[str, Any], made: Built) -> _Subject:
    part, figure = body.part, _FIGURES[made.units]
    details, complete = details_of(solid, figure)
    if not complete or len(details) > _MOST_ROWS:
        holes = [each for each in details if each.is_hole]
        details, complete = holes if len(holes) <= _MOST_ROWS else [], False
    bottom, top = extent_of([solid])[:, 2]
    marks = _lettered(details)
    table: list[tuple[str, ...]] = [("At", "Feature", "X", "Y", "Size", "Z from", "to")]
    for letter, here in marks.items():
        place = np.subtract(here[0].at, marks["A"][0].at)
        table += [
            (letter, each.kind, *map(figure, place), each.size, *(figure(z - bottom) for z in each.heights))
            for each in here
        ]
    incomplete = f"This sheet does not describe the part in full. Make it from its STEP file, {row['part']}.step."
    notes = [] if complete else [incomplete]
    notes += ["X and Y are from A, as seen from above. Z is from the underside."] * bool(marks)
    if any(each.size.startswith("R") for each in details):
        notes.append("An arc is placed by its centre. Straight edges are tangent to arcs, or end at corners.")
    notes += _places_to_drill(body, marks, made, figure)
    notes += [row["note"]] * bool(row["note"])
    notes += ["Sizes are of the finished part: no kerf is allowed for."] * (row["source"] == "cut")
    overall, plate = figure(top - bottom), part.profile and figure(part.profile.height)
    thickness = overall if plate == overall else f"{plate}, and {overall} overall" if plate else f"{overall} overall"
    is_printed_apart = row["source"] == "print" and made.spec.process == "laser"  # it cannot be cut from the sheet
    material = made.material or PROCESSES["fdm" if is_printed_apart else made.spec.process].material
    title = {
        "Part": row["part"],
        "Description": row["description"],
        "Quantity": str(row["quantity"]),
        "Material": f"{material.upper() if material in _ACRONYMS else material.capitalize()}, {_MAKING[row['source']]}",
        "Thickness": thickness,
        "Tolerance": _tolerance(made.spec, figure),
    }
    views = tuple(VIEWS)[: 2 if complete else 3]
    return _Subject(
        [solid], title, notes, not complete, table if marks else (), (8, 19, 14, 14, 25, 13, 11), views, marks
    )


def _tolerance(spec: Spec, figure: Figures) -> str:
    """A hole and its pin, each at its worst, keep half of their clearance. A link and its sleeve just keep end play."""
    diameters = spec.press if spec.sleeve == "bearing" else spec.play / 2
    finer = replace(figure, decimals=figure.decimals + 1)
    return f"Ø ±{finer(diameters)}, Z ±{finer(END_PLAY)}, other sizes ±{finer(spec.play)}"


def _places_to_drill(body: Body, marks: Mapping[str, list[Detail]], made: Built, figure: Figures) -> list[str]:
    """Notes that give the holes of the pattern, or those of the bracket, in the user's own coordinates."""
    model = made.swept.model
    holes = {
        letter: carried(model.poses(body, 0), np.array([*here[0].at, 0]))
        for letter, here in marks.items()
        if here[0].is_hole or here[0].kind == "Opening"
    }
    if body.name == "ground" and "holes" in model.details:
        lead, is_level = (
            "Drill your frame at these places, in its own coordinates",
            abs(made.design.frame[2, 2]) > 1 - 1e-9,
        )
        places = {letter: at[: 2 if is_level else 3] for letter, at in holes.items()}
    else:
        lead, bracket = (
            "Screw it to the body at these places, in the body's own coordinates",
            model.details.get("bracket", {}),
        )
        places = {
            letter: hole["on_body"]
            for letter, at in holes.items()
            for hole in bracket.get("holes", [])
            if body.is_link and body.link == bracket["link"] and np.allclose(at[:2], hole["centre"], rtol=0, atol=1e-3)
        }
    return [f"{lead}:"] * bool(places) + [f"{letter} ({', '.join(map(figure, at))})" for letter, at in places.items()]


def _lettered(details: Sequence[Detail]) -> dict[str, list[Detail]]:
    """By their centres. Holes come first, from the one nearest the part's origin; corners keep their order."""
    centres: dict[tuple[float, ...], list[Detail]] = {}
    for each in sorted(details, key=lambda each: (0, round(np.hypot(*each.at), 3), each.at) if each.is_hole else (1,)):
        centres.setdefault(tuple(np.round(each.at, 3)), []).append(each)
    count = len(_LETTERS)
    stacks = [sorted(here, key=lambda each: (not each.is_hole, each.heights)) for here in centres.values()]
    return {f"{_LETTERS[i % count]}{i // count or ''}": here for i, here in enumerate(stacks)}


def _on_least_paper(subject: _Subject, number: str, figure: Figures) -> _Sheet:
    for paper in _PAPERS:
        try:
            return _laid_out(subject, paper, number, figure)
        except _NoRoom:
            continue
    raise JobError(
        f"The drawing of {subject.title['Part']} does not fit on a sheet of A0.", worded("Leave pdf out of {format}.")
    )


def _laid_out(subject: _Subject, paper: str, number: str, figure: Figures) -> _Sheet:
    sheet, extent = _Sheet(paper, figure), extent_of(subject.solids)
    holes = [here[0].at for here in subject.marks.values() if here[0].is_hole]
    holes = holes if len(holes) <= _FEW_HOLES else []
    spans = [_spans(holes, axis) for axis in (0, 1)]
    scale, corners = _arranged(sheet, subject.views, np.ptp(extent, axis=0), [len(each) + 1 for each in spans])

    if paper == "A4" and scale < (1 if subject.items else 1 / 2):  # screws and their holes would be specks
        raise _NoRoom

    ratio = f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"
    title = subject.title | {"Scale": f"{ratio} on {paper}, in {figure.name}, third angle", "Sheet": number}
    top = sheet.table(list(title.items()), (22, _COLUMN - 22), _BORDER, headed=False)
    top = sheet.table([[note] for note in subject.notes], [_COLUMN], top + 1, subject.warns, ruled=False)
    if subject.table and sheet.table(subject.table, subject.widths, sheet.size[1] - _BORDER, headed=True) < top:
        raise _NoRoom

    seen: dict[str, list[Any]] = {}
    for view, corner in zip(subject.views, corners, strict=False):
        low, high = extent[:, VIEWS[view]]
        origin, far = corner - scale * low, corner + scale * (high - low)
        visible, hidden = view_of(subject.solids, view, 0.02 / scale, hidden=not subject.items)
        hidden, *visible = shapely.transform([hidden, *visible], lambda points: origin + scale * points)  # noqa: B023
        outline = shapely.line_merge(shapely.union_all(visible, grid_size=0.001))
        sheet.draw(outline, "visible")
        sheet.draw(shapely.line_merge(shapely.union_all(hidden, grid_size=0.001) - outline.buffer(0.05)), "hidden")
        sheet.write(np.array([(corner[0] + far[0]) / 2, corner[1] - _AROUND + 5]), view)
        for item, lines in zip(subject.items, visible, strict=False):
            seen.setdefault(item, []).extend(shapely.get_parts(lines))
        is_plan = view == subject.views[0]
        for axis in (0, 1) if is_plan else (1,) if view == subject.views[1] else ():
            # Shortest first, so that no extension line crosses a figure. The table has those too short for theirs.
            pairs = [origin + scale * pair for pair in spans[axis] if is_plan and scale * np.ptp(pair[:, axis]) > 9]
            pairs.append(_extremes(outline, axis, corner[axis], far[axis]))
            for level, pair in enumerate(pairs, 1):
                sheet.dimension(pair, axis, corner[0] - _STEP * level if axis else far[1] + _STEP * level, scale)
    _mark_centres(sheet, subject.marks, extent[:, :2], corners[0], scale, sized=bool(holes))
    for item, lines in seen.items():
        if lines and (longest := max(lines, key=lambda line: line.length)).length > 0.1:
            sheet.label(np.array(longest.interpolate(0.4, normalized=True).coords[0]), item, ringed=True)
    return sheet


def _spans(holes: Sequence[tuple[float, float]], axis: int) -> list[Array]:
    """(2, 2) from the first hole to one at each other distance along the axis, the shortest first."""
    ends = {round(each[axis] - holes[0][axis], 2): np.array([holes[0], each]) for each in holes}
    return [ends[offset] for offset in sorted(ends, key=abs) if offset]


def _arranged(sheet: _Sheet, views: Sequence[str], size: Array, levels: Sequence[int]) -> tuple[float, Array]:
    """The largest scale that fits, and the lower left of each view. `levels` count the dimensions along X and Y."""
    sides = len(views) > 2
    left, above = _STEP * levels[1] + 6, _STEP * levels[0] + 6
    margins = np.array([left + _AROUND * (1 + sides), above + 2 * _AROUND + 6])
    drawn = np.array([size[0] + size[1] * sides, size[1] + size[2]])
    room = np.ptp(np.reshape(sheet.room.bounds, (2, 2)), axis=0) - margins
    scale = next((each for each in _SCALES if (each * drawn <= room).all()), None)
    if scale is None:
        raise _NoRoom
    front = _BORDER + (room - scale * drawn) / 2 + (left, _AROUND)
    return scale, front + np.array([(0, scale * size[2] + _AROUND + 6), (0, 0), (scale * size[0] + _AROUND, 0)])


def _extremes(outline: Any, axis: int, low: float, high: float) -> Array:
    """(2, 2): where a view reaches its exact bounds along an axis, on the side of the dimension's line."""
    points, ends = shapely.get_coordinates(outline), np.empty((2, 2))
    for end, bound in zip(ends, (low, high), strict=True):
        gaps = np.abs(points[:, axis] - bound)
        beside = points[gaps <= gaps.min() + 0.002, 1 - axis]
        end[axis], end[1 - axis] = bound, beside.min() if axis else beside.max()
    return ends


def _mark_centres(
    sheet: _Sheet, marks: Mapping[str, list[Detail]], bounds: Array, corner: Array, scale: float, sized: bool
) -> None:
    """A cross and a letter for each. If `sized`, the letter has the diameter of the least hole there."""
    labels = []
    for letter, here in marks.items():
        is_beyond = here[0].edge and not np.allclose(np.clip(here[0].at, *bounds), here[0].at)
        at = corner + scale * ((here[0].edge if is_beyond else here[0].at) - bounds[0])  # an arc's letter is then on it
        bore = min((each for each in here if each.is_hole and each.radius), key=lambda each: each.radius, default=None)
        radius = scale * bore.radius if bore else 0.0
        if not is_beyond and any(each.size != "corner" for each in here):
            sheet.draw(shapely.MultiLineString([[at - arm, at + arm] for arm in (radius + 1.2) * np.eye(2)]))
        labels.append((at, f"{letter}: Ø{sheet.figure(2 * bore.radius)}" if bore and sized else letter, radius))
    for label in labels:
        sheet.label(*label)
