// Runs cells in order, and knows which have run and which outputs still hold.
import { runtime } from "./ahead.js";
import { NotStarted, Stopped } from "./runtime.js";

/** @import { Cell } from "./cell.js" */
/** @typedef {{ cell: Cell, code: string, failed: boolean }} Run */

/**
 * What a session needs of its page.
 * @typedef {object} Surroundings
 * @property {() => Cell[]} cells
 * @property {(code: string) => string} filesFor Names the versions of the files that some code may read.
 * @property {(share: number) => void} onLoading
 * @property {() => void} onActivity
 * @property {(cell: Cell) => void} onRun
 */

const STOPPED = "Stopped. The cells below pass over this one, until you edit it or run it yourself.";
const CRASHED = "The runtime ended, and starts again with the next run. Look for an endless recursion.";

export class Session {
  runtime = runtime;
  #page;
  /** @type {Run[]} The cells from the top whose variables are alive. */
  #history = [];
  /** @type {Cell[]} */
  #queue = [];
  /** @type {Cell | undefined} */
  #running;
  /** @type {WeakMap<Cell, string>} The code with which a cell was stopped, or ended the runtime. */
  #endless = new WeakMap();
  #keepsGoing = false;

  /** @param {Surroundings} page */
  constructor(page) {
    this.#page = page;
    this.runtime.onLoading = page.onLoading;
    this.runtime.onOutput = (output) => this.#running?.outputs.add(output);
    window.spilloverState = (name, setting) => this.runtime.call("OnDemandStates.Compute", name, setting);
  }

  get isBusy() {
    return this.#queue.length > 0;
  }

  /**
   * Runs cells, each after those above it that have not run. An error ends the lot, unless it is in an exercise.
   * Returns true if the last was reached.
   * @param {Cell[]} cells
   */
  async run(cells) {
    const wasBusy = this.isBusy;
    this.#queue.push(...cells);
    this.refresh();
    if (wasBusy) {
      return false;
    }
    while (this.isBusy && (await this.#runDownTo(this.#queue[0]))) {
      this.#queue.shift();
    }
    const isComplete = !this.isBusy;
    this.#queue = [];
    this.refresh();
    return isComplete;
  }

  /** Runs every cell afresh, whichever fail, but none that had to be stopped. Returns false if it is cut short. */
  async runThrough() {
    this.forget();
    this.#keepsGoing = true;
    const isComplete = await this.run(this.#page.cells());
    this.#keepsGoing = false;
    return isComplete;
  }

  stop() {
    this.forget();
    this.runtime.stop();
  }

  /** Makes every cell run again when it is needed. */
  forget() {
    this.#history = [];
  }

  /**
   * The code and files on which a cell's outputs depend.
   * @param {Cell} cell
   */
  signature(cell) {
    const code = [...this.#above(cell), cell].map(({ source }) => source.trim()).join("\0");
    return code + this.#page.filesFor(code);
  }

  /** Shows on each cell whether it waits, runs or is out of date. */
  refresh() {
    for (const cell of this.#page.cells()) {
      const resting = this.#queue.includes(cell) ? "waiting" : "idle";
      cell.activity = cell === this.#running ? "running" : resting;
      cell.showState(this.signature(cell));
    }
    this.#page.onActivity();
  }

  /**
   * Puts one of the editor's questions to the compiler.
   * @param {Cell} cell
   * @param {string} method
   * @param {unknown[]} args
   * @returns {Promise<any[]>}
   */
  async ask(cell, method, args) {
    const failures = this.#history.filter(({ failed }) => failed);
    const above = this.#above(cell).filter((other) => !failures.some((run) => isRunOf(other, run)));
    try {
      const codes = above.map(({ code }) => code);
      return JSON.parse(await this.runtime.call(`Editor.${method}`, codes, cell.shownCode, ...args));
    } catch {
      return [];
    }
  }

  /** @param {Cell} cell */
  #above(cell) {
    const cells = this.#page.cells();
    return cells.slice(0, Math.max(0, cells.indexOf(cell))).filter(({ source }) => source.trim() !== "");
  }

  /**
   * A cell above that has already failed or been stopped as it stands is passed over, so that one wrong answer blocks
   * no other.
   * @param {Cell} target
   */
  async #runDownTo(target) {
    // The reader may edit, add or delete cells meanwhile, so the next step is found anew each time.
    while (this.#page.cells().includes(target)) {
      const above = this.#above(target);
      const firstNotRun = above.findIndex((cell, i) => !isRunOf(cell, this.#history[i]));
      const position = firstNotRun === -1 ? above.length : firstNotRun;
      const next = above[position] ?? target;
      this.#history = this.#history.slice(0, position);
      const isAskedFor = next === target && !this.#keepsGoing;
      const isPassedOver = this.#endless.get(next) === next.code && !isAskedFor;
      if (isPassedOver) {
        this.#history.push({ cell: next, code: next.code, failed: true });
      }
      const goesOn = isPassedOver || (await this.#execute(next));
      if (!goesOn || next === target) {
        return goesOn;
      }
    }
    return true;
  }

  /**
   * Returns true if the cells below are to run.
   * @param {Cell} cell
   */
  async #execute(cell) {
    const history = this.#history;
    const above = history.filter(({ failed }) => !failed).map(({ code }) => code);
    const { source, code, outputs } = cell;
    this.#endless.delete(cell);
    this.#running = cell;
    cell.shownFor = this.signature(cell);
    outputs.begin();
    this.refresh();
    try {
      /** @type {string | null} */
      const error = await this.runtime.call("Kernel.Run", above, code, cell.shownCode.length);
      outputs.addDownloads(await this.runtime.takeSaved());
      history.push({ cell, code, failed: error !== null });
      if (error !== null) {
        showFailure(cell, error);
      }
      cell.editor.markErrors();
      return error === null || this.#keepsGoing || cell.check !== undefined;
    } catch (error) {
      if (error instanceof NotStarted) {
        showFailure(cell, error.message);
        return false;
      }
      this.#endless.set(cell, code);
      if (error instanceof Stopped) {
        outputs.addMessage("text", STOPPED);
      } else {
        this.stop();
        outputs.addMessage("error", `${CRASHED}\n${/** @type {Error} */ (error).message.slice(0, 300)}`);
      }
      return false;
    } finally {
      outputs.end();
      this.#running = undefined;
      cell.noteVerdict(source);
      this.#page.onRun(cell);
    }
  }
}

/**
 * Whether a run was of this cell as it now stands.
 * @param {Cell} cell
 * @param {Run | undefined} run
 */
function isRunOf(cell, run) {
  return run?.cell === cell && run.code === cell.code;
}

/**
 * @param {Cell} cell
 * @param {string} error
 */
function showFailure(cell, error) {
  cell.outputs.addMessage("error", error);
  cell.unfold();
  cell.element.scrollIntoView({ block: "nearest" });
}
