// A code cell: its editor, its buttons and its outputs.
import { button, element } from "./dom.js";
import { CellEditor } from "./editor.js";
import { keptVerdict } from "./exercises.js";
import { Outputs } from "./outputs.js";

/** @import { Verdict } from "./exercises.js" */
/** @typedef {Cell | import("./text-cell.js").TextCell} AnyCell */

/**
 * What a cell asks of its notebook.
 * @typedef {object} CellActions
 * @property {() => void} change
 * @property {(cell: Cell) => void} run
 * @property {(cell: Cell) => void} runAndAdvance
 * @property {(cell: AnyCell, language: string) => void} addBelow
 * @property {(cell: AnyCell) => void} remove
 * @property {(cell: AnyCell) => void} reset
 * @property {(cell: Cell, method: string, args: unknown[]) => Promise<any[]>} ask
 * @property {(markdown: string) => Promise<string>} format
 */

/** @typedef {"idle" | "waiting" | "running"} Activity */

const LABELS = { waiting: "Waiting", running: "Running…" };
const SETS_ANSWER = /\banswer\s*=/;

/**
 * @param {AnyCell} cell
 * @param {CellActions} actions
 */
export function neighbourButtons(cell, actions) {
  return [
    button("Add cell", () => actions.addBelow(cell, "csharp"), "Add a cell of code below this one"),
    button("Add text", () => actions.addBelow(cell, "markdown"), "Add a text below this cell"),
    button("Delete", () => actions.remove(cell), "Delete this cell"),
  ];
}

export class Cell {
  element;
  language;
  /** The site's text; undefined in a cell that the reader added. */
  original;
  /** An exercise's check, which runs unseen after the reader's text. */
  check;
  /** @type {Verdict | undefined} */
  verdict;
  outputs;
  editor;
  /** @type {Activity} */
  activity = "idle";
  /** The code and files from which the outputs came. */
  shownFor = "";
  #state = element("span", { className: "live-state" });
  #runButton;
  #resetButton;

  /**
   * @param {HTMLElement} root Holds a .code and an .outputs element, as a static page's cell does.
   * @param {{ language: string, source?: string, check?: string }} text
   * @param {CellActions} actions
   */
  constructor(root, { language, source: original, check }, actions) {
    this.element = root;
    this.language = language;
    this.original = original;
    this.check = check;
    root.classList.toggle("exercise", check !== undefined);
    root.querySelector(".kept-answer")?.remove();
    this.outputs = new Outputs(/** @type {HTMLElement} */ (root.querySelector(".outputs")));

    this.#runButton = button("Run", () => actions.run(this), "Shift+Enter");
    this.#resetButton = button("Reset cell", () => actions.reset(this), "Go back to this cell's original text");
    const tools = element(
      "div",
      { className: "live-tools" },
      this.#runButton,
      this.#state,
      this.#resetButton,
      ...neighbourButtons(this, actions),
    );
    const place = element("div", { className: "live-editor" });
    root.querySelector(".code")?.replaceWith(place, tools);
    const ask = (/** @type {string} */ method, /** @type {unknown[]} */ ...args) => actions.ask(this, method, args);
    this.editor = new CellEditor(place, { language, source: original ?? "" }, ask, {
      change: () => actions.change(),
      run: () => actions.run(this),
      runAndAdvance: () => actions.runAndAdvance(this),
      leave: () => this.#runButton.focus(),
    });
  }

  /** An empty element of the shape that a static page gives a cell. */
  static blank() {
    const parts = [element("div", { className: "code" }), element("div", { className: "outputs" })];
    return element("div", { className: "cell" }, ...parts);
  }

  get source() {
    return this.editor.text;
  }

  set source(text) {
    this.editor.text = text;
  }

  /** The text for the compiler, which knows only C# and has to be told if this is something else. */
  get shownCode() {
    return this.language === "csharp" ? this.source : `#!${this.language}`;
  }

  /** All that runs. */
  get code() {
    if (this.check === undefined) {
      return this.shownCode;
    }

    // Without an answer in this cell, the check would take the answer to the exercise before.
    const hasLostAnswer = SETS_ANSWER.test(this.original ?? "") && !SETS_ANSWER.test(this.source);
    return `${this.source}\n#!csharp\n${hasLostAnswer ? "double answer = double.NaN;" : ""}\n${this.check}`;
  }

  /**
   * Notes what an exercise's outputs now say.
   * @param {string} source The text that ran.
   */
  noteVerdict(source) {
    const verdict = this.check === undefined ? undefined : this.outputs.verdict;
    this.verdict = verdict && { ...verdict, source };
  }

  /** Shows the verdict of an earlier visit in place of the site's "Not answered yet". Returns true if it does. */
  showKeptVerdict() {
    const isKept = this.check !== undefined && this.source !== this.original && !this.outputs.areFromRun;
    if (isKept) {
      this.outputs.showInstead(keptVerdict(this));
    }
    return isKept;
  }

  get isFolded() {
    return this.element.querySelector("details.plumbing:not([open])") !== null;
  }

  /** The check of a file that the reader opened is not the site's, and so must be open to reading. */
  offerCheck() {
    if (this.check !== undefined) {
      const code = element("div", { className: "code" }, element("pre", {}, this.check));
      this.element.append(element("details", {}, element("summary", {}, "The check, with its hints"), code));
    }
  }

  unfold() {
    this.element.querySelector("details.plumbing")?.setAttribute("open", "");
  }

  focus() {
    this.unfold();
    this.editor.focus();
  }

  /** @param {string} signature The code and files from which a run would now start. */
  showState(signature) {
    const isStale = signature !== this.shownFor && !this.outputs.isEmpty;
    this.element.classList.toggle("stale", isStale);
    this.element.dataset.activity = this.activity;
    const idleLabel = isStale ? "Out of date: run again" : "";
    this.#state.textContent = this.activity === "idle" ? idleLabel : LABELS[this.activity];
    this.#resetButton.hidden = this.original === undefined || this.original === this.source;
  }
}
