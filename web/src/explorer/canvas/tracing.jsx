// A picture to trace over. It is no part of the state: it stays in this tab, and never reaches the server.
import { session } from "../session.js";
import { Store } from "../store.js";
import { cornersOf } from "./tools.jsx";

class Tracing extends Store {
  /** {href, x, y, width, height} in mm, from its lower left corner. */
  picture = null;
  /** The two ends of a stroke whose true length is yet to be typed. */
  measured = null;

  set(changes) {
    Object.assign(this, changes);
    this.changed();
  }

  /** At first it is about as large as the linkage. Resolves to whether the browser could read it. */
  async open({ name, text }, { centre: [x, y], scale }) {
    const image = new Image();
    image.src = `data:image/${/\.svg$/i.test(name) ? "svg+xml" : "png"};base64,${text}`; // others are told by content
    try {
      await image.decode();
    } catch {
      session.tell({ error: `${name} is not a picture that this browser can show. Try a PNG, JPEG or SVG.` });
      return false;
    }
    const pixel = (2.5 * scale) / Math.max(image.width, image.height);
    const [width, height] = [image.width * pixel, image.height * pixel];
    this.set({ picture: { href: image.src, x: x - width / 2, y: y - height / 2, width, height }, measured: null });
    return true;
  }

  /** The start of the stroke stays where it is. */
  setScale(length) {
    const [{ x, y, width, height, href }, [from, to]] = [this.picture, this.measured];
    const factor = length / Math.hypot(to[0] - from[0], to[1] - from[1]);
    const [left, bottom] = [x, y].map((at, k) => from[k] + factor * (at - from[k]));
    this.set({ picture: { href, x: left, y: bottom, width: width * factor, height: height * factor }, measured: null });
  }

  move(from, to) {
    const { picture } = this;
    this.set({ picture: { ...picture, x: picture.x + to[0] - from[0], y: picture.y + to[1] - from[1] } });
  }

  get corners() {
    const { x, y, width, height } = this.picture ?? {};
    return this.picture
      ? cornersOf([
          [x, x + width],
          [y, y + height],
        ])
      : [];
  }
}

export const tracing = new Tracing();

export function Picture({ camera }) {
  const { picture, measured } = tracing;
  if (!picture || camera.bearing) return null;
  const [x, y] = camera.project([picture.x, picture.y + picture.height]);
  const [width, height] = [picture.width, picture.height].map((side) => side * camera.scale);
  return (
    <>
      <image href={picture.href} opacity="0.55" {...{ x, y, width, height }} />
      {measured && <path class="stroke" d={`M${measured.map((at) => camera.project(at).slice(0, 2)).join("L")}`} />}
    </>
  );
}
