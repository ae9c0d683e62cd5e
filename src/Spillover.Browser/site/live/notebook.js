// Turns a static page into a notebook that can be edited and run.
import { download } from "./assets.js";
import { Cells } from "./cells.js";
import { writeDib } from "./dib.js";
import { button, downloadLink, element } from "./dom.js";
import { acceptDrops, filePicker } from "./dropping.js";
import { addToHead, loadEditor } from "./editor.js";
import { EditStore } from "./edits.js";
import { ReaderFiles } from "./files.js";
import { openedNotebook, openNotebook, replacePage } from "./own-notebook.js";
import { Stopped } from "./runtime.js";
import { Session } from "./session.js";
import { Toolbar } from "./toolbar.js";

/** @import { Cell } from "./cell.js" */
/** @import { DroppedFile } from "./dropping.js" */

/**
 * What the tool writes into a live page.
 * @typedef {object} PageData
 * @property {string} name
 * @property {import("./dib.js").CellText[]} cells
 * @property {string[]} paperFiles
 * @property {string[]} prices The site's price files, below live/prices.
 */

const READY = "Shift+Enter runs a cell, and Escape leaves it. Your edits are kept in this browser.";
const NOT_KEPT = "This browser refuses to keep your edits. Use Download .dib before you leave.";

export async function start() {
  const page = JSON.parse(document.getElementById("live-data")?.textContent ?? "");
  await new LiveNotebook(page).start();
}

class LiveNotebook {
  #page;
  #opened = openedNotebook();
  #end = /** @type {HTMLElement} */ (document.getElementById("live-data"));
  #toolbar = new Toolbar();
  #store;
  /** @type {Session} */
  #session;
  /** @type {ReaderFiles} */
  #files;
  /** @type {Cells | undefined} */
  #loadedCells;
  /** False while the page sets the cells' texts itself. */
  #followsEdits = false;
  /** @type {Map<Cell, string>} The signatures of the saved outputs. */
  #savedFor = new Map();

  /** @param {PageData} page */
  constructor(page) {
    this.#page = page;
    const path = new URL(encodeURIComponent(page.name), location.href).pathname;
    this.#store = new EditStore(this.#opened ? `${path}/${this.#opened.id}` : path);
    this.#session = new Session({
      cells: () => this.#loadedCells?.code ?? [],
      filesFor: (code) => this.#files.versionsFor(code),
      onLoading: (share) => this.#toolbar.showLoading(share),
      onActivity: () => this.#showActivity(),
    });
    this.#files = new ReaderFiles(this.#session.runtime, page.paperFiles, () => {
      this.#session.forget();
      this.#session.refresh();
    });
  }

  get #cells() {
    return /** @type {Cells} */ (this.#loadedCells);
  }

  async start() {
    const starting = this.#startRuntime();
    const style = element("link", { rel: "stylesheet", href: new URL("live.css", import.meta.url).href });
    const [prices] = await Promise.all([this.#fetchPrices(), loadEditor(), addToHead(style)]);
    this.#makeCells();
    this.#loadEdits();
    this.#store.onChangeElsewhere(() => this.#loadEdits());
    await this.#files.load(prices);
    this.#activateToolbar();
    const failure = await starting;
    this.#toolbar.endLoading();
    this.#toolbar.say(failure ?? READY);
  }

  /** Returns what went wrong, if anything did. */
  async #startRuntime() {
    const { runtime } = this.#session;
    try {
      await runtime.start();
      if (!this.#session.isBusy) {
        runtime.call("Kernel.WarmUp").catch(() => {});
      }
      return undefined;
    } catch (error) {
      return error instanceof Stopped ? undefined : /** @type {Error} */ (error).message;
    }
  }

  #fetchPrices() {
    const files = this.#page.prices.map(async (name) => {
      const url = new URL(`prices/${name.split("/").map(encodeURIComponent).join("/")}`, import.meta.url);
      const response = await download(url.href, { cache: "no-cache" });
      return { name, content: new Uint8Array(await response.arrayBuffer()) };
    });
    return Promise.all(files);
  }

  #makeCells() {
    if (this.#opened) {
      document.title = this.#opened.name;
      replacePage(this.#opened.cells, this.#end, this.#session.runtime);
    }
    this.#loadedCells = new Cells(this.#opened?.cells ?? this.#page.cells, this.#end, {
      change: () => this.#noteEdit(),
      run: (cell) => this.#session.run([cell]),
      runAndAdvance: (cell) => this.#runAndAdvance(cell),
      addBelow: (cell) => this.#add(cell),
      remove: (cell) => this.#remove(cell),
      reset: (cell) => this.#resetCell(cell),
      ask: (cell, method, args) => this.#session.ask(cell, method, args),
    });

    // The reader's edits and files are not loaded yet, so these are the signatures of the saved outputs.
    for (const cell of this.#cells.code) {
      cell.shownFor = this.#session.signature(cell);
      this.#savedFor.set(cell, cell.shownFor);
    }
    this.#end.after(element("p", { className: "live-buttons" }, button("Add a cell at the end", () => this.#add())));
  }

  #activateToolbar() {
    const fail = (/** @type {Error} */ error) => this.#toolbar.say(error.message);
    const receive = (/** @type {DroppedFile[]} */ files) => this.#receive(files).catch(fail);
    const open = async (/** @type {DroppedFile[]} */ files) => files.forEach(openNotebook);
    const pricePicker = filePicker({ id: "live-files", multiple: true }, receive, fail);
    const notebookPicker = filePicker({ id: "live-open", accept: ".dib" }, (files) => open(files).catch(fail), fail);
    acceptDrops(receive, fail);
    const actions = {
      runAll: () => this.#session.run(this.#cells.code),
      stop: () => this.#stop(),
      addFiles: () => pricePicker.click(),
      download: () => this.#download(),
      open: () => notebookPicker.click(),
      reset: () => this.#reset(),
    };
    this.#toolbar.activate(actions, [this.#files.element, pricePicker, notebookPicker]);
    this.#session.refresh();
  }

  #loadEdits() {
    this.#change(() => this.#cells.restore(this.#store.load()), false);
  }

  #showActivity() {
    this.#toolbar.showBusy(this.#session.isBusy);
    const simulatedMark = /** @type {HTMLElement | null} */ (document.querySelector("nav mark"));
    if (simulatedMark) {
      const isRerun = this.#files.hasPaperPrices && !document.querySelector(".cell.stale:not([hidden])");
      simulatedMark.style.visibility = isRerun ? "hidden" : "";
    }
  }

  #noteEdit() {
    if (this.#followsEdits) {
      this.#save();
      this.#session.refresh();
    }
  }

  /**
   * Makes a change to several cells as one edit.
   * @template T
   * @param {() => T} change
   * @param {boolean} [saves]
   */
  #change(change, saves = true) {
    this.#followsEdits = false;
    const result = change();
    this.#followsEdits = true;
    if (saves) {
      this.#save();
    }
    this.#session.refresh();
    return result;
  }

  /**
   * @param {string} message
   * @param {() => void} change
   */
  #changeWithUndo(message, change) {
    const before = this.#cells.entries;
    this.#change(change);
    this.#toolbar.say(message, () => this.#change(() => this.#cells.restore(before)));
  }

  /** Also withdraws an offer to undo, which would now take this edit back too. */
  #save() {
    const isKept = this.#store.save(this.#cells.entries);
    this.#toolbar.say(isKept ? READY : NOT_KEPT);
  }

  /** @param {Cell} cell */
  #runAndAdvance(cell) {
    this.#session.run([cell]);
    const below = this.#cells.code.slice(this.#cells.code.indexOf(cell) + 1);
    const next = below.find((other) => !other.isFolded);
    next?.focus();
    next?.element.querySelector(".live-editor")?.scrollIntoView({ block: "nearest" });
  }

  #stop() {
    if (this.#session.isBusy) {
      this.#session.stop();
      this.#startRuntime();
    }
  }

  /** @param {Cell} [above] */
  #add(above) {
    const cell = this.#change(() => this.#cells.add(above));
    cell.focus();
    cell.element.scrollIntoView({ block: "nearest" });
  }

  /** @param {Cell} cell */
  #remove(cell) {
    const position = this.#cells.code.indexOf(cell);
    this.#changeWithUndo("The cell was deleted.", () => this.#cells.remove(cell));
    (this.#cells.code[position] ?? this.#cells.code.at(-1))?.focus();
  }

  /** @param {Cell} cell */
  #resetCell(cell) {
    cell.editor.text = cell.original ?? "";
    cell.focus();
  }

  #reset() {
    this.#stop();
    this.#session.forget();
    this.#changeWithUndo("This is the original again.", () => {
      this.#cells.restore([]);
      for (const [cell, signature] of this.#savedFor) {
        cell.outputs.showSaved();
        cell.shownFor = signature;
      }
    });
  }

  #download() {
    const name = this.#opened?.name ?? `${this.#page.name}.dib`;
    downloadLink(new File([writeDib(this.#cells.texts)], name)).click();
  }

  /** @param {DroppedFile[]} files */
  async #receive(files) {
    const notebook = files.find(({ name }) => /^[^/]*\.dib$/i.test(name));
    const data = files.filter((file) => file !== notebook);
    if (data.length > 0) {
      this.#toolbar.say(await this.#files.add(data));
    }
    if (notebook) {
      openNotebook(notebook);
    }
  }
}
