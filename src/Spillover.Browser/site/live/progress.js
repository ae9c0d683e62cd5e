// What a student has done so far, on pages that have no editor yet.
import { element } from "./dom.js";
import { EditStore, merge, originalEntries, pagePath } from "./edits.js";
import { joinChecks, keptVerdict, showProgress } from "./exercises.js";

export function showOnIndex() {
  const show = () => {
    for (const place of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".progress"))) {
      const name = decodeURIComponent(place.dataset.page ?? "");
      showProgress(place, new EditStore(pagePath(name)).load());
    }
  };
  show();

  // The Back button may bring the page back as it was left.
  addEventListener("pageshow", show);
}

/** Lays each kept answer and its verdict over the empty one. */
export function showOnLesson() {
  const page = JSON.parse(document.getElementById("live-data")?.textContent ?? "");
  const cells = joinChecks(page.cells);
  const entries = merge(cells, new EditStore(pagePath(page.name)).load());
  showProgress(/** @type {HTMLElement} */ (document.querySelector(".progress")), entries);
  originalEntries(cells).forEach(({ key }, position) => {
    const entry = entries.find((other) => other.key === key);
    if (entry?.source !== undefined) {
      const code = element("div", { className: "code" }, element("pre", {}, entry.source));
      const kept = element("div", { className: "kept-answer" }, code, keptVerdict(entry));
      document.querySelector(`.exercise[data-cell="${position}"] > .code`)?.before(kept);
    }
  });
}
