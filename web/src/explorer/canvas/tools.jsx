// What a stroke on the canvas draws: a pose, a path or a box.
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

export const boxTool = (name, putDown) => ({
  invitation: `Drag a box round where the ${name === "pins_in" ? "pins may be in the first pose" : "pivots may stand"}`,
  draw(stroke, camera) {
    const corners = cornersOf([0, 1].map((k) => [stroke[0][k], stroke.at(-1)[k]]));
    return outline([[...corners, corners[0]]], camera);
  },
  end(stroke, camera) {
    session.act({ kind: "set", name, text: boxText(rounded(stroke[0], camera), rounded(stroke.at(-1), camera)) });
    putDown();
  },
});
