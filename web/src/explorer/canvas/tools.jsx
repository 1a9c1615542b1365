// What a stroke on the canvas draws: a pose, a path, a box, more links or a load.
import { snap } from "../../numbers.js";
import { pathOf } from "../panes/plot.jsx";
import { session } from "../session.js";

const MOST_POINTS = 400; // of a stroke, as sent
const LEAST_AIM = 8; // pixels: a shorter stroke is a click, and its pose is level

export const rounded = ([x, y], camera) => [snap(x, camera.step), snap(y, camera.step)];

export const degreesTo = (from, to) => Math.round((Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI);

export const boxText = (first, second) => [0, 1].map((k) => `${first[k]}:${second[k]}`).join();

export const cornersOf = ([[x0, x1], [y0, y1]]) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

const outline = (lines, camera) => <path class="stroke" d={pathOf(lines, camera.project)} />;

export const poseTool = (count, putDown) => ({
  invitation: `Press where pose ${count + 1} is, and drag to aim it`,
  takesClicks: true,
  draw: (stroke, camera) => outline([[stroke[0], stroke.at(-1)]], camera),
  end(stroke, camera) {
    const [from, to] = [stroke[0], stroke.at(-1)];
    const aimed = Math.hypot(to[0] - from[0], to[1] - from[1]) * camera.scale > LEAST_AIM;
    session.act({ kind: "target", name: "poses", text: `${rounded(from, camera)},${aimed ? degreesTo(from, to) : 0}` });
    putDown();
  },
});

export const pathTool = (putDown) => ({
  invitation: "Draw the path here, in one stroke",
  draw: (stroke, camera) => outline([stroke], camera),
  end(stroke, camera) {
    const sent = stroke.filter((_, index) => index % Math.ceil(stroke.length / MOST_POINTS) === 0);
    session.act({ kind: "sketch", text: sent.map(([x, y]) => `${x},${y}`).join(" "), step: String(camera.step) });
    putDown();
  },
});

export const BOXES = {
  pivots_in: { label: "pivots", round: "where the pivots may stand" },
  pins_in: { label: "pins", round: "where the pins may be in the first pose" },
  body: { label: "body", round: "the guided body, as it lies in the first pose" },
  avoid: { label: "obstacle", round: "something that the body must avoid" },
};

export const boxTool = (name, putDown) => ({
  invitation: `Drag a box round ${BOXES[name].round}`,
  draw(stroke, camera) {
    const corners = cornersOf([0, 1].map((k) => [stroke[0][k], stroke.at(-1)[k]]));
    return outline([[...corners, corners[0]]], camera);
  },
  end(stroke, camera) {
    session.act({ kind: "box", name, text: boxText(rounded(stroke[0], camera), rounded(stroke.at(-1), camera)) });
    putDown();
  },
});

/** One straight stroke, across a linkage that holds still for it. */
export const lineTool = (invitation, end, putDown) => ({
  invitation,
  pauses: true,
  draw: (stroke, camera) => outline([[stroke[0], stroke.at(-1)]], camera),
  end: (stroke, ...rest) => (end([stroke[0], stroke.at(-1)], ...rest), putDown()),
});

export const ADDITIONS = {
  dyad: ["grow", "Drag from a link to a place for the new pivot"],
  slider: ["grow", "Drag from a link to where the slider is to run"],
  point: ["grow", "Drag from a link to a place for its new point"],
  forces: ["loading", "Drag from a joint, the way that the force pulls"],
  springs: ["loading", "Drag from a joint to another, or to a fixed place"],
};

export function additionTool(name, putDown) {
  const [kind, invitation] = ADDITIONS[name];
  const add = (ends, camera, pose) =>
    session.act({ kind, name, text: ends.map(([x, y]) => `${x},${y}`).join(" "), at: pose, step: String(camera.step) });
  return lineTool(invitation, add, putDown);
}
