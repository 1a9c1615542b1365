"""The order of solving: a linkage as a sequence of dyads (Assur groups of two links), compiled for `solver.py`.

Starting from the ground and the input, each unknown point gathers its *loci*: a circle from a link that has one known
point, and a line from a slide. Two loci fix the point, on the side where it is drawn. A link with two known points is
placed, and so is a slotted link that must point at a known one. What remains is solved together, by Newton's method.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.space import Values

from . import solver
from .file import Slide
from .links import Links, spoken_list
from .solver import INPUT, ONE, SIZE, ZERO, Program

Place = Callable[[str, str], Any]  # of a link's point, in the link's frame
Formula = Callable[[Place, Values], Any]
_DEAD_CENTRE = 1e-4  # the sine of a transmission angle: nearer than this, rounding may decide a dyad's side


@dataclass(frozen=True)
class Dyad:
    """A group of links that can lock."""

    name: str  # the point that it places, or its links
    links: tuple[str, ...]
    faces: tuple[str, ...]  # a few words for each margin
    locks: tuple[str, ...]  # and a clause that says what happens where it is zero
    transmits: bool = True  # whether it has a transmission angle


@dataclass(frozen=True)
class DyadPlan:
    program: Program
    sides: Array  # of each dyad, as drawn
    dyads: list[Dyad]
    points: dict[str, int]  # their registers
    formulas: list[Formula]  # of the registers that are given

    @property
    def is_redundant(self) -> bool:
        return solver.CHECK in self.program.steps[:, 0]


@dataclass(frozen=True)
class _Locus:
    """A circle's centre and radius, or a line's base and direction, as a function that gives their registers."""

    is_line: bool
    registers: Callable[[], tuple[int, int]]
    link: str
    called: str


def plan_of(links: Links) -> DyadPlan:
    planner = _Planner(links)
    planner.start()
    while planner.place_links() or planner.add_dyad() or planner.aim_slot():
        pass
    links.check_freedom()
    return planner.finish()


class _Planner:
    def __init__(self, links: Links) -> None:
        self.links, self.drawing = links, links.drawing
        self.turning = self.drawing.input[0] == "link"
        first = np.radians(links.drawn_input) if self.turning else links.drawn_input
        self.drawn: list[complex] = [first, links.size, 0, 1]  # each register's value in the drawing
        self.given: dict[int, Formula] = {}
        self._constants: dict[Hashable, int] = {}
        self.steps: list[list[int]] = []
        self.dyads: list[Dyad] = []
        self.sides: list[float] = []
        self.points: dict[str, int] = {}  # the registers of what is known
        self.rotations: dict[str, int] = {GROUND: ONE}
        self.origins: dict[str, int] = {GROUND: ZERO}  # of the links that are placed

    def register(self, drawn: complex) -> int:
        self.drawn.append(complex(drawn))
        return len(self.drawn) - 1

    def constant(self, formula: Formula, key: Hashable = None) -> int:
        """A register that the dimensions fill."""
        if key is None or key not in self._constants:
            values = self.links.drawn
            register = self.register(formula(lambda link, point: self.links.place(link, point, values), values))
            self._constants[key], self.given[register] = register, formula
        return self._constants[key]

    def step(self, kind: int, drawn: complex, *reads: int) -> int:
        target = self.register(drawn)
        self.steps.append([kind, target, *reads, *[ZERO] * (4 - len(reads)), len(self.dyads)])
        return target

    def carried(self, start: int, rotation: int, vector: int) -> int:
        if (start, rotation) == (ZERO, ONE):
            return vector
        return self.step(
            solver.CARRY, self.drawn[start] + self.drawn[rotation] * self.drawn[vector], start, rotation, vector
        )

    def vector(self, link: str, start: str | None, end: str) -> int:
        """In the link's frame, from one of its points or from its origin."""
        return self.constant(lambda at, _: at(link, end) - (at(link, start) if start else 0), (link, start, end))

    def heading(self, link: str, start: str, end: str) -> int:
        """What turns the direction between two of its points into the link's rotation."""
        return self.constant(lambda at, _: np.exp(-1j * np.angle(at(link, end) - at(link, start))))

    def known_points(self, link: str) -> list[str]:
        return [point for point in self.drawing.links[link] if point in self.points]

    def unplaced(self) -> list[str]:
        return [link for link in self.drawing.links if link not in self.origins]

    def start(self) -> None:
        self.points = {point: self.vector(GROUND, None, point) for point in self.drawing.links[GROUND]}
        if self.turning:
            link = self.drawing.input[1]
            heading = self.heading(link, *self.drawing.arm(link))
            self.rotations[link] = self.step(solver.TURN, self.links.rotation(link), INPUT, heading)

    def line(self, slide: Slide) -> tuple[int, int]:
        """The base and direction of a slide whose guide is placed."""
        origin, rotation = self.origins[slide.guide], self.rotations[slide.guide]
        base = self.carried(origin, rotation, self.constant(lambda _, values: self.links.base(slide, values), slide))
        return base, self.carried(ZERO, rotation, self.register(self.links.direction(slide, slide.guide)))

    def place_links(self) -> bool:
        """Do all that needs no choice of side. False if there was nothing."""
        count = len(self.points) + len(self.rotations) + len(self.origins)
        kind, driven = self.drawing.input
        if kind == "slide" and driven.guide in self.origins and driven.point not in self.points:
            self.points[driven.point] = self.carried(*self.line(driven), INPUT)
        for slide in (slide for slide in self.drawing.slides if not slide.turns):
            for leader, follower in ((slide.guide, slide.runner), (slide.runner, slide.guide)):
                if leader in self.rotations and follower not in self.rotations:
                    between = self.register(self.links.rotation(follower) / self.links.rotation(leader))
                    self.rotations[follower] = self.carried(ZERO, self.rotations[leader], between)
        for link in self.unplaced():
            known = self.known_points(link)
            if len(known) > 1 and link not in self.rotations:
                ends = (self.points[point] for point in known[:2])
                self.rotations[link] = self.step(
                    solver.ALIGN, self.links.rotation(link), *ends, self.heading(link, *known[:2])
                )
            if known and link in self.rotations:
                for point in (point for point in self.drawing.links[link] if point not in self.points):
                    self.points[point] = self.carried(
                        self.points[known[0]], self.rotations[link], self.vector(link, known[0], point)
                    )
                self.origins[link] = self.points[self.drawing.links[link][0]]
        return count < len(self.points) + len(self.rotations) + len(self.origins)

    def loci(self, point: str) -> Iterator[_Locus]:
        """Circles first."""
        kind, ends = self.drawing.input
        for link in self.drawing.links_at(point):
            for centre in self.known_points(link)[:1]:
                yield self._circle(link, centre, point)
        for other in (end for end in ends if end in self.points) if kind == "cylinder" and point in ends else ():
            yield _Locus(False, lambda other=other: (self.points[other], INPUT), "cylinder", "the cylinder")  # type: ignore[misc]
        for slide in (slide for slide in self.drawing.slides if slide is not ends):
            if slide.guide in self.origins and slide.point == point:
                yield self._slide_line(slide, None, point)
                continue
            for link in (link for link in self.drawing.links_at(point) if link in self.rotations):
                runs = slide.guide in self.origins and slide.point in self.drawing.links[link]
                if runs or (slide.guide == link and slide.point in self.points):
                    yield self._slide_line(slide, link, point)

    def _circle(self, link: str, centre: str, point: str) -> _Locus:
        def registers() -> tuple[int, int]:
            return self.points[centre], self.constant(lambda at, _: np.abs(at(link, point) - at(link, centre)))

        return _Locus(False, registers, link, self.links.span_name(link, centre, point))

    def _slide_line(self, slide: Slide, link: str | None, point: str) -> _Locus:
        """The line of the slide's own point, or of any point of a link that moves along it without turning."""

        def registers() -> tuple[int, int]:
            if link == slide.guide:
                rotation = self.rotations[slide.guide]
                aside = self.constant(lambda at, values: at(slide.guide, point) - self.links.base(slide, values))
                direction = self.carried(ZERO, rotation, self.register(self.links.direction(slide, slide.guide)))
                return self.carried(self.points[slide.point], rotation, aside), direction
            base, direction = self.line(slide)
            return self.carried(
                base, self.rotations[link], self.vector(link, slide.point, point)
            ) if link else base, direction

        return _Locus(True, registers, link or slide.guide, f"the slide of {slide.point}")

    def add_dyad(self) -> bool:
        for point in (point for point in self.drawing.points if point not in self.points):
            for first, second in combinations(self.loci(point), 2):
                reads = (*first.registers(), *second.registers())
                a, b, c, d = (self.drawn[register] for register in reads)
                at, names = self.drawing.points[point], f"{first.called} and {second.called}"
                if first.is_line:
                    kind, sine = solver.LINES, (b / d).imag
                    faces, locks = [f"{names} parallel"], [f"{names} are parallel"]
                    if abs(sine) < _DEAD_CENTRE:  # they may always be, as those of a link on two rails are
                        continue
                elif second.is_line:
                    kind, sine = solver.CIRCLE_AND_LINE, ((at - a) / d).real / abs(b)
                    faces = [f"{first.called} square to {second.called}, on its {side}" for side in ("left", "right")]
                    locks = [f"{first.called} is square to {second.called}"] * 2
                else:
                    kind, sine = solver.CIRCLES, ((at - c) / (at - a)).imag * abs(b / d)
                    faces = [
                        f"{names} stretched",
                        *(f"{names} folded, {each.called} the longer" for each in (first, second)),
                    ]
                    lead = "" if "cylinder" in (first.link, second.link) else "links "
                    locks = [f"{lead}{names} lie in line"] + [f"{lead}{names} lie in line, folded"] * 2
                self.points[point] = self.step(kind, at, *reads)
                self._add(Dyad(point, (first.link, second.link), tuple(faces), tuple(locks)), sine)
                return True
        return False

    def aim_slot(self) -> bool:
        """A link that turns on a known pin, and whose slot runs over a known point or carries a block that has one."""
        for slide in (slide for slide in self.drawing.slides if slide.guide not in self.rotations):
            riders = [slide.point] if slide.turns else self.drawing.links[slide.runner]
            pins, riders = self.known_points(slide.guide), [point for point in riders if point in self.points]
            if pins and riders and slide is not self.drawing.input[1]:
                self._aim(slide, pins[0], riders[0])
                return True
        return False

    def _aim(self, slide: Slide, pin: str, rider: str) -> None:
        links, guide, runner = self.links, slide.guide, slide.runner

        def offset(at: Place, values: Values) -> Any:
            line = (links.base(slide, values) - at(guide, pin)) / links.direction(slide, guide)
            return np.imag(line + (at(runner, rider) - at(runner, slide.point)) / links.direction(slide, runner))

        reads = (
            self.points[pin],
            self.points[rider],
            self.constant(offset),
            self.register(links.direction(slide, guide)),
        )
        self.rotations[guide] = self.step(solver.AIM, links.rotation(guide), *reads)
        span = self.drawing.points[rider] - self.drawing.points[pin]
        lock = f"{rider} is as near to {pin} as the slide on {guide} allows"
        faces = tuple(f"{rider} nearest to {pin}, on the {side}" for side in ("left", "right"))
        self._add(
            Dyad(slide.point, (guide, runner), faces, (lock, lock)),
            (span / slide.direction).real / (abs(span) + 1e-300),
        )

    def _add(self, dyad: Dyad, sine: float) -> None:
        """`sine` is that of its transmission angle as drawn, signed by its side."""
        if abs(sine) < _DEAD_CENTRE:
            cause = f"It is drawn at a dead centre, where {dyad.locks[0]}, so its way of assembly is not shown. "
            raise self.drawing.source.fault(cause + "Draw another pose.", "points", dyad.name)
        self.dyads.append(dyad)
        self.sides.append(float(np.sign(sine)))

    def equations(self, unknown: list[str]) -> Iterator[list[int]]:
        """Of all joints, in the columns of `Program.equations`."""
        links, drawing = self.links, self.drawing

        def equation(
            kind: int, first: str, place: int, second: str, other: int, turns_with: str, normal: complex
        ) -> list[int]:
            ends = [
                self.origins[first],
                self.rotations[first],
                place,
                self.origins[second],
                self.rotations[second],
                other,
            ]
            numbers = [unknown.index(link) if link in unknown else -1 for link in (first, second)]
            return [kind, *ends, self.rotations[turns_with], self.register(normal), *numbers]

        def held(point: str) -> list[tuple[str, int]]:
            """Its links and its place in each, with a link that the dyads have placed first."""
            return [
                (link, self.vector(link, None, point))
                for link in sorted(drawing.links_at(point), key=unknown.__contains__)
            ]

        for first, *others in map(held, drawing.points):
            yield from (
                equation(solver.ON_LINE, *first, *other, GROUND, normal) for other in others for normal in (1, 1j)
            )
        for slide in drawing.slides:
            guide = slide.guide, self.constant(lambda _, values, slide=slide: links.base(slide, values), slide)  # type: ignore[misc]
            along, runner = links.direction(slide, slide.guide), slide.runner
            point = self.vector(runner, None, slide.point)
            yield equation(solver.ON_LINE, *guide, runner, point, slide.guide, 1j * along)
            if not slide.turns:  # a second point of the runner keeps to the same line
                ahead = self.carried(point, SIZE, self.register(links.direction(slide, runner)))
                yield equation(solver.ON_LINE, *guide, runner, ahead, slide.guide, 1j * along)
            if slide is drawing.input[1]:
                yield equation(solver.INPUT_ALONG, *guide, runner, point, slide.guide, along)
        if drawing.input[0] == "cylinder":
            start, end = (held(point)[0] for point in drawing.input[1])
            yield equation(solver.INPUT_APART, *start, *end, GROUND, 1)

    def finish(self) -> DyadPlan:
        unknown = self.unplaced()
        for link in unknown:
            self.origins[link], self.rotations[link] = (
                self.register(self.links.origin(link)),
                self.register(self.links.rotation(link)),
            )
        equations = np.array(list(self.equations(unknown)), np.int64).reshape(-1, 11)
        frames = np.array([[self.origins[link], self.rotations[link]] for link in unknown], np.int64).reshape(-1, 2)
        together = self._solve_together(unknown, equations) if unknown else equations[:0]
        output, checked = self._output(), equations[:0]
        if len(equations) + self.turning > 3 * (len(self.drawing.links) - 1):
            checked = equations
            self.steps.append([solver.CHECK, ZERO, len(together), len(together) + len(checked), 0, 0, len(self.dyads)])
            lock = "its redundant links no longer fit"
            self._add(Dyad("redundant links", (), (lock,), (lock,), transmits=False), 1)
        rotations = np.array(list(self.rotations.values())[1:], np.uint32)
        # A step's bounds among the equations are read as registers too.
        self.drawn += [0j] * (len(together) + len(checked))
        program = Program(
            np.array(self.steps, np.uint32).reshape(-1, 7),
            np.concatenate([together, checked]),
            frames,
            rotations,
            np.array(list(self.given), np.int64),
            np.array(self.drawn, complex),
            output,
            solver.FIRST_DYAD + solver.PER_DYAD * len(self.dyads),
            0.3 if self.turning else 0.1 * self.links.size,
        )
        points = {point: self.points[point] for point in self.drawing.points}
        return DyadPlan(program, np.array(self.sides), self.dyads, points, list(self.given.values()))

    def _solve_together(self, unknown: list[str], equations: Array) -> Array:
        """Returns as many independent equations as the links have coordinates."""
        system = np.empty((len(equations), 3 * len(unknown) + 1))
        solver.linearise(equations, np.array(self.drawn, complex), system)
        chosen: list[int] = []
        for row in range(len(equations)):
            if np.linalg.matrix_rank(system[[*chosen, row], :-1], 1e-7) > len(chosen):
                chosen.append(row)
        self.steps.append([solver.TOGETHER, ZERO, 0, len(chosen), 0, 0, len(self.dyads)])
        names = spoken_list(unknown)
        self.dyads.append(
            Dyad(
                names, tuple(unknown), (f"{names} at a dead centre",), (f"{names} reach a dead centre together",), False
            )
        )
        self.sides.append(float(np.linalg.det(system[chosen, :-1])))
        for link in unknown:
            for point in (point for point in self.drawing.links[link] if point not in self.points):
                self.points[point] = self.carried(
                    self.origins[link], self.rotations[link], self.vector(link, None, point)
                )
        return equations[chosen]

    def _output(self) -> tuple[int, int, int, int]:
        kind, which = self.drawing.output
        if kind == "link":
            first, second = (self.points[point] for point in self.drawing.arm(which))
            return self.step(solver.ALIGN, 1, first, second, ONE), second, ZERO, ZERO
        if kind == "slide":
            return -1, self.points[which.point], *self.line(which)
        return -1, self.points[which], ZERO, ONE
