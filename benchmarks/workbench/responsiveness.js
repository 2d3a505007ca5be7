// How soon the sketch and the hand methods follow a key, and how fast the 3D view turns 20,000 elements.
// Usage: npm ci && FEMPLATE=PROGRAM node benchmarks/workbench/responsiveness.js [--view]
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { startBench } from "../../tests/Browser/bench.js";

const EDITS = 20;
const FRAMES = 60;
const MODELS = [
  "patch/p200.toml", "girder/two-spans.toml", "girder/cellular.toml", "shear/hansen-g8.toml", "plate/stiffened.toml",
  "box/continuous.toml", "launch/sls100.toml", "launch/five-spans.toml",
];

/** @param {number[]} times */
function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  return `${sorted[times.length >> 1].toFixed(0).padStart(5)} ms (at most ${Math.max(...times).toFixed(0)})`;
}

/** In the page: from an edit to the frame that shows the sketch, and to that with the hand methods. @param {number} change */
function timeEdit(change) {
  const input = /** @type {HTMLInputElement} */ (document.querySelector("[name$=thickness]"));
  const start = performance.now();
  const shown = ["sketch", "hand"].map((id) => new Promise((done) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => done(performance.now() - start));
    });
    observer.observe(/** @type {Element} */ (document.getElementById(id)), { childList: true });
  }));
  input.focus();
  input.value = (Number(input.value) + change).toFixed(2);
  input.dispatchEvent(new Event("input"));
  return Promise.all(shown);
}

/** In the page: the time of each frame while a key turns the view. @param {number} frames */
async function timeTurn(frames) {
  const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
  const gl = /** @type {WebGL2RenderingContext} */ (canvas.getContext("webgl2"));
  const times = [];
  for (let frame = 0; frame < frames; frame++) {
    const start = performance.now();
    canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
    await new Promise(requestAnimationFrame);

    // Reading a pixel waits for the drawing.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    times.push(performance.now() - start);
  }

  const names = gl.getExtension("WEBGL_debug_renderer_info");
  return { times, renderer: String(names && gl.getParameter(names.UNMASKED_RENDERER_WEBGL)) };
}

const bench = await startBench();
for (const model of process.argv.includes("--view") ? [] : MODELS) {
  const page = await bench.open(model);

  /** @type {number[][]} */
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    times.push(await page.evaluate(timeEdit, 0.01));
  }

  const [sketch, hand] = [0, 1].map((part) => spread(times.map((each) => each[part])));
  console.log(`${model.padEnd(24)} sketch ${sketch}, hand methods ${hand}`);
  await page.close();
}

const fine = ["--set", "mesh.refine=3.2", "--set", "mesh.symmetry=false"];
const { elements } = JSON.parse(bench.command("run", resolve("models/patch/p200.toml"), ...fine, "--json"));
const page = await bench.visit(pathToFileURL(join(bench.folder, "p200", "report.html")).href);
await page.locator("canvas").scrollIntoViewIfNeeded();
const { times, renderer } = await page.evaluate(timeTurn, FRAMES);
console.log(`A frame of ${elements} elements: ${spread(times)}, by ${renderer}`);
await bench.stop();
