// Rods and joints at the positions that the server worked out.
import { useMemo } from "preact/hooks";
import { pathOf } from "../panes/plot.jsx";
import { spoken, titled } from "../words.js";
import { along, dot } from "./camera.js";

// Flat links lie one above another, as they would be built.
const LAYERS = { ground: 0, input: 1, output: 2, coupler: 3 };
const FRAMING = 6; // steps between the poses that the view must hold
const SLIDE_HANDLE = 0.35; // of the linkage's radius, from the slider

/** A circuit with its points in the user's coordinates, its bars joined into rods, and `corners` that bound it. */
export function placed(circuit) {
  const { centre, scale, radius, bars, extent, sphere } = circuit;
  const points = circuit.points.map((pose) => pose.map((at) => along(centre, at, scale / radius)));
  const rods = [];
  for (const { link, ends } of bars) {
    if (rods.at(-1)?.link === link && rods.at(-1).ends.at(-1) === ends[0]) rods.at(-1).ends.push(ends[1]);
    else rods.push({ link, ends: [...ends] });
  }
  const near = (at) => at.every((value, k) => Math.abs(value - centre[k]) <= 1.001 * extent[k] * scale + 1e-9 * scale);
  const ball = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z) => [x, y, z])));
  const corners = sphere
    ? ball.map((way) => along(centre, way, scale / (Math.hypot(...way) || 1)))
    : points.flatMap((pose, step) => (step % FRAMING ? [] : pose.filter(near)));
  return { ...circuit, points, rods, corners: corners.length ? corners : [centre] };
}

/** The point of a sphere under one that is dragged across the view, on the side where it began. */
function onSphere(point, from, centre, eye) {
  const [start, offset] = [along(from, centre, -1), along(point, centre, -1)];
  const across = along(offset, eye, -dot(offset, eye));
  const depth = Math.sqrt(Math.max(dot(start, start) - dot(across, across), 0)) * (Math.sign(dot(start, eye)) || 1);
  return along(along(centre, across, 1), eye, depth);
}

/** The points of a pose in pixels. A joint that is `held` is at the pointer at once, ahead of the server's answer. */
export function pixelsOf({ points, joints, sphere }, step, camera, held) {
  const index = held && !sphere && joints.find(({ name }) => name === held.name)?.at;
  return points[step].map((at, each) => camera.project(each === index ? held.point : at));
}

export const poseOf = ({ input, branch }, step) => `${input[step]},${branch[step]}`;

export function jointHandles({ linkage: { motion }, file }, circuit, step) {
  const pose = circuit.points[step];
  const handle = (name, label, at, shape) => ({
    name,
    label,
    at,
    shape,
    fromStart: true,
    isFree: !circuit.sphere && shape !== "turner",
    edit: (point, camera) => ({
      kind: "drag",
      name,
      text: String(
        (circuit.sphere ? onSphere(point, at, circuit.centre, camera.eye) : point).slice(0, motion.flat ? 2 : 3),
      ),
      at: poseOf(circuit, step),
      step: String(camera.step),
    }),
  });
  const handles = circuit.joints.map(({ name, at, kind }) =>
    handle(name, kind === "spare" ? "Pull out a coupler point" : titled(spoken(name)), pose[at], kind),
  );
  const [guide, slider] = [circuit.shafts.find((each) => each.guide), handles.find(({ shape }) => shape === "slider")];
  if (!guide || !motion.flat || file) return handles;
  const way = along(pose[guide.ends[1]], pose[guide.ends[0]], -1);
  const at = along(slider.at, way, (SLIDE_HANDLE * circuit.scale) / Math.hypot(...way));
  return [...handles, handle("output_axis", "Direction of the slide", at, "turner")];
}

function Tracks({ circuit: { joints, points }, camera }) {
  const track = ({ at }) => pathOf([[...points, points[0]].map((pose) => pose[at])], camera.project);
  return joints
    .filter(({ kind }) => kind === "pin" || kind === "point")
    .map((joint) => <path class={joint.kind === "point" ? "coupler-curve" : "track"} d={track(joint)} />);
}

function Joint({ kind, at: [x, y], slide, colours, flat }) {
  return (
    <g transform={`translate(${x},${y})`} class={`joint ${kind}`}>
      {kind === "pivot" && flat && (
        <path class="stand" d="M0,0L-10,17H10ZM-14,17H14m-2,0l-4,5m-3,-5l-4,5m-3,-5l-4,5m-3,-5l-4,5" />
      )}
      {kind === "slider" && (
        <rect x="-17" y="-10" width="34" height="20" rx="3" fill={colours.output} transform={`rotate(${slide})`} />
      )}
      <circle r="5.5" />
      {kind === "spare" && <path d="M-3,0H3M0,-3V3" />}
    </g>
  );
}

/** A linkage file's points by name, and the lengths that are the map's axes. */
export function Names({ view: { file, axes }, circuit: { joints }, pixels: all }) {
  const pixels = Object.fromEntries(joints.map(({ name, at }) => [name, all[at]]));
  const spans = axes.filter(({ name }) => name in file.spans);
  return [
    joints.map(({ name }) => (
      <text
        class="label point-name"
        x={pixels[name][0] + 12 + 3 * name.length}
        y={pixels[name][1] - 14}
        children={name}
      />
    )),
    spans.map(({ name }) => {
      // Short of the middle, where a third point often is.
      const [x, y] = [0, 1].map((k) =>
        file.spans[name].reduce((from, to) => 0.62 * pixels[from][k] + 0.38 * pixels[to][k]),
      );
      return <text class="label axis-name" {...{ x, y }} children={name} />;
    }),
  ];
}

/** The links that are `lit` have a halo. */
export function Sketch({ circuit, camera, colours, pixels, lit = [] }) {
  const flat = !camera.bearing;
  const line = (ends) => pathOf([ends], (index) => pixels[index]);
  const depth = (ends) => ends.reduce((sum, index) => sum + pixels[index][2], 0) / ends.length;
  const tracks = useMemo(() => <Tracks {...{ circuit, camera }} />, [circuit, camera]);
  const slideOf = (name) => {
    const guide = circuit.shafts.find(({ runner }) => runner === name)?.ends.map((index) => pixels[index]);
    return guide && (Math.atan2(guide[1][1] - guide[0][1], guide[1][0] - guide[0][0]) * 180) / Math.PI;
  };
  const order = ({ link, ends }) => (flat ? (LAYERS[link] ?? LAYERS.coupler) : depth(ends));
  const [cx, cy] = camera.project(circuit.centre);
  return (
    <g class="sketch">
      {circuit.sphere && <circle class="globe" {...{ cx, cy }} r={circuit.scale * camera.scale} />}
      {circuit.shafts.map(({ ends, guide: slides }) => (
        <path class={slides ? "slide" : "shaft"} d={line(ends)} stroke={slides ? colours.output : colours.ground} />
      ))}
      {tracks}
      {circuit.plates.map(({ link, ends }) => (
        <path class="plate" d={line(ends)} fill={colours[link]} stroke={colours[link]} />
      ))}
      {circuit.rods
        .toSorted((a, b) => order(a) - order(b))
        .map(({ link, ends }) => (
          <g class={`rod ${link === "ground" ? link : ""} ${lit.includes(link) ? "lit" : ""}`} data-link={link}>
            <path class="edge" d={line(ends)} />
            <path d={line(ends)} stroke={colours[link]} />
          </g>
        ))}
      {circuit.joints.map(({ name, kind, at }) => (
        <Joint {...{ kind, colours, flat }} slide={slideOf(name)} at={pixels[at]} />
      ))}
    </g>
  );
}
