// A code cell: its editor, its buttons and its outputs.
import { button, element } from "./dom.js";
import { CellEditor } from "./editor.js";
import { Outputs } from "./outputs.js";

/**
 * What a cell asks of its notebook.
 * @typedef {object} CellActions
 * @property {(cell: Cell) => void} change
 * @property {(cell: Cell) => void} run
 * @property {(cell: Cell) => void} runAndAdvance
 * @property {(cell: Cell) => void} addBelow
 * @property {(cell: Cell) => void} remove
 * @property {(cell: Cell) => void} reset
 * @property {(cell: Cell, method: string, args: unknown[]) => Promise<any[]>} ask
 */

/** @typedef {"idle" | "waiting" | "running"} Activity */

const LABELS = { waiting: "Waiting", running: "Running…" };

export class Cell {
  element;
  language;
  /** The site's text; undefined in a cell that the reader added. */
  original;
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
   * @param {string} language
   * @param {string | undefined} original
   * @param {CellActions} actions
   */
  constructor(root, language, original, actions) {
    this.element = root;
    this.language = language;
    this.original = original;
    this.outputs = new Outputs(/** @type {HTMLElement} */ (root.querySelector(".outputs")));

    this.#runButton = button("Run", () => actions.run(this), "Shift+Enter");
    this.#resetButton = button("Reset cell", () => actions.reset(this), "Go back to this cell's original text");
    const tools = element(
      "div",
      { className: "live-tools" },
      this.#runButton,
      this.#state,
      this.#resetButton,
      button("Add cell", () => actions.addBelow(this), "Add a cell below this one"),
      button("Delete", () => actions.remove(this), "Delete this cell"),
    );
    const place = element("div", { className: "live-editor" });
    root.querySelector(".code")?.replaceWith(place, tools);
    const ask = (/** @type {string} */ method, /** @type {unknown[]} */ ...args) => actions.ask(this, method, args);
    this.editor = new CellEditor(place, { language, source: original ?? "" }, ask, {
      change: () => actions.change(this),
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

  /** The text for the kernel, which knows only C# and has to be told if this is something else. */
  get code() {
    return this.language === "csharp" ? this.source : `#!${this.language}`;
  }

  get isFolded() {
    return this.element.querySelector("details.plumbing:not([open])") !== null;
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
