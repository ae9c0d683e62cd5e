// The reader's version of a notebook, kept in step with the page and with the browser's storage.
import { Cell } from "./cell.js";
import { element } from "./dom.js";
import { addedEntry, isAdded, merge, originalEntries } from "./edits.js";
import { TextCell } from "./text-cell.js";

/** @import { AnyCell, CellActions } from "./cell.js" */
/** @import { CellText } from "./dib.js" */
/** @import { Entry } from "./edits.js" */

const SUPERSEDED = "Your version of a cell that this site has changed since. Keep it or delete it.";

export class Cells {
  /** @type {Entry[]} */
  #entries = [];
  #edition;
  #actions;
  #end;
  /** @type {Map<string, AnyCell>} Deleted cells stay, so that they can come back. */
  #cells = new Map();

  /**
   * @param {CellText[]} edition The site's cells. The page has an element with data-cell for each.
   * @param {HTMLElement} end Stands after the last of them.
   * @param {CellActions} actions
   */
  constructor(edition, end, actions) {
    this.#edition = edition;
    this.#entries = originalEntries(edition);
    this.#actions = actions;
    this.#end = end;
    edition.forEach((text, position) => {
      const root = /** @type {HTMLElement} */ (document.querySelector(`main > [data-cell="${position}"]`));
      this.#make(this.#entries[position].key, root, text);
    });
  }

  /** The cells that the page shows, from the top. */
  get shown() {
    return this.#entries.filter(({ deleted }) => !deleted).map(({ key }) => this.#cellOf(key));
  }

  get code() {
    return this.shown.filter((cell) => cell instanceof Cell);
  }

  /**
   * The notebook as it stands, for storing or for undoing.
   * @returns {Entry[]}
   */
  get entries() {
    return this.#entries.map((entry) => {
      const cell = this.#cellOf(entry.key);
      const isEdited = cell.source !== cell.original;
      const verdict = isEdited && cell instanceof Cell ? cell.verdict : undefined;
      return { ...entry, source: isEdited ? cell.source : undefined, verdict };
    });
  }

  /** @returns {CellText[]} */
  get texts() {
    return this.shown.map((cell) => ({
      language: cell.language,
      source: cell.source,
      check: cell instanceof Cell ? cell.check : undefined,
    }));
  }

  /** @param {Entry[]} stored Changes to this edition or an earlier one; none gives the original. */
  restore(stored) {
    this.#arrange(merge(this.#edition, stored));
  }

  /**
   * @param {string} language
   * @param {AnyCell} [above] By default the new cell comes last.
   */
  add(language, above) {
    const entries = this.entries;
    const entry = addedEntry("", language);
    entries.splice(above ? this.#positionOf(above) + 1 : entries.length, 0, entry);
    this.#arrange(entries);
    return this.#cellOf(entry.key);
  }

  /** @param {AnyCell} cell */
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

  /** @param {string} key */
  #cellOf(key) {
    return /** @type {AnyCell} */ (this.#cells.get(key));
  }

  /** @param {AnyCell} cell */
  #positionOf(cell) {
    return this.#entries.findIndex(({ key }) => this.#cells.get(key) === cell);
  }

  /**
   * @param {string} key
   * @param {HTMLElement} root
   * @param {{ language: string, source?: string, check?: string }} text
   */
  #make(key, root, text) {
    const isText = text.language === "markdown";
    this.#cells.set(key, isText ? new TextCell(root, text.source, this.#actions) : new Cell(root, text, this.#actions));
  }

  /**
   * The site's own elements never move. From the bottom up, each added cell goes before what follows it.
   * @param {Entry[]} entries
   */
  #arrange(entries) {
    this.#entries = entries;
    let next = this.#end;
    for (const entry of entries.toReversed()) {
      next = isAdded(entry) ? this.#placeBefore(next, entry) : this.#cellOf(entry.key).element;
    }

    const shown = this.shown;
    for (const cell of this.#cells.values()) {
      cell.element.hidden = !shown.includes(cell);
    }
    for (const { key, source, verdict } of entries) {
      const cell = this.#cellOf(key);
      cell.source = source ?? cell.original ?? "";
      if (cell instanceof Cell) {
        cell.verdict = verdict;
      }
    }
  }

  /**
   * @param {HTMLElement} next
   * @param {Entry} entry
   */
  #placeBefore(next, { key, language, superseded }) {
    const known = this.#cells.get(key);
    const root = known?.element ?? blankCell(language);
    if (root.nextElementSibling !== next) {
      next.before(root);
    }
    if (!known) {
      this.#make(key, root, { language });
      root.prepend(superseded ? element("p", { className: "live-note" }, SUPERSEDED) : "");
    }
    return root;
  }
}

/** @param {string} language */
export function blankCell(language) {
  return language === "markdown" ? TextCell.blank() : Cell.blank();
}
