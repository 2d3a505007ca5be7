// The 3D view: its controls, its legend and what they choose.
/* exported showViews */

const VIEW_MARKUP = `
<div class="choices">
  <label>Show <select name="series"></select></label>
  <label>Field <select name="quantity"></select></label>
  <label>Surface <select name="surface"></select></label>
  <label>Part <select name="part"></select></label>
  <label>Magnified <input name="scale" type="number" min="0" step="any"></label>
  <label><input name="edges" type="checkbox" checked> Mesh</label>
</div>
<div class="stage">
  <canvas tabindex="0" role="application" aria-label="3D view. The arrow keys turn it."></canvas>
  <svg class="axes" viewBox="-40 -40 80 80" aria-hidden="true"></svg>
  <div class="sides">
    <button type="button" data-side="36 11">Oblique</button><button type="button" data-side="0 0">Side</button>
    <button type="button" data-side="90 0">End</button><button type="button" data-side="0 90">Top</button>
  </div>
  <output name="reading"></output>
</div>
<label class="steps"><input name="state" type="range" min="0" aria-label="State"><output name="label"></output></label>
<div class="legend"><span></span><div></div></div>
<p class="hint"><output name="note"></output> Drag or use the arrow keys to turn, with Shift to move. Zoom by + and −, a pinch, or
the wheel after a click. Point at a place to read it; the keys read the middle.</p>`;

/** @type {boolean | undefined} */
let isAccelerated;

function hasGraphicsCard() {
  if (isAccelerated === undefined) {
    const gl = document.createElement("canvas").getContext("webgl2", { failIfMajorPerformanceCaveat: true });
    const names = gl?.getExtension("WEBGL_debug_renderer_info");
    isAccelerated = gl !== null && !/SwiftShader|llvmpipe/.test(names ? gl.getParameter(names.UNMASKED_RENDERER_WEBGL) : "");
  }

  return isAccelerated;
}

class Viewer {
  camera = new Camera();

  /** @type {Quantity[]} */
  quantities = [];

  /** @type {Values} */
  values = { atNodes: false, front: new Float32Array(), back: new Float32Array() };
  points = new Float32Array();
  isDrawDue = false;
  isFitted = false;
  isMoving = false;
  rest = 0;

  /** @param {HTMLElement} panel @param {Scene} scene @param {WebGL2RenderingContext} gl */
  constructor(panel, scene, gl) {
    this.panel = panel;
    this.scene = scene;
    this.canvas = /** @type {HTMLCanvasElement} */ (gl.canvas);
    this.painter = new Painter(gl);
    this.offer("series", scene.series.map((series) => series.name));

    // A choice renews its own step and all later ones.
    const steps = [this.chooseSeries, this.chooseQuantity, this.choosePart, this.chooseState];
    const firstStep = { series: 0, quantity: 1, part: 2 };
    panel.addEventListener("input", (event) => {
      const name = /** @type {keyof typeof firstStep} */ (/** @type {HTMLInputElement} */ (event.target).name);
      steps.slice(firstStep[name] ?? steps.length - 1).forEach((step) => step.call(this));
    });
    for (const button of panel.querySelectorAll("button")) {
      button.addEventListener("click", () => this.lookFrom(button));
    }

    followGestures(this.canvas, this.camera, { redraw: () => this.move(), fit: () => this.fit(), read: (x, y) => this.read(x, y) });
    new ResizeObserver(() => this.resize()).observe(this.canvas);
    steps.forEach((step) => step.call(this));
    this.lookFrom(this.find("button"));
  }

  get series() {
    return this.scene.series[this.chosen("series")];
  }

  get quantity() {
    return this.quantities[this.chosen("quantity")];
  }

  /** @param {string} selector */
  find(selector) {
    return /** @type {HTMLElement} */ (this.panel.querySelector(selector));
  }

  /** @param {string} name */
  control(name) {
    return /** @type {HTMLInputElement} */ (this.find(`[name=${name}]`));
  }

  /** @param {string} name */
  chosen(name) {
    return Number(this.control(name).value);
  }

  /** Keeps the choice if it is still offered. @param {string} name @param {string[]} texts */
  offer(name, texts) {
    const select = /** @type {HTMLSelectElement} */ (this.find(`select[name=${name}]`));
    const kept = select.selectedOptions[0]?.text;
    select.replaceChildren(...texts.map((text, k) => new Option(text, String(k), false, text === kept)));
    select.disabled = texts.length < 2;
  }

  chooseSeries() {
    // The largest movement is drawn as about this part of the structure's middle dimension.
    const SHARE = 0.1;
    const { kind, mesh, states, first } = this.series;
    this.quantities = quantitiesOf(this.scene, this.series);
    this.offer("quantity", this.quantities.map((quantity) => quantity.name));
    this.offer("part", ["All", ...mesh.partNames]);
    this.control("state").max = String(states.length - 1);
    this.control("state").value = String(first);
    this.control("state").disabled = states.length < 2;

    const [low, high] = Camera.bounds(mesh.coordinates);
    const [, middle, longest] = high.map((value, axis) => value - low[axis]).sort((a, b) => a - b);
    const largest = Math.max(...[states[first], states[states.length - 1]].map((state) => largestOf(state.field("displacement"))));
    const scale = largest > 0 ? roundDown((SHARE * Math.max(middle, SHARE * longest)) / largest) : 1;
    this.control("scale").value = shortNumber(kind === "modes" ? scale : Math.max(1, scale));
  }

  chooseQuantity() {
    this.offer("surface", this.quantity.surfaces.map((surface) => surface.name));
  }

  choosePart() {
    const { mesh } = this.series;
    const part = this.chosen("part") - 1;
    this.painter.choose(mesh, [...mesh.parts.keys()].filter((element) => part < 0 || mesh.parts[element] === part));
  }

  chooseState() {
    const { kind, mesh, states } = this.series;
    const state = states[this.chosen("state")];
    const surface = this.quantity.surfaces[this.chosen("surface")];

    // The coordinates hold the imperfection once already.
    const scale = this.chosen("scale") - (kind === "imperfection" ? 1 : 0);
    const moves = state.field("displacement");
    this.points = mesh.coordinates.map((value, i) => value + scale * moves[i]);
    this.values = surface.of(state);
    this.painter.place(this.points);
    this.showBands();
    this.control("label").value = state.label;
    this.control("state").ariaValueText = state.label;
    this.control("note").value = surface.note ?? "";
    this.control("reading").value = "";
    this.redraw();
  }

  /** They span the values of the part that is shown. */
  showBands() {
    const { atNodes, front, back } = this.values;
    const { elements, corners } = this.painter;
    let [least, most] = [Number.MAX_VALUE, -Number.MAX_VALUE];
    for (let i = 0; i < 4 * elements.length; i++) {
      const element = elements[Math.floor(i / 4)];
      const index = atNodes ? corners[4 * element + (i % 4)] : element;
      least = Math.min(least, front[index], back[index]);
      most = Math.max(most, front[index], back[index]);
    }

    const { name, unit, range } = this.quantity;
    const bands = bandsFor(range, Math.max(-least, most));
    this.painter.colour(this.values, bands);
    this.find(".legend > span").textContent = `${name}: ${shortNumber(least)} to ${shortNumber(most)} ${unit}`;
    this.find(".legend div").replaceChildren(...bands.colours.map((colour, k) => {
      const band = document.createElement("i");
      band.style.borderColor = colour;
      band.appendChild(document.createElement("span")).textContent = k < bands.limits.length ? shortNumber(bands.limits[k]) : "";
      return band;
    }));
  }

  /** @param {HTMLElement} button */
  lookFrom(button) {
    [this.camera.turn, this.camera.tilt] = String(button.dataset.side).split(" ").map(Number);
    this.fit();
  }

  fit() {
    const { clientWidth, clientHeight } = this.canvas;
    this.isFitted = clientWidth > 0;
    this.camera.fit(this.points, clientWidth, clientHeight);
    this.redraw();
  }

  resize() {
    if (!this.isFitted) {
      this.fit();
    }

    this.draw();
  }

  /** Without a graphics card, a moving view has fewer pixels. */
  move() {
    const REST_MILLISECONDS = 250;
    this.isMoving = !hasGraphicsCard();
    clearTimeout(this.rest);
    this.rest = window.setTimeout(() => {
      this.isMoving = false;
      this.redraw();
    }, REST_MILLISECONDS);
    this.redraw();
  }

  redraw() {
    if (!this.isDrawDue) {
      this.isDrawDue = true;
      requestAnimationFrame(() => this.draw());
    }
  }

  draw() {
    const ARM = 24, LETTER = 33, COARSE = 0.5;
    const { canvas } = this;
    const fineness = this.isMoving ? COARSE : devicePixelRatio;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.max(1, Math.round(fineness * size)));
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
    }

    this.isDrawDue = false;
    this.painter.draw(this.camera, canvas.clientWidth, canvas.clientHeight, this.control("edges").checked);
    const [right, up] = this.camera.axes();
    this.find(".axes").innerHTML = ["x", "y", "z"].map((name, k) =>
      `<path d="M0 0 ${ARM * right[k]} ${-ARM * up[k]}"/><text x="${LETTER * right[k]}" y="${-LETTER * up[k]}">${name}</text>`).join("");
  }

  /** @param {number} x @param {number} y */
  read(x, y) {
    const { mesh } = this.series;
    const hit = this.camera.pick(this.points, mesh.corners, this.painter.elements, x, y);
    if (!hit) {
      this.control("reading").value = "";
      return;
    }

    const { atNodes, front, back } = this.values;
    const nodes = atNodes ? [hit.node] : [...new Set(mesh.corners.subarray(4 * hit.element, 4 * hit.element + 4))];
    const place = ["x", "y", "z"].map((name, axis) =>
      `${name} ${shortNumber(nodes.reduce((sum, node) => sum + mesh.coordinates[3 * node + axis], 0) / nodes.length, 4)}`);
    const value = (hit.isFront ? front : back)[atNodes ? hit.node : hit.element];
    const where = `${mesh.partNames[mesh.parts[hit.element]]}, ${place.join(", ")} ${this.scene.length}`;
    this.control("reading").value = `${shortNumber(value)} ${this.quantity.unit} at ${where}`;
  }
}

/** Brings the views in a part of the page to life. Without WebGL their still pictures stay. @param {ParentNode} [within] */
async function showViews(within = document) {
  for (const data of within.querySelectorAll(".view > script")) {
    const panel = document.createElement("div");
    panel.className = "viewer";
    panel.innerHTML = VIEW_MARKUP;
    const gl = panel.querySelector("canvas")?.getContext("webgl2", { preserveDrawingBuffer: true, antialias: hasGraphicsCard() });
    const view = data.parentElement;
    data.remove();
    if (gl && "DecompressionStream" in window) {
      const scene = await readScene(data.textContent ?? "");
      const viewer = new Viewer(panel, scene, gl);
      viewer.canvas.addEventListener("webglcontextlost", () => panel.remove());
      view?.prepend(panel);
    }
  }
}
