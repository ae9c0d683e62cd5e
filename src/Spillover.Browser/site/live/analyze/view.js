// What the page shows of an answer.
import { button, downloadLink, element, showHtml } from "../dom.js";
import { showStart } from "./choices.js";
import { parts } from "./parts.js";
import { showSeries } from "./series.js";

/**
 * @typedef {object} Answer
 * @property {import("./choices.js").Flags} start
 * @property {string[]} series
 * @property {string[]} notes
 * @property {string} readingHtml
 * @property {boolean} readingFailed
 * @property {string} reportHtml
 * @property {boolean} canBeBaseline
 * @property {string} command
 * @property {string} cell
 * @property {string | null} error
 */

/** @param {Answer} answer */
export function showAnswer(answer) {
  showError(answer.error);
  showStart(answer.start);
  showSeries(answer.series);
  parts.keep.disabled = !answer.canBeBaseline;
  parts.notes.replaceChildren(...answer.notes.map((note) => element("li", {}, note)));
  showHtml(parts.inspection, answer.readingHtml);
  showHtml(parts.report, answer.reportHtml);
  parts.report.classList.remove("stale");
  parts.reading.open ||= answer.readingFailed;
  parts.repeat.hidden = answer.error !== null;
  parts.command.textContent = answer.command;
  parts.cell.textContent = answer.cell;
}

/** The report and its downloads no longer match the choices. */
export function markStale() {
  parts.report.classList.add("stale");
  parts.keep.disabled = true;
  showDownloads([]);
}

/** @param {import("./choices.js").Flags | null} baseline */
export function showBaseline(baseline) {
  const given = Object.entries(baseline ?? {});
  const words = given.flatMap(([flag, values]) => values.map((value) => `${flag} ${value}`.trim()));
  parts.kept.hidden = baseline === null;
  parts.keptChoices.textContent = words.join(" ") || "no choice changed";
}

/** @param {string | null} message */
export function showError(message) {
  parts.error.hidden = message === null;
  parts.error.textContent = message;
}

/**
 * @param {string | null} doing Null when the work has ended.
 * @param {number} [share] How much is done, if that is known.
 */
export function showStatus(doing, share) {
  parts.status.hidden = doing === null;
  parts.doing.textContent = doing;
  parts.report.ariaBusy = String(doing !== null);
  if (share === undefined) {
    parts.loading.removeAttribute("value");
  } else {
    parts.loading.value = share;
  }
}

/**
 * @param {File[]} files
 * @param {string} [warning]
 */
export function showDownloads(files, warning) {
  parts.downloads.querySelectorAll("a").forEach((link) => URL.revokeObjectURL(link.href));
  parts.downloads.replaceChildren(...files.map(downloadLink), warning ? ` Warning: ${warning}` : "");
}

/**
 * @param {string[]} names
 * @param {(name: string) => void} remove
 */
export function showFiles(names, remove) {
  const items = names.map((name) => {
    const removal = button("Remove", () => remove(name));
    removal.ariaLabel = `Remove ${name}`;
    return element("li", {}, element("span", {}, name), removal);
  });
  parts.files.replaceChildren(...items);

  const none = names.length === 0;
  parts.welcome.hidden = !none;
  parts.choices.hidden = none;
  parts.reading.hidden = none;
  if (none) {
    showError(null);
    parts.repeat.hidden = true;
    parts.notes.replaceChildren();
    parts.report.replaceChildren();
  }
}
