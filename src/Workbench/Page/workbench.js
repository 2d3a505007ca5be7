// The page's start, its tabs and its shortcuts.
import { ask, attempt, byId } from "./common.js";
import { save, show } from "./files.js";
import { cancel, run, showRuns, showView } from "./runs.js";
import "./sweep.js";

const tabs = ["model", "run", "view", "sweep"].map((name) => byId(name + "-tab"));

/** @param {HTMLElement} chosen */
function select(chosen) {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls") ?? "").hidden = tab !== chosen;
  }

  return showView();
}

function runInSight() {
  if (byId("view-panel").hidden) {
    select(byId("run-tab"));
  }

  return run();
}

tabs.forEach((tab, k) => {
  tab.addEventListener("click", () => select(tab));
  tab.addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (step) {
      const next = tabs[(k + step + tabs.length) % tabs.length];
      select(next);
      next.focus();
    }
  });
});

byId("run").addEventListener("click", () => attempt(runInSight));
document.addEventListener("keydown", (event) => {
  const action = event.ctrlKey || event.metaKey ? { Enter: runInSight, s: save }[event.key] : undefined;
  if (action) {
    event.preventDefault();
    attempt(action);
  } else if (event.key === "Escape" && !document.querySelector("dialog[open]")) {
    attempt(cancel);
  }
});

select(tabs[0]);
attempt(async () => {
  await show(await ask("first"));
  await showRuns();
});
