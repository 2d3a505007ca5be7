// The model's text, which is the only state of an edit. The form, the sketch and the hand methods follow it.
import { ask, attempt, button, byId, make, notify } from "./common.js";
import { focusField, showForm } from "./form.js";

/**
 * @typedef {{ edit: "set" | "add" | "remove", key: string, value?: string }} Edit
 * @typedef {{ key: string, line: number | null, message: string }} Problem
 * @typedef {{ text: string, files: string, form: import("./form.js").Form | null, problems: Problem[], sketch: string | null }} Look
 * @typedef {{ id: number, text: string, files: string }} Started A job, with its model and the state of the files that this names.
 */

const text = byId("text");

/** @type {Edit[]} */
const edits = [];

/** @type {((look: Look) => void)[]} */
const listeners = [];

// A field's keystrokes all start from the text before the first, so that none leaves a trace.
let typing = { key: "", before: "", after: "" };
let looking = Promise.resolve();
let isLookDue = false;
let isHandAtWork = false;
let withWorksheets = false;
let files = "";

/** @type {ReturnType<typeof model> | null} */
let handDue = null;

export function model() {
  return { name: byId("name").value.trim(), text: text.value };
}

/** The model once all edits have reached its text. */
export async function settledModel() {
  await looking;
  return model();
}

/** Whether a job's results still belong to the model. @param {Started | null} job */
export function isCurrent(job) {
  return job?.text === text.value && job.files === files;
}

/** Starts a run or a sweep. @param {string} route @param {object} [more] @returns {Promise<Started>} */
export async function start(route, more) {
  await refresh();
  const sent = model();

  /** @type {Omit<Started, "text">} */
  const started = await ask(route, { ...sent, ...more });
  return { ...started, text: sent.text };
}

/** @param {(look: Look) => void} listener */
export function onLook(listener) {
  listeners.push(listener);
}

/** @param {string} whole */
export function setText(whole) {
  edits.length = 0;
  text.value = whole;
  return refresh();
}

/** Of the changes that come while the server is at work, only the last is looked at. */
export function refresh() {
  if (!isLookDue) {
    isLookDue = true;
    looking = looking.then(() => attempt(look));
  }

  return looking;
}

/** @param {Edit} change */
function edit(change) {
  if (change.edit === "set" && edits.at(-1)?.edit === "set" && edits.at(-1)?.key === change.key) {
    edits.pop();
  }

  edits.push(change);
  return refresh();
}

async function look() {
  isLookDue = false;
  do {
    const change = edits.shift();
    const sent = model();
    const goesOn = change?.edit === "set" && change.key === typing.key && sent.text === typing.after;
    const before = goesOn ? typing.before : sent.text;

    /** @type {Look} */
    const answer = await ask("look", { ...sent, ...change, text: before });
    if (text.value === sent.text) {
      typing = { key: change?.edit === "set" ? change.key : "", before, after: answer.text };
      show(answer);
    }
  } while (edits.length > 0);
}

/** @param {Look} answer */
function show(answer) {
  if (text.value !== answer.text) {
    text.value = answer.text;
  }

  files = answer.files;
  showForm(answer.form, answer.problems, edit, edits.map((change) => change.key));
  byId("problems").replaceChildren(...answer.problems.map((problem) => make("li", {}, problemButton(problem))));
  byId("faulty").hidden = answer.sketch !== null || !byId("sketch").hasChildNodes();
  byId("sketch").classList.toggle("stale", answer.sketch === null);
  byId("hand").classList.add("due");
  byId("hand").classList.toggle("stale", answer.sketch === null);
  handDue = answer.sketch === null ? null : model();
  if (answer.sketch !== null) {
    byId("sketch").innerHTML = answer.sketch;
    pointAtFocus();
    showHand().catch((error) => notify(error.message));
  }

  listeners.forEach((listener) => listener(answer));
}

/** A bridge takes a second, so this does not hold up the edits. */
async function showHand() {
  while (handDue && !isHandAtWork) {
    const request = handDue;
    handDue = null;
    isHandAtWork = true;
    try {
      /** @type {{ html: string }} */
      const { html } = await ask("hand", { ...request, withWorksheets });
      byId("hand").innerHTML = html;
      byId("hand").querySelector("details")?.toggleAttribute("open", withWorksheets);
    } catch (error) {
      byId("hand").replaceChildren(make("p", { className: "warning" }, error instanceof Error ? error.message : ""));
    }

    isHandAtWork = false;
    byId("hand").classList.toggle("due", handDue !== null);
  }
}

/** @param {Problem} problem */
function problemButton({ key, line, message }) {
  return button([line && `Line ${line}`, key, message].filter(Boolean).join(": "), () => {
    const lines = text.value.split("\n");
    const start = lines.slice(0, (line ?? 1) - 1).reduce((sum, each) => sum + each.length + 1, 0);
    text.setSelectionRange(start, start);
    text.focus();
    text.setSelectionRange(start, start + (line ? lines[line - 1].length : 0));
  });
}

function pointAtFocus() {
  for (const label of byId("sketch").querySelectorAll("[data-key]")) {
    label.classList.toggle("pointed", label.getAttribute("data-key") === document.activeElement?.getAttribute("name"));
  }
}

text.addEventListener("input", refresh);

// Another program may have changed a file that the model names.
window.addEventListener("focus", () => files && refresh());
document.addEventListener("focusin", pointAtFocus);

// The worksheets are long, so they are fetched only while they are unfolded.
byId("hand").addEventListener("toggle", (event) => {
  const { open } = /** @type {HTMLDetailsElement} */ (event.target);
  if (open !== withWorksheets) {
    withWorksheets = open;
    refresh();
  }
}, { capture: true });
byId("sketch").addEventListener("click", (event) => {
  focusField(/** @type {Element} */ (event.target).closest("[data-key]")?.getAttribute("data-key") ?? "");
});
