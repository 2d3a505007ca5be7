// Runs: the curve as it grows, the result, and the table of those that are pinned.
import { ask, attempt, button, byId, follow, make } from "./common.js";
import { restore } from "./files.js";
import { isCurrent, onLook, start } from "./model.js";

/**
 * @typedef {{ isRunning: boolean, headline: string, plot: string }} Progress
 * @typedef {{ id: number, model: string, headline: string, isRunning: boolean, isPinned: boolean, hasResult: boolean }} Row
 */

// How long the keys rest before a run starts by itself, in milliseconds.
const REST = 400;

/** The run that is shown. @type {import("./model.js").Started | null} */
let shown = null;
let running = Promise.resolve();
let requests = 0;
let timer = 0;

/** Takes the place of the run that is at work. */
export function run() {
  const own = ++requests;
  cancel().catch(() => null);
  const next = running.then(() => (own === requests ? runOnce(own) : undefined));
  running = next.catch(() => undefined);
  return next;
}

export async function cancel() {
  if (shown && !byId("cancel").disabled) {
    await ask("cancel", { id: shown.id });
  }
}

/** @param {number} own The number of its request. */
async function runOnce(own) {
  shown = await start("run");
  const { id } = shown;
  markOutdated();
  byId("cancel").disabled = false;
  showWaiting(true);
  try {
    await (own === requests ? showRuns() : cancel());
    await follow(() => ({ id }), showProgress);
  } finally {
    byId("cancel").disabled = true;
  }

  if (own === requests) {
    await showResult(id);
    showWaiting(false);
  }
}

/** @param {boolean} isWaiting */
function showWaiting(isWaiting) {
  ["summary", "against", "view"].forEach((id) => byId(id).classList.toggle("stale", isWaiting));
  document.querySelectorAll(".waiting").forEach((note) => note.toggleAttribute("hidden", !isWaiting));
}

/** @param {Progress} progress */
function showProgress({ headline, plot }) {
  byId("headline").value = headline;
  byId("curve").innerHTML = plot;
}

/** @param {number} id */
async function showResult(id) {
  /** @type {{ summary: string, hand: string, view: string }} */
  const { summary, hand, view } = await ask("result", { id });
  byId("summary").innerHTML = summary;
  byId("against").innerHTML = hand;

  // A browser has only a few contexts to give.
  byId("view").querySelector("canvas")?.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext();
  byId("view").innerHTML = view;
  await showRuns();
  await showView();
}

/** The 3D view is made only once it is looked at. */
export async function showView() {
  if (!byId("view-panel").hidden) {
    await showViews(byId("view"));
  }
}

export async function showRuns() {
  /** @type {{ runs: Row[] }} */
  const { runs } = await ask("runs", { id: shown?.id });
  const focused = byId("runs").contains(document.activeElement) ? document.activeElement?.id : undefined;
  const heading = make("tr", {}, ...["Run", "Model", "Result", ""].map((title) => make("th", {}, title)));
  byId("runs").replaceChildren(...(runs.length > 0 ? [heading, ...runs.map(rowOf)] : []));
  document.getElementById(focused ?? "")?.focus();
}

/** @param {Row} row */
function rowOf({ id, model: description, headline, isRunning, isPinned, hasResult }) {
  /** @param {string} route @param {object} [more] */
  async function change(route, more) {
    await ask(route, { id, ...more });
    await showRuns();
    if (shown) {
      showProgress(await ask("progress", { id: shown.id }));
    }
  }

  /** @param {string} text @param {string} file */
  const link = (text, file) => make("a", { href: `runs/${id}/${file}`, download: "" }, text);
  const pin = Object.assign(button(isPinned ? "Unpin" : "Pin", () => change("pin", { isPinned: !isPinned })), { id: `pin-${id}` });
  const edit = button("Edit", async () => restore(await ask("restore", { id })));
  const files = [link("Report", "report.html"), link("CSV", "curve.csv"), link("JSON", "summary.json")];
  const actions = isRunning ? [button("Cancel", () => change("cancel"))] : hasResult ? [pin, edit, ...files] : [];
  const cells = [String(id), description, isRunning ? "At work" : headline];
  return make("tr", {}, ...cells.map((text) => make("td", {}, text)), make("td", {}, ...actions));
}

function markOutdated() {
  const isOutdated = shown !== null && !isCurrent(shown);
  byId("headline").classList.toggle("stale", isOutdated);
  document.querySelectorAll(".outdated").forEach((warning) => warning.toggleAttribute("hidden", !isOutdated));
}

/** @param {boolean} isValid */
function runLater(isValid) {
  clearTimeout(timer);
  if (isValid && byId("automatic").checked) {
    // A run looks at its model as it starts, so only after the rest is it known whether the model has one.
    timer = window.setTimeout(() => isCurrent(shown) || attempt(run), REST);
  }
}

onLook((look) => {
  markOutdated();
  runLater(look.problems.length === 0);
});
byId("automatic").addEventListener("change", () => runLater(!byId("problems").hasChildNodes()));
byId("cancel").addEventListener("click", () => attempt(cancel));
