// A workbench in a temporary folder, and a Chromium to use it with. $FEMPLATE is the program, and $CHROMIUM the browser.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

const PROGRAM = resolve(process.env.FEMPLATE ?? "src/Cli/bin/Release/net10.0/femplate");
const LAPTOP = { width: 1366, height: 768 };

export async function startBench() {
  const folder = mkdtempSync(join(tmpdir(), "femplate-"));
  const server = spawn(PROGRAM, ["serve", "--port", "0"], { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });

  /** @type {string[]} */
  const [address] = await once(createInterface(server.stdout), "line");
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--enable-unsafe-swiftshader", "--disable-quic"],
  });

  /** What the pages have thrown, or fetched from elsewhere. @type {string[]} */
  const faults = [];

  /** @param {string} url @param {import("playwright-core").BrowserContextOptions} [options] */
  async function visit(url, options = {}) {
    const page = await browser.newPage({ viewport: LAPTOP, ...options });
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => [address, "file:", "data:"].some((own) => request.url().startsWith(own)) || faults.push(request.url()));
    await page.goto(url);
    return page;
  }

  return {
    folder,
    address,
    faults,
    visit,

    /** @param {string[]} words */
    command: (...words) => execFileSync(PROGRAM, words, { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] }),

    /** The workbench with a starter, a file or an example. @param {string} name @param {Parameters<typeof visit>[1]} [options] */
    async open(name, options) {
      const page = await visit(address, options);
      await settled(page);
      await choose(page, name);
      return page;
    },

    /** Returns the server's exit code. */
    async stop() {
      await browser.close();
      server.kill();
      const [code] = await once(server, "exit");
      rmSync(folder, { recursive: true });
      return code;
    },
  };
}

/** @param {Page} page @param {string} name */
export async function choose(page, name) {
  await page.click("#open");
  const looked = page.waitForResponse("**/api/hand");
  await page.locator("#library").getByRole("button", { name, exact: true }).click();
  await looked;
  await settled(page);
}

/** Until the hand methods belong to the last text that was looked at. @param {Page} page */
export async function settled(page) {
  await page.locator("#hand:not(.due):not(:empty)").waitFor({ state: "attached" });
}

/** Types into the form, and waits for the text to follow. @param {Page} page @param {string} key @param {string} value */
export async function enter(page, key, value) {
  const before = await page.inputValue("#text");
  await page.fill(`[name="${key}"]`, value);
  await page.waitForFunction((old) => document.querySelector("textarea")?.value !== old, before);
}

/** Runs the model, and returns the row of the run. @param {Page} page */
export async function run(page) {
  const started = page.waitForResponse("**/api/run");
  await page.click("#run");
  const { id } = await (await started).json();
  await page.locator(`#pin-${id}`).waitFor({ state: "attached", timeout: 120_000 });
  return page.locator("#runs tr", { has: page.locator(`#pin-${id}`) });
}
