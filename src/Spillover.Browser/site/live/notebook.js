// Turns a static page into a notebook that can be edited and run.
import { download } from "./assets.js";
import { Cells } from "./cells.js";
import { writeDib } from "./dib.js";
import { button, downloadLink, element } from "./dom.js";
import { acceptDrops, filePicker } from "./dropping.js";
import { addToHead, loadEditor } from "./editor.js";
import { EditStore, pagePath } from "./edits.js";
import { joinChecks, showProgress, splitChecks } from "./exercises.js";
import { ReaderFiles } from "./files.js";
import { HandIn } from "./hand-in.js";
import { BLANK_PAGE, isNotebook, openedNotebook, openNotebook, replacePage } from "./own-notebook.js";
import { Stopped } from "./runtime.js";
import { Session } from "./session.js";
import { linkTo, sharedInAddress, sharedWarning, toEntries, toSharedCells, toTexts } from "./sharing.js";
import { TextCell } from "./text-cell.js";
import { Toolbar } from "./toolbar.js";

/** @import { AnyCell, Cell } from "./cell.js" */
/** @import { DroppedFile } from "./dropping.js" */

/**
 * What the tool writes into a live page.
 * @typedef {object} PageData
 * @property {string} name
 * @property {import("./dib.js").CellText[]} cells
 * @property {string[]} paperFiles
 * @property {string[]} prices The site's price files, below live/prices.
 */

const READY = "Shift+Enter runs a cell, and Escape leaves it.";
const WHERE_KEPT =
  "Your edits are kept in this browser only, and Safari deletes them after seven days without a visit. "
  + "Before a break, use Download .dib; Open .dib brings them back.";
const NOT_KEPT = "This browser refuses to keep your edits. Use Download .dib before you leave.";

export async function start() {
  const page = JSON.parse(document.getElementById("live-data")?.textContent ?? "");
  const notebook = new LiveNotebook(page, await sharedInAddress());
  await notebook.start();
  return notebook;
}

export class LiveNotebook {
  #page;
  #shared;
  /** A notebook that is not the site's, from a file or a link. */
  #opened;
  #edition;
  /** @type {HTMLElement | undefined} */
  #progress;
  #end = /** @type {HTMLElement} */ (document.getElementById("live-data"));
  #toolbar = new Toolbar();
  /** Someone else's version has none, so that it can never take the place of the reader's own. */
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

  /**
   * @param {PageData} page
   * @param {import("./sharing.js").Shared | undefined} shared
   */
  constructor(page, shared) {
    this.#page = page;
    this.#shared = shared;
    const file = shared ? undefined : openedNotebook();
    this.#opened = shared?.name === undefined ? file : { name: shared.name, cells: toTexts(shared.cells) };

    // A link's own checks stay cells, where they can be read.
    const cells = this.#opened?.cells ?? page.cells;
    this.#edition = shared && this.#opened ? cells : joinChecks(cells);
    const path = pagePath(page.name);
    this.#store = shared ? undefined : new EditStore(file ? `${path}/${file.id}` : path);
    this.#session = new Session({
      cells: () => this.#loadedCells?.code ?? [],
      filesFor: (code) => this.#files.versionsFor(code),
      onLoading: (share) => this.#toolbar.showLoading(share),
      onActivity: () => this.#showActivity(),
      onRun: (cell) => this.#noteRun(cell),
    });
    this.#files = new ReaderFiles(this.#session.runtime, page.paperFiles, () => {
      this.#session.forget();
      this.#session.refresh();
    });
  }

  get #cells() {
    return /** @type {Cells} */ (this.#loadedCells);
  }

  get #name() {
    return this.#opened?.name ?? `${this.#page.name}.dib`;
  }

  async start() {
    const starting = this.#startRuntime();
    const style = element("link", { rel: "stylesheet", href: new URL("live.css", import.meta.url).href });
    const [prices] = await Promise.all([this.#fetchPrices(), loadEditor(), addToHead(style)]);
    this.#makeCells();
    this.#loadEdits();
    this.#store?.onChangeElsewhere(() => this.#loadEdits());
    await this.#files.load(prices);
    this.#showKeptVerdicts();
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
      replacePage(this.#edition, this.#end);
    }
    this.#loadedCells = new Cells(this.#edition, this.#end, {
      change: () => this.#noteEdit(),
      run: (cell) => this.#session.run([cell]),
      runAndAdvance: (cell) => this.#runAndAdvance(cell),
      addBelow: (cell, language) => this.#add(language, cell),
      remove: (cell) => this.#remove(cell),
      reset: (cell) => this.#resetCell(cell),
      ask: (cell, method, args) => this.#session.ask(cell, method, args),
      format: (markdown) => this.#session.runtime.call("Kernel.Markdown", markdown),
    });

    // The reader's edits and files are not loaded yet, so these are the signatures of the saved outputs.
    for (const cell of this.#cells.code) {
      cell.shownFor = this.#session.signature(cell);
      this.#savedFor.set(cell, cell.shownFor);
    }
    if (this.#opened) {
      this.#cells.code.forEach((cell) => cell.offerCheck());
    }
    const addCode = button("Add a cell at the end", () => this.#add("csharp"));
    const addText = button("Add text at the end", () => this.#add("markdown"));
    this.#end.after(element("p", { className: "live-buttons" }, addCode, addText));
  }

  #activateToolbar() {
    const fail = (/** @type {Error} */ error) => this.#toolbar.say(error.message);
    const receive = (/** @type {DroppedFile[]} */ files) => this.receive(files).catch(fail);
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
      share: () => this.#share(),
      reset: () => this.#reset(),
    };
    const notice = this.#shared ? sharedWarning() : element("p", { className: "live-where" }, WHERE_KEPT);
    this.#toolbar.activate(actions, [notice, this.#files.element, pricePicker, notebookPicker]);
    if (this.#shared) {
      this.#revealCode();
    } else {
      this.#offerHandIn();
    }
    this.#session.refresh();
  }

  #offerHandIn() {
    const exercises = this.#edition.filter(({ check }) => check !== undefined).length;
    if (exercises > 0) {
      const handIn = new HandIn(this.#name.replace(/\.dib$/i, ""), this.#cells, this.#session, this.#toolbar);
      this.#progress = this.#toolbar.offerHandIn(() => handIn.start(), exercises);
    }
  }

  /** None of someone else's code may run unseen. */
  #revealCode() {
    document.getElementById("hide-code")?.closest("label")?.remove();
    for (const cell of this.#cells.code.filter(({ source, original }) => source !== original)) {
      cell.unfold();
    }
  }

  #loadEdits() {
    const isSharedEdit = this.#shared && !this.#opened;
    const entries = isSharedEdit ? toEntries(this.#shared?.cells ?? [], this.#edition) : this.#store?.load();
    this.#change(() => this.#restore(entries ?? []), false);
  }

  /** @param {import("./edits.js").Entry[]} entries */
  #restore(entries) {
    this.#cells.restore(entries);
    this.#showKeptVerdicts();
  }

  #showKeptVerdicts() {
    for (const cell of this.#store ? this.#cells.code : []) {
      if (cell.showKeptVerdict()) {
        cell.shownFor = this.#session.signature(cell);
      }
    }
  }

  /** @param {Cell} cell */
  #noteRun(cell) {
    if (cell.check !== undefined) {
      this.#store?.save(this.#cells.entries);
    }
  }

  #showActivity() {
    this.#toolbar.showBusy(this.#session.isBusy);
    if (this.#progress) {
      showProgress(this.#progress, this.#cells.entries);
    }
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
    this.#toolbar.say(message, button("Undo", () => this.#change(() => this.#restore(before))));
  }

  /** Also withdraws an offer to undo, which would now take this edit back too. */
  #save() {
    const isKept = this.#store?.save(this.#cells.entries) ?? true;
    this.#toolbar.say(isKept ? READY : NOT_KEPT);
  }

  /**
   * An exercise keeps the focus, since its verdict is to be read and the next question stands between.
   * @param {Cell} cell
   */
  #runAndAdvance(cell) {
    this.#session.run([cell]);
    if (cell.check !== undefined) {
      return;
    }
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

  /**
   * @param {string} language
   * @param {AnyCell} [above]
   */
  #add(language, above) {
    const cell = this.#change(() => this.#cells.add(language, above));
    if (cell instanceof TextCell) {
      cell.edit();
    } else {
      this.#showCode();
      cell.focus();
    }
    cell.element.scrollIntoView({ block: "nearest" });
  }

  #showCode() {
    /** @type {HTMLElement | null} */ (document.querySelector("#hide-code:checked"))?.click();
  }

  /** @param {AnyCell} cell */
  #remove(cell) {
    const position = this.#cells.shown.indexOf(cell);
    this.#changeWithUndo("The cell was deleted.", () => this.#cells.remove(cell));
    (this.#cells.shown[position] ?? this.#cells.shown.at(-1))?.focus();
  }

  /** @param {AnyCell} cell */
  #resetCell(cell) {
    this.#changeWithUndo("The cell has its original text again.", () => {
      cell.source = cell.original ?? "";
    });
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
    downloadLink(new File([writeDib(splitChecks(this.#cells.texts))], this.#name)).click();
  }

  async #share() {
    const link = this.#opened
      ? await linkTo(BLANK_PAGE.href, { name: this.#name, cells: splitChecks(this.#cells.texts) })
      : await linkTo(location.origin + location.pathname, { cells: toSharedCells(this.#cells.entries) });
    const field = element("input", { id: "live-link", value: link, readOnly: true, ariaLabel: "Link" });
    const isCopied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
    const verb = isCopied ? "Copied" : "Copy";
    this.#toolbar.say(`${verb} this link. It holds your edits and answers, but no file:`, field);
    field.select();
  }

  /** @param {DroppedFile[]} files */
  async receive(files) {
    const notebook = files.find(isNotebook);
    const data = files.filter((file) => file !== notebook);
    if (data.length > 0) {
      this.#toolbar.say(await this.#files.add(data));
    }
    if (notebook) {
      openNotebook(notebook);
    }
  }
}
