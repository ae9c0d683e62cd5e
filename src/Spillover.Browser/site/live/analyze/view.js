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

/** Above an earlier report the table would only flash by, unless the wait is long. */
const PAUSE_BEFORE_FIRST_LOOK = 3000;

let firstLookTimer = 0;

/** @param {Answer} answer Has the results so far, which stand until the report comes. */
export function showFirstLook(answer) {
  const show = () => {
    showReading(answer);
    showHtml(parts.firstLook, answer.reportHtml);
  };
  showError(null);
  const isAlone = !parts.report.hasChildNodes();
  clearTimeout(firstLookTimer);
  firstLookTimer = setTimeout(show, isAlone || parts.firstLook.hasChildNodes() ? 0 : PAUSE_BEFORE_FIRST_LOOK);
}

function removeFirstLook() {
  clearTimeout(firstLookTimer);
  parts.firstLook.replaceChildren();
}

/** @param {string} html The progress of a step of the computation; empty once it has ended. */
export function showStep(html) {
  showHtml(parts.step, html);
}

/** @param {Answer} answer */
export function showAnswer(answer) {
  removeFirstLook();
  showError(answer.error);
  showReading(answer);
  parts.keep.disabled = !answer.canBeBaseline;
  showHtml(parts.report, answer.reportHtml);
  parts.report.classList.remove("stale");
  parts.reading.open ||= answer.readingFailed;
  parts.repeat.hidden = answer.error !== null;
  parts.command.textContent = answer.command;
  parts.cell.textContent = answer.cell;
}

/** @param {Answer} answer */
function showReading(answer) {
  showStart(answer.start);
  showSeries(answer.series);
  parts.notes.replaceChildren(...answer.notes.map((note) => element("li", {}, note)));
  showHtml(parts.inspection, answer.readingHtml);
}

/** The report and its downloads no longer match the choices. */
export function markStale() {
  removeFirstLook();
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
  parts.step.replaceChildren();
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
