// A 3D view in parallel projection with Z up, turned by pointer or keyboard and drawn only when it changes.
import { DirectionalLight, AmbientLight, MathUtils, OrthographicCamera, Scene, Vector3, WebGLRenderer } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { html } from "../dom.js";
import { clamp } from "../numbers.js";

const DISTANCE = 50; // of the eye; what is drawn is about 1 wide
const ZOOM = { least: 0.3, most: 60, step: 1.2 };
const TURNS = { ArrowLeft: [10, 0], ArrowRight: [-10, 0], ArrowUp: [0, -10], ArrowDown: [0, 10] };
const NO_WEBGL = "This browser cannot draw in 3D. Turn on WebGL (hardware acceleration), or try another browser.";

function eyeAt(azimuth, elevation) {
  const [turn, tilt] = [azimuth, clamp(elevation, -89.99, 89.99)].map(MathUtils.degToRad);
  return new Vector3(Math.cos(turn) * Math.cos(tilt), Math.sin(turn) * Math.cos(tilt), Math.sin(tilt));
}

export function dispose(object) {
  object.traverse((each) => [each.geometry, each.material].forEach((part) => part?.dispose()));
  object.clear();
}

export class Stage {
  scene = new Scene();
  camera = new OrthographicCamera(-1, 1, 1, -1, DISTANCE / 2, DISTANCE * 1.5);
  /** Half the width and height that must be in view, and the pixels to leave beside and above them. */
  room = { width: 1, height: 1, margins: [0, 0] };
  home = { azimuth: -58, elevation: 22 };
  onDraw = () => {};
  #renderer;
  #frame;

  constructor(label) {
    const keys = "Arrow keys turn it, + and − zoom, and 0 resets the view.";
    this.canvas = html("canvas", { tabindex: 0, role: "img", "aria-label": `${label}. ${keys}` });
    this.element = html("div", { class: "stage" }, this.canvas);
    const lamp = new DirectionalLight(0xffffff, 1.9);
    lamp.position.set(-0.45, 0.7, 1);
    this.camera.add(lamp, lamp.target);
    this.camera.up.set(0, 0, 1);
    this.scene.add(this.camera, new AmbientLight(0xffffff, 1.5));
    this.controls = new OrbitControls(this.camera, this.canvas);
    Object.assign(this.controls, { minZoom: ZOOM.least, maxZoom: ZOOM.most, zoomToCursor: true });
    this.controls.addEventListener("change", () => this.invalidate());
    this.canvas.addEventListener("keydown", (event) => this.#press(event));
    this.canvas.addEventListener("webglcontextrestored", () => this.invalidate());
    new ResizeObserver(() => this.invalidate()).observe(this.element);
    this.reset();
  }

  /** Starting WebGL holds up the page, so it waits until there is something to draw. A closed stage stays closed. */
  open() {
    if (this.#renderer !== undefined) return;
    try {
      this.#renderer = new WebGLRenderer({ canvas: this.canvas, antialias: true, alpha: true });
      this.#renderer.localClippingEnabled = true;
    } catch {
      this.#renderer = null;
      this.element.append(html("p", { class: "notice", role: "alert" }, NO_WEBGL));
    }
  }

  /** A browser has only a few contexts to give. */
  close() {
    this.#renderer?.dispose();
    this.#renderer?.forceContextLoss();
    this.#renderer = null;
  }

  reset() {
    this.controls.target.set(0, 0, 0);
    this.camera.zoom = 1;
    this.#look(this.home.azimuth, this.home.elevation);
  }

  /** Turns just enough that a plane is not seen edge on. Returns the direction of the eye. */
  face(normal) {
    const [azimuth, elevation] = this.#bearing;
    const turn = [0, 15, -15, 30, -30, 45, -45].find(
      (by) => Math.abs(eyeAt(azimuth + by, elevation).dot(normal)) > 0.35,
    );
    if (turn) this.#look(azimuth + turn, elevation);
    return eyeAt(...this.#bearing);
  }

  invalidate() {
    this.#frame ??= requestAnimationFrame(() => this.draw());
  }

  draw() {
    cancelAnimationFrame(this.#frame);
    this.#frame = null;
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height || !this.#renderer) return;
    const size = [width, height, Math.min(devicePixelRatio, 2)];
    if (String(size) !== String(this.size)) this.#renderer.setDrawingBufferSize(...(this.size = size));
    const free = (pixels, margin) => Math.max(pixels - 2 * margin, pixels / 2);
    const [beside, above] = this.room.margins;
    const unit = Math.max(this.room.width / free(width, beside), this.room.height / free(height, above));
    Object.assign(this.camera, {
      left: -width * unit,
      right: width * unit,
      top: height * unit,
      bottom: -height * unit,
    });
    this.camera.updateProjectionMatrix();
    this.#renderer.render(this.scene, this.camera);
    this.onDraw();
  }

  /** Pixels from the top left corner. */
  project(point) {
    const { x, y } = new Vector3(...point).project(this.camera);
    return [((1 + x) * this.size[0]) / 2, ((1 - y) * this.size[1]) / 2];
  }

  get #bearing() {
    const { x, y, z } = this.camera.position.clone().sub(this.controls.target);
    return [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))].map(MathUtils.radToDeg);
  }

  #look(azimuth, elevation) {
    this.camera.position.copy(this.controls.target).addScaledVector(eyeAt(azimuth, elevation), DISTANCE);
    this.controls.update();
    this.invalidate();
  }

  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const zoom = { "+": ZOOM.step, "=": ZOOM.step, "-": 1 / ZOOM.step }[event.key];
    if (event.key in TURNS && this.controls.enableRotate) {
      const [azimuth, elevation] = this.#bearing;
      this.#look(azimuth + TURNS[event.key][0], elevation + TURNS[event.key][1]);
    } else if (zoom) this.camera.zoom = clamp(this.camera.zoom * zoom, ZOOM.least, ZOOM.most);
    else if (event.key === "0") this.reset();
    else return;
    event.preventDefault();
    this.invalidate();
  }
}
