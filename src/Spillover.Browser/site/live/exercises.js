// A lesson's exercises. In a file each is two cells, the answer and its check; on a page it is one.
import { element } from "./dom.js";

/** @import { CellText } from "./dib.js" */
/** @import { Entry } from "./edits.js" */

/**
 * What a check last said, and of which text.
 * @typedef {{ kind: string, text: string, source: string }} Verdict
 */

/** As the tool's CheckCell writes it. */
const CHECK_HEADING = /^\/\/ Check of exercise \d{1,4}\..*\n?/;

const NOT_CHECKED = { kind: "open", text: "Your answer is kept, and has not been checked yet. Run the cell." };

/**
 * @param {CellText[]} cells
 * @returns {CellText[]}
 */
export function joinChecks(cells) {
  const hasHeading = (/** @type {CellText} */ cell) => cell.language !== "markdown" && CHECK_HEADING.test(cell.source);
  const canAnswer = cells.map((cell) => cell.language === "csharp" && !hasHeading(cell));
  const isCheck = cells.map((cell, i) => hasHeading(cell) && canAnswer[i - 1]);
  const joined = cells.map((cell, i) => (isCheck[i + 1] ? { ...cell, check: cells[i + 1].source } : cell));
  return joined.filter((cell, i) => !isCheck[i]);
}

/**
 * @param {CellText[]} cells
 * @returns {CellText[]}
 */
export function splitChecks(cells) {
  return cells.flatMap(({ language, source, check }) => {
    const texts = check === undefined ? [source] : [source, check];
    return texts.map((text) => ({ language, source: text }));
  });
}

/**
 * A cell as its author wrote it, by which stored edits know it.
 * @param {CellText} cell
 */
export function wholeText({ source, check }) {
  return check === undefined ? source : `${source}\n${check.replace(CHECK_HEADING, "")}`;
}

/**
 * Stands under an answer from an earlier visit.
 * @param {{ source?: string, verdict?: Verdict }} answer
 */
export function keptVerdict(answer) {
  const { kind, text } = verdictOn(answer) ?? NOT_CHECKED;
  return element("div", { className: "sp" }, element("p", { className: `sp-callout sp-${kind}` }, text));
}

/**
 * @param {HTMLElement} place Has the number of exercises in data-exercises.
 * @param {Entry[]} entries
 */
export function showProgress(place, entries) {
  const total = Number(place.dataset.exercises);
  const right = entries.filter((entry) => !entry.deleted && verdictOn(entry)?.kind === "right");
  const done = Math.min(right.length, total);
  place.textContent = `${done} of ${total} ${total === 1 ? "exercise" : "exercises"} done`;
  place.classList.toggle("complete", done === total);
}

/**
 * A verdict holds only for the text that was checked.
 * @param {{ source?: string, verdict?: Verdict }} answer
 */
function verdictOn({ source, verdict }) {
  return verdict?.source.trim() === source?.trim() ? verdict : undefined;
}
