"""The rig that both formats describe: in metres, kg and radians, in the user's coordinates.

The family's joints are split into a spanning tree of hinges and slides, and cuts, where two links share a point.
Every joint is zero in the assembled pose. Each link's frame is then parallel to the world's, at the link's joint.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import carried, direction, dot, point, seen_from, shift, unit, vector
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.loads.reading import MATERIALS
from typemaps._linkage.structure import Joint, Mount
from typemaps._parts.builders.request import BuildRequest
from typemaps._parts.making import Built
from typemaps._parts.model import Body, Model, joint_name, standing
from typemaps._parts.shapes.meshes import bounds_of, triangles_of

METRES = 0.001  # in a millimetre
# Of the output's mass, for a link with no part. MuJoCo softens a constraint as the lighter of its links gets lighter.
_SPECK = 0.01


@dataclass(frozen=True, eq=False)
class Inertia:
    mass: float
    centre: Array
    tensor: Array  # (3, 3), about the centre

    def moved(self, frame: Array) -> "Inertia":
        rotation = frame[:3, :3]
        return Inertia(self.mass, carried(frame, self.centre), rotation @ self.tensor @ rotation.T)

    def about(self, point: Array) -> Array:
        """By the parallel axis theorem."""
        arm = self.centre - point
        return self.tensor + self.mass * (arm @ arm * np.eye(3) - np.outer(arm, arm))


def inertia_of(corners: Array, density: float, mass: float | None = None) -> Inertia:
    """Of the uniform solid within (m, 3, 3) triangles. A known mass takes the place of the density."""
    from trimesh.triangles import mass_properties

    found = mass_properties(corners)
    density = mass / found.volume if mass else density
    return Inertia(density * found.volume, found.center_mass, density * found.inertia)


def combined(parts: Sequence[Inertia]) -> Inertia:
    mass = sum(part.mass for part in parts)
    centre = np.sum([part.mass * part.centre for part in parts], axis=0) / mass
    return Inertia(mass, centre, np.sum([part.about(centre) for part in parts], axis=0))


def speck(mass: float) -> Inertia:
    """For a link that has no part, as simulators refuse one with no mass: a ball of radius 2 mm."""
    return Inertia(mass, np.zeros(3), 0.4 * mass * 0.002**2 * np.eye(3))


@dataclass(frozen=True, eq=False)
class Axis:
    """One freedom of a link: a simulator's hinge or slide."""

    name: str
    axis: Array  # of unit length, through its link's origin
    slides: bool = False


@dataclass(frozen=True, eq=False)
class Link:
    name: str
    parent: str
    origin: Array
    joints: tuple[Axis, ...]  # from the parent on. Each settles one coordinate of the mark that the later ones keep.
    mark: Array  # (poses, 3): the path of one of its points, off the axes of its hinges


@dataclass(frozen=True, eq=False)
class LoopClosure:
    """A point that two links share."""

    name: str
    links: tuple[str, str]
    at: Array


@dataclass(frozen=True, eq=False)
class Solid:
    body: Body
    at: Array  # (4, 4) in its link's frame
    mass: float

    @property
    def file(self) -> str:
        return f"parts/{self.body.part.name}.stl"


@dataclass(frozen=True, eq=False)
class Rig:
    name: str
    links: dict[str, Link]  # the ground first, and parents before their children
    cuts: list[LoopClosure]
    solids: dict[str, list[Solid]]  # of each link
    inertias: dict[str, Inertia]  # of each link, in its frame
    values: dict[str, Array]  # of each joint, in the poses of motion.json
    input_limits: tuple[float, float] | None
    traced: dict[str, tuple[str, Array]]  # the coupler point or the output point, and its link
    down: Array  # towards the base

    def offset(self, link: Link) -> Array:
        return link.origin - self.links[link.parent].origin


def rig_of(made: Built) -> Rig:
    model, motion, frame = made.swept.model, made.swept.motion, made.design.frame

    def placed(at: Array) -> Array:
        return carried(frame, at) * METRES

    moving, cuts = _spanning_tree(made)
    ground = Link("ground", "ground", np.zeros(3), (), np.zeros((1, 3)))
    links = {"ground": ground}
    for link in moving:
        joints = tuple(replace(joint, axis=direction(frame, *joint.axis)) for joint in link.joints)
        links[link.name] = replace(link, origin=placed(link.origin), joints=joints, mark=placed(link.mark))
    loop = slice(motion.written.start, motion.written.stop)  # every pose, so that no whole turn is missed
    values, moves = _solve(links, loop)
    solids, inertias = _load(made, links, _carriers(model, moves, loop))
    start = made.design.chain.pose(motion.pose.input[0], motion.pose.branch[0], made.design.coupler_point)
    traced = {"coupler_point": "coupler"} if "coupler_point" in start.joints and made.design.coupler_point else {}
    if (output := model.structure.output).kind == "free":
        traced = {output.name: output.second.body}
    return Rig(
        name=made.design.family.name,
        links=links,
        cuts=[replace(cut, at=placed(cut.at)) for cut in cuts],
        solids=solids,
        inertias=inertias,
        values={name: each[:: motion.written.step] for name, each in values.items()},
        input_limits=_input_limits(made),
        traced={name: (link, placed(start.joints[name] * _coupler_radius(made))) for name, link in traced.items()},
        down=-model.upright[2, :3],
    )


def _spanning_tree(made: Built) -> tuple[list[Link], list[LoopClosure]]:
    """In the family's own frame, in mm, with parents before their children. Balls join the tree last."""
    structure, chain, pose = made.design.family.structure, made.design.chain, made.swept.motion.pose
    bodies, radius = chain.configuration(pose.input, pose.output).bodies, _coupler_radius(made)

    def frames(mount: Mount) -> Array:
        found = np.broadcast_to(mount.frame(chain.values, bodies), (len(pose.input), 4, 4)).copy()
        found[:, :3, 3] *= radius
        return found

    links: dict[str, Link] = {}
    waiting = sorted(
        structure.joints,
        key=lambda joint: (joint is not structure.input, GROUND not in joint.bodies, joint.kind == "S"),
    )
    names = {joint: joint_name(structure, joint) for joint in structure.joints}
    ports = {structure.output: "output", structure.input: "input"}
    while joint := next((each for each in waiting if _hangs_a_body(each, {GROUND, *links})), None):
        waiting.remove(joint)
        parent, child = (joint.first, joint.second) if joint.second.body not in links else (joint.second, joint.first)
        at = frames(child)
        axis, mark = direction(at[0], z=1) * (made.design.sense if joint is structure.output else 1), point(at, 1)
        axis = -axis if joint is structure.input and child is joint.first else axis  # a barrel that hangs on its rod
        name = ports.get(joint, names[joint])
        axes = [Axis(f"{name}_slide", axis, slides=True)] * (joint.kind == "C") + [Axis(name, axis, joint.kind == "P")]
        if joint.kind == "S":  # a Hooke's joint about its stud, which leaves out the rod's idle spin
            mark = point(frames(structure.joints_of(child.body)[-1].second))
            stud = direction(frames(parent)[0], *made.swept.model.details["ball_joints"][parent.body]["stud_axis"])
            axes = [
                Axis(f"{name}_turn", unit(stud)),
                Axis(f"{name}_tilt", unit(np.cross(mark[0] - point(at[0]), stud))),
            ]
        links[child.body] = Link(child.body, parent.body, point(at[0]), tuple(axes), mark)

    cuts = []
    for joint in waiting:
        first, second = frames(joint.first), frames(joint.second)
        x, y, z = first[0, :3, :3].T
        runners: dict[str, tuple[str, Array, dict[str, Array]]] = {}  # cut -> its slider's name, path and axes
        if joint.kind == "slot":
            stem = joint.feature or names[joint]
            runners[names[joint]] = stem, point(second), {ports.get(joint, stem): z}
        elif joint.kind == "P":  # two points slide on its line
            reach = max(abs(chain.parameters[name]) for name in chain.family.links)
            for end, way in ((f"{names[joint]}_start", -1), (f"{names[joint]}_end", 1)):
                runners[end] = end, point(second, z=way * reach), {ports.pop(joint, end): z}
        elif joint.kind == "contact":
            # Two points of the line slide in the plane. Far apart, they hold its angle firmly.
            reach = max(made.spec.width, *(abs(chain.parameters[name]) for name in chain.family.links))
            for end, way in ((f"{joint.feature}_start", -1), (f"{joint.feature}_end", 1)):
                runners[end] = end, point(second, z=way * reach), {f"{end}_across": x, f"{end}_up": y}
        else:
            one, other = sorted(joint.bodies, key=structure.output.second.body.__eq__)
            cuts.append(LoopClosure(names[joint], (one, other), point(second[0])))
        for name, (stem, path, ways) in runners.items():
            slides = tuple(Axis(each, way, slides=True) for each, way in ways.items())
            links[f"{stem}_slider"] = Link(f"{stem}_slider", joint.first.body, path[0], slides, path)
            cuts.append(LoopClosure(name, (f"{stem}_slider", joint.second.body), path[0]))
    for spring in BuildRequest(made.design, pose, made.spec).springs:
        (barrel, rod), ((one, _), (other, _)), (foot, tip) = spring.links, spring.eyes, spring.paths
        links[barrel] = Link(barrel, one, foot[0], (Axis(f"{spring.name}_eye1", vector(0, 0, 1)),), tip)
        links[rod] = Link(rod, barrel, tip[0], (Axis(spring.name, unit(tip[0] - foot[0]), slides=True),), tip)
        cuts.append(LoopClosure(f"{spring.name}_eye2", (rod, other), tip[0]))
    return list(links.values()), cuts


def _hangs_a_body(joint: Joint, placed: set[str]) -> bool:
    return joint.kind in ("R", "P", "C", "S") and len(placed.intersection(joint.bodies)) == 1


def _coupler_radius(made: Built) -> float:
    """What carries a spherical linkage's joints from the unit sphere out to its coupler. For any other it is 1."""
    if made.design.family.structure.centre is None:
        return 1.0
    model = made.swept.model
    bodies = [body for body in model.bodies if body.link == "coupler"]
    middles = [carried(model.poses(body, 0), bounds_of(body.part.shape).mean(axis=0)) for body in bodies]
    return round(float(np.linalg.norm(middles - point(made.design.frame), axis=1).mean()))


def _input_limits(made: Built) -> tuple[float, float] | None:
    """The stops of a mechanism that is built for part of its motion, or else a rocker's dead centres."""
    limits = made.design.turn_limits
    if span := made.swept.span:
        start = made.design.chain.nearest(float(made.swept.motion.pose.input[0]), span)
        limits = span[0] - start, span[1] - start
    unit = np.pi / 180 if made.design.family.input.unit == "degree" else METRES
    return limits and (float(unit * limits[0]), float(unit * limits[1]))


def _solve(links: Mapping[str, Link], loop: slice) -> tuple[dict[str, Array], dict[str, Array]]:
    """The joint values that carry each link's mark along its path, and how each link has then moved from the start."""
    values, moves = {}, {"ground": standing(len(list(links.values())[1].mark[loop]))}
    for link in list(links.values())[1:]:
        move, start = moves[link.parent], link.mark[0] - link.origin
        for joint in link.joints:
            target = seen_from(move, link.mark[loop]) - link.origin
            values[joint.name] = dot(target - start, joint.axis) if joint.slides else _angle(joint.axis, start, target)
            move = move @ shift(*link.origin) @ _motion(joint, values[joint.name]) @ shift(*-link.origin)
        moves[link.name] = move
    return values, moves


def _angle(axis: Array, start: Array, target: Array) -> Array:
    sine, cosine = dot(np.cross(axis, start), target), dot(start, target) - dot(axis, start) * dot(axis, target)
    return np.unwrap(np.arctan2(sine, cosine))


def _motion(joint: Axis, values: Array) -> Array:
    from scipy.spatial.transform import Rotation

    vectors = np.outer(values, joint.axis)
    if joint.slides:
        return shift(*vectors.T)
    matrices = standing(len(values)).copy()
    matrices[:, :3, :3] = Rotation.from_rotvec(vectors).as_matrix()
    return matrices


def _carriers(model: Model, moves: Mapping[str, Array], loop: slice) -> dict[str, str]:
    """For each link of the model, that of the rig which it moves with. One that only idles, as a handle, is fixed."""
    found = {}
    for body in model.bodies:
        if body.link not in found:
            path = carried(model.poses(body, loop), bounds_of(body.part.shape).mean(axis=0)) * METRES
            drifts = {name: np.ptp(seen_from(move, path), axis=0).max() for name, move in moves.items()}
            found[body.link] = body.link if body.link in moves else min(drifts, key=drifts.__getitem__)
    return found


def _load(
    made: Built, links: Mapping[str, Link], carriers: Mapping[str, str]
) -> tuple[dict[str, list[Solid]], dict[str, Inertia]]:
    model = made.swept.model
    solids: dict[str, list[Solid]] = {name: [] for name in links}
    inertias: dict[str, list[Inertia]] = {name: [] for name in links}
    for part, bodies in model.parts.items():
        mesh = triangles_of(part.shape)
        density = MATERIALS["steel" if part.bought else made.made_of].density
        inertia = inertia_of(mesh.vertices[mesh.triangles] * METRES, density, part.mass and part.mass / 1000)
        for body in bodies:
            link, at = links[carriers[body.link]], model.poses(body, 0).copy()
            at[:3, 3] = at[:3, 3] * METRES - link.origin
            solids[link.name].append(Solid(body, at, inertia.mass))
            inertias[link.name].append(inertia.moved(at))
    least = speck(_SPECK * combined(inertias[model.structure.output.second.body]).mass)
    return solids, {name: combined(each) if each else least for name, each in inertias.items()}
