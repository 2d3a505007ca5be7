// Opening and saving. No text is given up without a question.
import { ask, attempt, button, byId, Refusal } from "./common.js";
import { model, onLook, refresh, settledModel, setText } from "./model.js";

/** @typedef {{ name: string, text: string, isStored: boolean }} Opened */

const CONFLICT = 409;
const library = /** @type {HTMLDialogElement} */ (document.querySelector("#library"));

/** The text as it was opened or saved. @type {Opened} */
let opened = { name: "", text: "", isStored: false };

// The text that was last brought back from a run, which keeps it.
let restored = "";

function isChanged() {
  return model().text !== opened.text;
}

/** Whether the present text may be replaced. */
function mayLeave() {
  return !isChanged() || model().text === restored || confirm("The model has changes that are not saved. Give them up?");
}

/** @param {Opened} next */
export function show(next) {
  opened = next;
  byId("name").value = next.name;
  return setText(next.text);
}

/** A run's model comes back under its own name, so that saving it cannot replace another. @param {Opened} earlier */
export async function restore(earlier) {
  if (mayLeave()) {
    restored = earlier.text;
    byId("name").value = earlier.name;
    await (earlier.name === opened.name ? setText(earlier.text) : show(earlier));
  }
}

/** A name without an ending gets that of a model. */
function completeName() {
  const name = model().name || "model";
  byId("name").value = /\.[a-z]+$/i.test(name) ? name : name + ".toml";
}

export async function save() {
  completeName();
  const saved = await settledModel();
  const request = { ...saved, stored: opened.isStored && opened.name === saved.name ? opened.text : null };
  try {
    await ask("save", request);
  } catch (error) {
    if (!(error instanceof Refusal && error.status === CONFLICT && confirm(error.message + " Replace it?"))) {
      throw error;
    }

    await ask("save", { ...request, replaces: true });
  }

  opened = { ...saved, isStored: true };
  showState();
}

function showState() {
  const isSaved = opened.isStored && !isChanged() && opened.name === model().name;
  byId("save").textContent = isSaved ? "Saved" : "Save";
  document.title = `${isSaved ? "" : "• "}${model().name} – FemPlate`;
}

async function browse() {
  /** @type {Record<string, string[]>} */
  const lists = await ask("list");
  for (const [source, names] of Object.entries(lists)) {
    byId(source + "-list").replaceChildren(...names.map((name) => button(name, async () => {
      library.close();
      if (mayLeave()) {
        await show(await ask("open", { source, name }));
      }
    })), names.length > 0 ? "" : "None");
  }

  library.showModal();
}

onLook(showState);
byId("open").addEventListener("click", () => attempt(browse));
byId("save").addEventListener("click", () => attempt(save));
byId("name").addEventListener("change", () => {
  completeName();
  refresh();
});
window.addEventListener("beforeunload", (event) => isChanged() && event.preventDefault());
