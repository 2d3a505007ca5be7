// The form, as the server describes it. Its elements are kept from edit to edit, and with them the focus.
import { arrange, button, byId, make } from "./common.js";

/**
 * @typedef {object} Field
 * @property {string} key With its table.
 * @property {string} name
 * @property {string} unit
 * @property {string} meaning
 * @property {string} value Empty if it is not given.
 * @property {string} otherwise Its default.
 * @property {string[]} choices
 * @property {boolean} isChoice Whether it holds nothing else.
 * @property {boolean} isNumber
 * @property {boolean} isCommon
 *
 * @typedef {{ key: string, title: string, isOptional: boolean, isWritten: boolean, fields: Field[] }} Table
 * @typedef {{ tables: Table[], additions: { key: string, title: string }[] }} Form
 * @typedef {(change: import("./model.js").Edit) => Promise<void>} Editor
 */

/** @type {Map<string, HTMLElement>} */
let kept = new Map();

/** @type {Map<string, HTMLElement>} */
let shown = new Map();

/**
 * @param {Form | null} form @param {import("./model.js").Problem[]} problems @param {Editor} edit
 * @param {string[]} waiting The keys whose edits have not yet reached the text.
 */
export function showForm(form, problems, edit, waiting) {
  byId("form").disabled = !form;
  byId("no-form").hidden = Boolean(form);
  if (!form) {
    return;
  }

  /** @param {string} key */
  const errorOf = (key) =>
    problems.filter((problem) => problem.key.toLowerCase() === key.toLowerCase()).map((problem) => problem.message).join(" ");
  [kept, shown] = [shown, new Map()];
  const tables = form.tables.filter((table) => table.fields.length > 0 || table.isOptional);
  arrange(byId("tables"), tables.map((table) => showTable(table, errorOf, edit, waiting)));
  arrange(byId("additions"), form.additions.map(({ key, title }) => keep(`add ${key} ${title}`, () => button(title, async () => {
    await edit({ edit: "add", key });
    const added = [...byId("tables").querySelectorAll(`[data-table="${key}"], [data-table^="${key}."]`)].at(-1);
    focusField(added?.querySelector("[name]")?.getAttribute("name") ?? "");
  }))));
}

/** @param {string} key */
export function focusField(key) {
  const input = /** @type {HTMLElement | null} */ (byId("form").querySelector(`[name="${CSS.escape(key)}"]`));
  unfold(input);
  input?.focus();
}

/** @param {Element | null} element */
function unfold(element) {
  for (let fold = element?.closest("details"); fold; fold = fold.parentElement?.closest("details")) {
    fold.open = true;
  }
}

/** @template {HTMLElement} Kind @param {string} id @param {() => Kind} create */
function keep(id, create) {
  const element = /** @type {Kind} */ (kept.get(id) ?? create());
  shown.set(id, element);
  return element;
}

/** @param {Table} table @param {(key: string) => string} errorOf @param {Editor} edit @param {string[]} waiting */
function showTable({ key, title, isOptional, isWritten, fields }, errorOf, edit, waiting) {
  const group = keep(`table ${key} ${title}`, () => make("details", { className: "group", open: isWritten }));
  const heading = keep(`heading ${key} ${title}`, () => make("summary", {}, title, make("code", {}, key)));
  const more = keep(`more ${key} ${title}`, () => make("details"));
  const error = keep(`error ${key}`, () => make("small", { className: "error" }));
  const remove = keep(`remove ${key} ${title}`, () => button(`Remove ${title.toLowerCase()}`, async () => {
    await edit({ edit: "remove", key });
    byId("additions").querySelector("button")?.focus({ preventScroll: true });
  }));
  group.dataset.table = key;
  error.textContent = errorOf(key);

  // A rare key stands with the common ones once it is given, but does not move while it is typed in.
  const rows = fields.map((field) => showField(field, errorOf(field.key), edit, waiting.includes(field.key)));
  const hasCommon = fields.some((field) => field.isCommon);
  const rare = rows.filter((row, k) => row.contains(document.activeElement)
    ? row.parentElement === more
    : hasCommon && !fields[k].isCommon && fields[k].value === "");
  arrange(more, [keep(`more's heading ${key}`, () => make("summary", {}, "More keys")), ...rare]);
  arrange(group, [
    heading, error, ...rows.filter((row) => !rare.includes(row)), ...(rare.length > 0 ? [more] : []), ...(isOptional ? [remove] : []),
  ]);
  group.querySelectorAll("[aria-invalid=true]").forEach(unfold);
  return group;
}

/** @param {Field} field @param {string} error @param {Editor} edit @param {boolean} isWaiting */
function showField(field, error, edit, isWaiting) {
  const row = keep(`field ${field.key} ${field.meaning}`, () => makeField(field, edit));
  const input = /** @type {HTMLInputElement | HTMLSelectElement} */ (row.querySelector("[name]"));
  const value = isWaiting || (input === document.activeElement && !field.isChoice) ? input.value : field.value;
  if (input instanceof HTMLSelectElement) {
    const words = [...new Set(["", ...field.choices, value])];
    const texts = words.map((word) => word || (field.otherwise && `(${field.otherwise})`));
    if (texts.join() !== [...input.options].map((option) => option.text).join()) {
      input.replaceChildren(...words.map((word, k) => new Option(texts[k], word)));
    }

    input.classList.toggle("unset", value === "");
  } else {
    input.placeholder = field.otherwise;
  }

  if (input.value !== value) {
    input.value = value;
  }

  input.ariaInvalid = String(error !== "");
  /** @type {Element} */ (row.querySelector(".error")).textContent = error;
  return row;
}

/** @param {Field} field @param {Editor} edit */
function makeField({ key, name, unit, meaning, choices, isChoice }, edit) {
  const id = "field " + key;
  const input = isChoice ? make("select") : make("input", { spellcheck: false, autocomplete: "off", autocapitalize: "off" });
  Object.assign(input, { id, name: key, title: meaning });
  input.setAttribute("aria-errormessage", "error-" + key);
  input.addEventListener("input", () => edit({ edit: "set", key, value: input.value }));
  input.addEventListener("focus", () => byId("meaning").replaceChildren(make("strong", {}, key), ": ", meaning));
  const row = make("div", { className: "field" }, make("label", { htmlFor: id }, name), input);
  row.append(make("span", { className: "unit" }, unit), make("small", { id: "error-" + key, className: "error" }));
  if (!isChoice && choices.length > 0) {
    input.setAttribute("list", "choices-" + key);
    row.append(make("datalist", { id: "choices-" + key }, ...choices.map((word) => new Option(word))));
  }

  return row;
}
