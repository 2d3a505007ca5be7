import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { choose, enter, run, settled, startBench } from "./bench.js";

const bench = await startBench();
afterEach(() => assert.deepEqual(bench.faults, []));
after(async () => assert.equal(await bench.stop(), 0));

/** @param {import("playwright-core").Page} page @param {import("playwright-core").Locator} link */
async function download(page, link) {
  const [file] = await Promise.all([page.waitForEvent("download"), link.click()]);
  return readFileSync(await file.path(), "utf8");
}

test("the form and the text follow each other, and the comments stay", async () => {
  const page = await bench.open("patch");
  const before = await page.inputValue("#text");
  const loads = await page.textContent("#hand");
  await page.locator('[name="web.thickness"]').clear();
  await page.locator('[name="web.thickness"]').pressSequentially("12.5");
  await page.locator('#sketch [data-key="web.thickness"]', { hasText: "12.5" }).waitFor();
  await settled(page);
  assert.equal(await page.inputValue("#text"), before.replace(/^thickness = \d+/m, "thickness = 12.5"));
  assert.notEqual(await page.textContent("#hand"), loads);
  await page.click("#hand summary");
  await page.locator("#hand details h3", { hasText: "gozzi-2007" }).first().waitFor();

  await page.fill("#text", before.replace(/^depth = \d+/m, "depth = 1234"));
  await page.locator('#sketch [data-key="web.depth"]', { hasText: "1234" }).waitFor();
  assert.equal(await page.inputValue('[name="web.depth"]'), "1234");
});

test("an error stands at its field, as text, and keeps the model from running", async () => {
  const page = await bench.open("patch");
  await enter(page, "web.fy", "<img src=x onerror=alert(1)>");
  assert.match(await page.innerText('.field:has([name="web.fy"][aria-invalid=true])'), /must be a number.*<img/);
  assert.equal(await page.locator("img").count(), 0);
  await page.click("#run");
  await page.locator("#notice", { hasText: "web.fy" }).waitFor();

  await page.fill("#text", "kind = \"patch\"\n[web");
  await page.locator("#problems", { hasText: "Line 2" }).waitFor();
  assert.ok(await page.isDisabled('[name="web.fy"]'));
});

test("a run gives the command's load for the file that was saved", async () => {
  const page = await bench.open("patch/p200.toml");
  await enter(page, "load.length", "300");
  await page.click("#save");
  await page.locator("#save", { hasText: "Saved" }).waitFor();
  assert.equal(readFileSync(join(bench.folder, "p200.toml"), "utf8"), await page.inputValue("#text"));

  const row = await run(page);
  const load = JSON.parse(bench.command("run", "p200.toml", "--json")).ultimate_load_kn;
  assert.equal(JSON.parse(await download(page, row.getByText("JSON"))).ultimate_load_kn, load);
  assert.equal(await page.textContent("#headline"), `Ultimate load ${load.toFixed(1)} kN`);
  assert.match(await download(page, row.getByText("Report")), /Buckled shape/);

  await enter(page, "load.length", "310");
  assert.ok(await page.isVisible("#run-panel .outdated"));
});

test("a curve grows until its run is cancelled", async () => {
  const page = await bench.open("patch/p200.toml");
  await page.fill("#text", await page.inputValue("#text") + "[analysis]\nstep_scale = 0.01\nmax_steps = 100000\n");
  await page.click("#run");
  await page.locator("#headline", { hasText: /Step \d\d/ }).waitFor();
  const early = await page.innerHTML("#curve");
  await page.waitForFunction((old) => document.querySelector("#curve")?.innerHTML !== old, early);
  await page.click("#cancel");
  await page.locator("#runs", { hasText: "Cancelled" }).waitFor();
  assert.match(await page.innerText("#summary"), /not found/);
});

test("a pinned run is compared with the next, which starts by itself", async () => {
  const page = await bench.open("patch/p200.toml");
  await (await run(page)).getByText("Pin").click();
  await page.check("#automatic");
  let starts = 0;
  page.on("request", (request) => (starts += Number(request.url().endsWith("/api/run"))));
  await enter(page, "web.thickness", "7");
  await page.locator("#runs tr", { hasText: /web.thickness 5.9 → 7\s*Ultimate load/ }).waitFor();
  assert.equal((await page.textContent("#curve"))?.match(/Run \d+/g)?.length, 2);
  await page.waitForTimeout(1000);
  assert.equal(starts, 1);
  await page.getByText("Unpin").click();
});

test("a run's model comes back under its own name, and another coupon outdates a run", async () => {
  const model = bench.command("new", "plate").replace(/^fy = .*/m, '$&\nhardening = "coupon.csv"');
  for (const [folder, stress] of [["soft", 360], ["hard", 500]]) {
    mkdirSync(join(bench.folder, `${folder}`));
    writeFileSync(join(bench.folder, `${folder}/plate.toml`), model);
    writeFileSync(join(bench.folder, `${folder}/coupon.csv`), `strain,stress_mpa\n0,0\n0.0008,168\n0.0016,336\n0.01,${stress}\n0.1,520\n`);
  }

  const page = await bench.open("soft/plate.toml");
  const row = await run(page);
  await choose(page, "hard/plate.toml");
  assert.ok(await page.isVisible("#run-panel .outdated"));
  await row.getByText("Edit").click();
  await page.locator("#run-panel .outdated").waitFor({ state: "hidden" });
  assert.equal(await page.inputValue("#name"), "soft/plate.toml");
});

test("a sweep of the web's thickness gives rising loads", async () => {
  const page = await bench.open("patch/p200.toml");
  await page.click("#sweep-tab");
  await page.fill("#sweep-count", "3");
  await page.click("#sweep-start");
  await page.locator("#sweep-state", { hasText: "3 of 3" }).waitFor();
  const [thin, own, thick] = (await page.locator("#sweep-plot td:nth-child(2)").allTextContents()).map(Number);
  assert.ok(thin < own && own < thick && Math.abs(own / 544 - 1) < 0.06, `${[thin, own, thick]}`);
});

test("a table is added, run and saved by the keyboard alone, on a tablet that needs no scrolling sideways", async () => {
  const page = await bench.open("patch", { viewport: { width: 820, height: 1180 } });
  for (let presses = 0; await page.evaluate(() => document.activeElement?.textContent) !== "Longitudinal stiffener"; presses++) {
    assert.ok(presses < 200);
    await page.keyboard.press("Tab");
  }

  await page.keyboard.press("Enter");
  await page.locator('[name="longitudinal_stiffeners.1.position"]:focus').waitFor();

  // The position, the shape, the width and the thickness.
  for (const value of ["200", "", "100", "10"]) {
    await page.keyboard.type(value);
    await page.keyboard.press("Tab");
  }

  await page.keyboard.press("Control+s");
  await page.keyboard.press("Control+Enter");
  await page.locator("#headline", { hasText: "load" }).waitFor();
  assert.match(readFileSync(join(bench.folder, "patch.toml"), "utf8"), /^position = 200\b.*\nwidth = 100\b.*\nthickness = 10\b/m);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test("neither the user's text nor another file is given up unasked", async () => {
  writeFileSync(join(bench.folder, "other.toml"), "# another's");
  const page = await bench.open("weld");
  await enter(page, "weld.length", "123");
  await page.fill("#name", "other");
  await page.click("#save");
  await page.locator("#notice", { hasText: "exists already" }).waitFor();
  assert.equal(readFileSync(join(bench.folder, "other.toml"), "utf8"), "# another's");

  const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept());
  await Promise.all([choose(page, "box"), asked]);
});

test("a foreign host or origin, and a path outside the folder, are refused", async () => {
  for (const headers of [{ Host: "example.test" }, { Origin: "http://example.test" }]) {
    const [response] = await once(get(bench.address, { headers }), "response");
    response.resume();
    assert.ok([403, 404].includes(response.statusCode));
  }

  const page = await bench.open("patch");
  await page.fill("#name", "../outside.toml");
  await page.click("#save");
  await page.locator("#notice", { hasText: "leads outside the folder" }).waitFor();
});
