import assert from "node:assert/strict";
import { statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { run, startBench } from "./bench.js";

/** @typedef {import("playwright-core").Page} Page */

const bench = await startBench();
afterEach(() => assert.deepEqual(bench.faults, []));
after(bench.stop);

bench.command("run", resolve("models/patch/p200.toml"));
const P200 = join(bench.folder, "p200", "report.html");

/** The view once it has been drawn. @param {Page} page */
function picture(page) {
  return page.locator("canvas").evaluate(async (/** @type {HTMLCanvasElement} */ canvas) => {
    // A moving view may be coarse.
    do {
      await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    } while (canvas.width < canvas.clientWidth);

    return canvas.toDataURL();
  });
}

/** Points at the middle of the view, and returns the value there. @param {Page} page @param {string} side */
async function readMiddle(page, side = "Side") {
  await page.getByRole("button", { name: side, exact: true }).click();
  await page.hover("canvas");
  return parseFloat(await page.innerText("[name=reading]"));
}

test("the workbench's view turns by mouse and by keys", async () => {
  const page = await bench.open("patch/p200.toml");
  await run(page);
  await page.click("#view-tab");
  const first = await picture(page);
  await page.locator("canvas").dragTo(page.locator("canvas"), { targetPosition: { x: 100, y: 100 } });
  const dragged = await picture(page);
  await page.press("canvas", "ArrowLeft");
  assert.equal(new Set([first, dragged, await picture(page)]).size, 3);
});

test("each control of a report's view changes its picture", async () => {
  const page = await bench.visit(pathToFileURL(P200).href);
  const pictures = [await picture(page)];
  for (const [name, label] of [
    ["quantity", "Stress σ22"], ["surface", "The face in view"], ["part", "web"], ["series", "Buckling modes"], ["series", "Imperfection"],
  ]) {
    await page.selectOption(`[name=${name}]`, { label });
    pictures.push(await picture(page));
  }

  // The model's file gives this amplitude.
  assert.match(await page.innerText(".legend > span"), /to 1.6 mm/);
  await page.selectOption("[name=series]", { label: "Path" });
  for (const name of ["state", "scale"]) {
    await page.fill(`[name=${name}]`, "3");
    pictures.push(await picture(page));
  }

  assert.equal(new Set(pictures).size, pictures.length);
});

test("the faces of a plate under pressure have Timoshenko's stress, in tension on the side that it bulges to", async () => {
  const [WIDTH, THICKNESS, PRESSURE, MOMENT_COEFFICIENT] = [1000, 20, 0.02, 0.0479];
  writeFileSync(join(bench.folder, "plate.toml"), `kind = "plate"
    plate = { width = ${WIDTH}, length = ${WIDTH}, thickness = ${THICKNESS}, fy = 355 }
    load.pressure = ${PRESSURE}
    imperfection.shape = "none"
    analysis = { method = "load", max_load = 0.01 }`);
  bench.command("run", "plate.toml");
  const page = await bench.visit(pathToFileURL(join(bench.folder, "plate", "report.html")).href);
  await page.selectOption("[name=quantity]", { label: "Displacement along z" });
  const towardsViewer = Math.sign(await readMiddle(page));
  await page.selectOption("[name=quantity]", { label: "Stress σ11" });
  await page.selectOption("[name=surface]", { label: "The face in view" });
  const theory = (towardsViewer * 6 * MOMENT_COEFFICIENT * PRESSURE * WIDTH ** 2) / THICKNESS ** 2;
  const near = await readMiddle(page);
  for (let presses = 0; presses < 18; presses++) {
    await page.press("canvas", "ArrowLeft");
  }

  const far = parseFloat(await page.innerText("[name=reading]"));
  assert.ok(Math.abs(near / theory - 1) < 0.02 && Math.abs(far / theory + 1) < 0.02, `${[near, far, theory]}`);
});

test("the shear stress keeps its sign beside an opening, where the elements are turned", async () => {
  writeFileSync(join(bench.folder, "opening.toml"), `kind = "girder"
    girder.length = 3000
    web = { depth = 1000, thickness = 12, fy = 355 }
    flange = { width = 300, thickness = 20, fy = 355 }
    loads = { type = "end-moments", moments = [-100, 100] }
    openings = { at = 1500, diameter = 400 }
    imperfection.shape = "none"
    analysis = { max_steps = 20, max_displacement = 0.01 }`);
  bench.command("run", "opening.toml");
  const page = await bench.visit(pathToFileURL(join(bench.folder, "opening", "report.html")).href);
  await page.selectOption("[name=quantity]", { label: "Shear stress σ12" });
  await page.selectOption("[name=part]", { label: "web" });

  // A moment that rises with x has a negative shear stress. On the hole's edge, Kirsch's solution has no part of the other sign.
  const [least, most] = (await page.innerText(".legend > span")).split(": ")[1].split(" to ").map(parseFloat);
  assert.ok(least < 0 && most < -0.1 * least, `${[least, most]}`);
});

test("P200's report stays under 3 MB, and has its still picture on paper and without WebGL", async () => {
  assert.ok(statSync(P200).size < 3e6);
  const page = await bench.visit(pathToFileURL(P200).href);
  await picture(page);
  assert.ok(await page.isHidden(".still svg"));
  await page.emulateMedia({ media: "print" });
  assert.ok(await page.isVisible(".still svg") && await page.isHidden("canvas"));

  await page.emulateMedia({ media: "screen" });
  await page.addInitScript(() => Object.assign(HTMLCanvasElement.prototype, { getContext: () => null }));
  await page.reload();
  assert.ok(await page.isVisible(".still svg") && await page.isHidden("canvas"));
});
