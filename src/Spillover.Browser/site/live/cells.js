// The reader's version of a notebook, kept in step with the page and with the browser's storage.
import { Cell } from "./cell.js";
import { element } from "./dom.js";
import { addedEntry, isAdded, merge, originalEntries } from "./edits.js";

/** @import { CellActions } from "./cell.js" */
/** @import { CellText } from "./dib.js" */
/** @import { Entry } from "./edits.js" */

const SUPERSEDED = "Your version of a cell that this site has changed since. Keep it or delete it.";

export class Cells {
  /** @type {Entry[]} */
  #entries = [];
  #edition;
  #actions;
  #end;
  /** @type {Map<string, Cell>} Deleted cells stay, so that they can come back. */
  #cells = new Map();
  /** @type {Map<string, { anchor: HTMLElement, source: string }>} */
  #originals = new Map();

  /**
   * @param {CellText[]} edition The site's cells. The page has an element with data-cell for each.
   * @param {HTMLElement} end Stands after the last of them.
   * @param {CellActions} actions
   */
  constructor(edition, end, actions) {
    this.#edition = originalEntries(edition);
    this.#entries = this.#edition;
    this.#actions = actions;
    this.#end = end;
    edition.forEach(({ language, source }, position) => {
      const { key } = this.#edition[position];
      const anchor = /** @type {HTMLElement} */ (document.querySelector(`main > [data-cell="${position}"]`));
      this.#originals.set(key, { anchor, source });
      if (language !== "markdown") {
        this.#cells.set(key, new Cell(anchor, language, source, actions));
      }
    });
  }

  /** The code cells that the page shows, from the top. */
  get code() {
    return this.#entries.filter(({ deleted }) => !deleted).flatMap(({ key }) => this.#cells.get(key) ?? []);
  }

  /**
   * The notebook as it stands, for storing or for undoing.
   * @returns {Entry[]}
   */
  get entries() {
    return this.#entries.map((entry) => {
      const cell = this.#cells.get(entry.key);
      return { ...entry, source: cell?.source === cell?.original ? undefined : cell?.source };
    });
  }

  /** @returns {CellText[]} */
  get texts() {
    const shown = this.entries.filter(({ deleted }) => !deleted);
    return shown.map(({ key, language, source }) => ({
      language,
      source: source ?? this.#originals.get(key)?.source ?? "",
    }));
  }

  /** @param {Entry[]} stored Changes to this edition or an earlier one; none gives the original. */
  restore(stored) {
    this.#arrange(merge(this.#edition, stored));
  }

  /** @param {Cell} [above] By default the new cell comes last. */
  add(above) {
    const entries = this.entries;
    const entry = addedEntry("");
    entries.splice(above ? this.#positionOf(above) + 1 : entries.length, 0, entry);
    this.#arrange(entries);
    return /** @type {Cell} */ (this.#cells.get(entry.key));
  }

  /** @param {Cell} cell */
  remove(cell) {
    const entries = this.entries;
    const position = this.#positionOf(cell);
    if (isAdded(entries[position])) {
      entries.splice(position, 1);
    } else {
      entries[position].deleted = true;
    }
    this.#arrange(entries);
  }

  /** @param {Cell} cell */
  #positionOf(cell) {
    return this.#entries.findIndex(({ key }) => this.#cells.get(key) === cell);
  }

  /**
   * The site's own elements never move. From the bottom up, each added cell goes before what follows it.
   * @param {Entry[]} entries
   */
  #arrange(entries) {
    this.#entries = entries;
    let next = this.#end;
    for (const entry of entries.toReversed()) {
      next = this.#originals.get(entry.key)?.anchor ?? this.#placeBefore(next, entry);
    }

    const shown = this.code;
    for (const cell of this.#cells.values()) {
      cell.element.hidden = !shown.includes(cell);
    }
    for (const { key, source } of entries) {
      const cell = this.#cells.get(key);
      if (cell) {
        cell.editor.text = source ?? cell.original ?? "";
      }
    }
  }

  /**
   * @param {HTMLElement} next
   * @param {Entry} entry
   */
  #placeBefore(next, { key, language, superseded }) {
    const known = this.#cells.get(key);
    const root = known?.element ?? Cell.blank();
    if (root.nextElementSibling !== next) {
      next.before(root);
    }
    if (!known) {
      this.#cells.set(key, new Cell(root, language, undefined, this.#actions));
      root.prepend(superseded ? element("p", { className: "live-note" }, SUPERSEDED) : "");
    }
    return root;
  }
}
