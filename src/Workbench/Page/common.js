// Requests to the server, and elements of the page. Markup comes only from the server, which has escaped the user's text in it.

export class Refusal extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @template T @param {string} route @param {object} [request] @returns {Promise<T>} */
export async function ask(route, request = {}) {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) };
  const response = await fetch("api/" + route, options).catch(() => {
    throw new Refusal(0, "femplate serve does not answer. Start it again on the same port, or copy your text from here.");
  });
  const answer = await response.json();
  if (!response.ok) {
    throw new Refusal(response.status, answer.error);
  }

  return answer;
}

/** Typed as an input, which has all that the page's elements are asked for. @param {string} id */
export function byId(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Partial<HTMLElementTagNameMap[Tag]>} [properties] @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} text @param {() => unknown} action */
export function button(text, action) {
  return make("button", { type: "button", onclick: () => attempt(action) }, text);
}

/**
 * Gives a parent these children. Those that it has already are not moved, so they keep the focus.
 * @param {Element} parent @param {Element[]} children
 */
export function arrange(parent, children) {
  [...parent.children].filter((child) => !children.includes(child)).forEach((child) => child.remove());
  children.forEach((child, k) => parent.children[k] === child || parent.insertBefore(child, parent.children[k] ?? null));
}

/** An empty text takes the notice away. @param {string} text */
export function notify(text) {
  byId("notice").textContent = text;
  byId("notice").hidden = !text;
}

/** Does what the user has asked for, or says why not. @param {() => unknown} action */
export async function attempt(action) {
  notify("");
  try {
    await action();
  } catch (error) {
    notify(error instanceof Error ? error.message : String(error));
  }
}

/**
 * Asks for a job's progress until it has ended.
 * @template {{ isRunning: boolean }} Progress
 * @param {() => object} request @param {(progress: Progress) => void} show
 */
export async function follow(request, show) {
  const [FIRST_PAUSE, LONGEST_PAUSE, GROWTH] = [40, 500, 1.1];
  for (let pause = FIRST_PAUSE; ; pause = Math.min(LONGEST_PAUSE, GROWTH * pause)) {
    await new Promise((resolve) => setTimeout(resolve, pause));

    /** @type {Progress} */
    const progress = await ask("progress", request());
    show(progress);
    if (!progress.isRunning) {
      return;
    }
  }
}
