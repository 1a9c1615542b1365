// Forces and springs on the linkage, and the force in each joint.
import { shown } from "../../numbers.js";
import { pathOf } from "../panes/plot.jsx";

const ARROW = 62; // pixels
const COILS = [0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 0, 0]; // from side to side, at even steps along a spring
const LARGEST = 26; // pixels of radius, for the greatest force in any joint and pose

function Force({ at: [x, y], force: [right, up] }) {
  const [size, heading] = [Math.hypot(right, up), Math.atan2(-up, right)];
  const [across, down] = [Math.cos(heading), Math.sin(heading)];
  return (
    <g class="force" transform={`translate(${x},${y})`}>
      <path d={`M7,0H${ARROW}m-10,-6l10,6l-10,6`} transform={`rotate(${(heading * 180) / Math.PI})`} />
      <text class="label" x={(ARROW + 24) * across} y={(ARROW + 10) * down}>
        {shown(size, "", 3)} N
      </text>
    </g>
  );
}

function Spring({ ends: [[x, y], [right, down]], isGas }) {
  const [dx, dy] = [right - x, down - y];
  const width = 6 / (Math.hypot(dx, dy) || 1);
  const at = (share, side = 0) => [x + share * dx - side * width * dy, y + share * dy + side * width * dx];
  const line = (points) => pathOf([points], (pixel) => pixel);
  return (
    <g class="spring">
      <path d={line(COILS.map((side, index) => at(index / (COILS.length - 1), isGas ? 0 : side)))} />
      {isGas && <path class="barrel" d={line([at(0.5), at(0.95)])} />}
      <circle cx={right} cy={down} r="3" />
    </g>
  );
}

export function Loads({ view: { linkage, loading }, camera, step }) {
  const { forces = [], springs = [] } = linkage.motion.loads;
  const pixel = (track) => camera.project(track[step]);
  return [
    springs.map((ends, index) => <Spring ends={ends.map(pixel)} isGas={"force" in loading.springs[index]} />),
    forces.map((track, index) => <Force at={pixel(track)} force={loading.forces[index].force} />),
  ];
}

/** A disc whose area is the force. Where several links share a pin, or it slides too, the largest counts. */
export function JointForces({ forces, circuit: { joints }, pixels, step }) {
  const greatest = Math.max(...Object.values(forces).flat());
  return joints.map(({ name, kind, at }) => {
    const own = Object.keys(forces).filter((joint) => joint.split(" ")[0] === name);
    const sizes = own.map((joint) => forces[joint][step]);
    if (!greatest || !own.length || sizes.includes(null)) return null;
    const [size, [x, y]] = [Math.max(...sizes), pixels[at]];
    return (
      <g class="joint-force" data-joint={name} transform={`translate(${x},${y})`}>
        <circle r={LARGEST * Math.sqrt(size / greatest)} />
        <text class="label" {...(kind === "pivot" ? { y: 33 } : { x: -28, y: -16 })}>
          {shown(size < 1e-6 * greatest ? 0 : size, "", 3)} N
        </text>
      </g>
    );
  });
}
