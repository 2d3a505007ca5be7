// One key swept into a plot.
import { ask, attempt, byId, follow } from "./common.js";
import { isCurrent, onLook, start } from "./model.js";

/** @typedef {{ isRunning: boolean, headline: string, plot: string, methods: string[], method: string | null }} Progress */

// A key is first offered between these parts of its value.
const [LOW, HIGH] = [0.75, 1.25];

/** @type {import("./form.js").Field[]} */
let fields = [];

/** @type {import("./model.js").Started | null} */
let shown = null;
let offered = "";

/** Keeps the choice if it is still there. @param {string} id @param {string[]} words @param {string} chosen */
function offer(id, words, chosen) {
  const select = byId(id);
  if (words.join() !== [...select.children].map((option) => option.textContent).join()) {
    select.replaceChildren(...words.map((word) => new Option(word, word, false, word === chosen)));
  }

  select.disabled = words.length === 0;
}

/** Renews the range when the key or its value has changed. */
function offerRange() {
  const field = fields.find((each) => each.key === byId("sweep-key").value);
  const value = Number(field?.value || field?.otherwise);
  if (offered !== `${field?.key} ${value}`) {
    offered = `${field?.key} ${value}`;
    byId("sweep-from").value = value ? String(Number((LOW * value).toPrecision(4))) : "";
    byId("sweep-to").value = value ? String(Number((HIGH * value).toPrecision(4))) : "";
  }
}

function request() {
  return { id: shown?.id, method: byId("sweep-method").value };
}

/** @param {Progress} progress */
function show({ headline, plot, methods, method }) {
  byId("sweep-state").value = headline;
  byId("sweep-plot").innerHTML = plot;
  offer("sweep-method", methods, method ?? "");
}

async function sweep() {
  const [from, to, count] = ["from", "to", "count"].map((name) => byId("sweep-" + name).valueAsNumber);
  shown = await start("sweep", { key: byId("sweep-key").value, from, to, count });
  byId("sweep-outdated").hidden = true;
  byId("sweep-cancel").disabled = false;
  await follow(request, show);
}

onLook(({ form }) => {
  fields = form?.tables.flatMap((table) => table.fields).filter((field) => field.isNumber) ?? fields;
  const given = fields.filter((field) => field.value !== "");
  const keys = [...new Set([...given, ...fields].map((field) => field.key))];
  offer("sweep-key", keys, byId("sweep-key").value || "web.thickness");
  offerRange();
  byId("sweep-outdated").hidden = !shown || isCurrent(shown);
});
byId("sweep-key").addEventListener("change", offerRange);
byId("sweep-method").addEventListener("change", () => attempt(async () => show(await ask("progress", request()))));
byId("sweep-cancel").addEventListener("click", () => attempt(() => ask("cancel", request())));
byId("sweep").addEventListener("submit", async (event) => {
  event.preventDefault();
  byId("sweep-start").disabled = true;
  await attempt(sweep);
  byId("sweep-start").disabled = false;
  byId("sweep-cancel").disabled = true;
});
