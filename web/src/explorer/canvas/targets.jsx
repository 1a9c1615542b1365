// The poses, the path and the boxes on the canvas, with their handles.
import { pathOf } from "../panes/plot.jsx";
import { wordsOf } from "../session.js";
import { spoken, titled } from "../words.js";
import { along } from "./camera.js";
import { BOXES, boxText, cornersOf, degreesTo, rounded } from "./tools.jsx";

const ARROW = 46; // pixels from a pose to its tip
const SHAPE = `M0,-7H${ARROW - 14}L${ARROW},0L${ARROW - 14},7H0Z`;
const MOST_HANDLES = 40; // points of a path
const BLANK = cornersOf([
  [-150, 150],
  [-75, 125],
]);

/** As [name, box, its place among those of that name]. */
function boxesOf({ state, guidance: { boxes, body, avoid } }) {
  const outlines = state.task === "poses" ? [["body", body], ...avoid.map((box, index) => ["avoid", box, index])] : [];
  return [...Object.entries(boxes), ...outlines].filter(([, box]) => box && state.task);
}

const radians = (degrees) => (degrees * Math.PI) / 180;

/** The points that the view must hold. */
export function framing(view, circuit) {
  const { state, guidance } = view;
  if (!state.task) return circuit?.corners;
  const points = guidance[state.task].map(([x, y]) => [x, y, 0]);
  const all = [...points, ...boxesOf(view).flatMap(([, box]) => cornersOf(box)), ...(circuit?.corners ?? [])];
  if (!guidance.key) return [...all, ...BLANK];
  // With room for the arrows, and for a linkage that is yet to come.
  const reach =
    (circuit ? (state.task === "poses" ? 0.25 : 0.1) : 0.6) *
    Math.max(...points.map(([x, y]) => Math.hypot(x - points[0][0], y - points[0][1])));
  return [...all, ...points.flatMap((at) => [-1, 1].map((way) => along(at, [way, way], reach || 50)))];
}

const target = (name, index, text) => ({ kind: "target", name, at: String(index), text });

function poseHandles([x, y, angle], index, camera) {
  const tip = along([x, y], [Math.cos(radians(angle)), Math.sin(radians(angle))], ARROW / camera.scale);
  return [
    {
      name: `pose-${index}`,
      label: `Pose ${index + 1}`,
      at: [x, y, 0],
      edit: (point) => target("poses", index, `${rounded(point, camera)},${angle}`),
    },
    {
      name: `aim-${index}`,
      label: `Angle of pose ${index + 1}`,
      shape: "turner",
      at: tip,
      say: (point) => `${degreesTo([x, y], point)}°`,
      edit: (point) => target("poses", index, `${x},${y},${degreesTo([x, y], point)}`),
    },
  ];
}

const pointHandle = (at, index) => ({
  name: `point-${index}`,
  label: `Point ${index + 1}`,
  shape: "spare",
  at,
  edit: (point, camera) => target("path", index, String(rounded(point, camera))),
});

const boxHandles = ([name, box, place = ""]) =>
  cornersOf(box).map((at, index, corners) => ({
    name: `${name}${place}-${index}`,
    label: `Corner of the box for the ${BOXES[name].label}`,
    shape: "turner",
    at,
    edit: (point, camera) => ({
      kind: "box",
      name,
      at: String(place),
      text: boxText(rounded(point, camera), corners[(index + 2) % 4]),
    }),
  }));

/** Three poses leave a pivot free to go anywhere. */
const pivotHandles = ({ joints }) =>
  ["input_pivot", "output_pivot"]
    .filter((name) => joints[name])
    .map((name) => ({
      name,
      label: titled(spoken(name)),
      at: joints[name],
      edit: (point, camera) => ({ kind: "pivots", text: wordsOf({ [name]: rounded(point, camera) }) }),
    }));

export function targetHandles(view, camera) {
  const { state, guidance } = view;
  const rows = guidance[state.task];
  const isPoses = state.task === "poses";
  const few = rows.length <= (isPoses ? guidance.most_listed : MOST_HANDLES);
  return [
    ...(few ? rows : []).flatMap((row, index) => (isPoses ? poseHandles : pointHandle)(row, index, camera)),
    ...boxesOf(view).flatMap(boxHandles),
    ...(isPoses && rows.length === 3 && guidance.solved && state.verdict ? pivotHandles(view) : []),
  ];
}

export const Boxes = ({ view, camera }) =>
  boxesOf(view).map(([name, box]) => {
    const [x, y] = camera.project([box[0][1], box[1][0]]);
    return (
      <g class={`box ${name}`}>
        <path d={`${pathOf([cornersOf(box)], camera.project)}Z`} fill="currentColor" />
        <text x={x - 9} y={y - 7}>
          {BOXES[name].label}
        </text>
      </g>
    );
  });

/** Where the links are at each pose. */
export function Stations({ view: { guidance, joints }, camera }) {
  const links = (at) => [
    [joints.input_pivot, at.input_pin, at.output_pin, joints.output_pivot].filter(Boolean),
    [at.input_pin, at.coupler_point, at.output_pin],
  ];
  return <path class="stations" d={pathOf(guidance.stations.flatMap(links), camera.project)} />;
}

/** The guided body, which the coupler carries from the first pose. */
export function Body({ view: { state, guidance }, circuit: { joints, points }, camera, step }) {
  if (state.task !== "poses" || !guidance.poses.length) return null;
  const at = (name, pose) => pose[joints.find((joint) => joint.name === name).at];
  const heading = (pose) => {
    const [x, y] = along(at("output_pin", pose), at("input_pin", pose), -1);
    return (Math.atan2(y, x) * 180) / Math.PI;
  };
  const angle = guidance.poses[0][2] + heading(points[step]) - heading(points[0]);
  const [x, y] = camera.project(at("coupler_point", points[step]));
  const [left, top] = camera.project(guidance.poses[0].slice(0, 2));
  return (
    <g class="guided" transform={`translate(${x},${y}) rotate(${-angle})`}>
      <path d={SHAPE} fill="currentColor" />
      {guidance.body && (
        <path
          class="outline"
          d={`${pathOf([cornersOf(guidance.body)], camera.project)}Z`}
          fill="currentColor"
          transform={`rotate(${guidance.poses[0][2]}) translate(${-left},${-top})`}
        />
      )}
    </g>
  );
}

/** While the linkage is drawn by its lengths, they stay as a guide. */
export function Targets({ view: { state, guidance, linkage }, camera }) {
  if (!linkage.motion?.flat && !state.task) return null;
  const [poses, path] = ["poses", "path"].map((task) => (!state.task || state.task === task ? guidance[task] : []));
  const many = poses.length > guidance.most_listed;
  const pose = ([x, y, angle], index) => {
    const [left, top] = camera.project([x, y]);
    return (
      <g transform={`translate(${left},${top})`} class="pose">
        <path d={SHAPE} fill="currentColor" transform={`rotate(${-angle}) scale(${many ? 0.4 : 1})`} />
        {!many && [<circle r="8" />, <text>{index + 1}</text>]}
      </g>
    );
  };
  return (
    <g class={`targets ${state.task ? "" : "faint"}`}>
      <path class="wanted" d={pathOf([path], camera.project) + (state.closed_path && path.length ? "Z" : "")} />
      {path.map(camera.project).map(([cx, cy]) => (
        <circle {...{ cx, cy }} r={path.length > MOST_HANDLES ? 1.5 : 3} />
      ))}
      {poses.map(pose)}
    </g>
  );
}
