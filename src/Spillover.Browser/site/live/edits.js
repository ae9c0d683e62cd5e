// The reader's changes to a notebook, which outlast a reload and a new edition of the site.

/**
 * A cell in the reader's version. One of the site's cells has its original text in its key, so it is recognised
 * wherever a later edition puts it.
 * @typedef {object} Entry
 * @property {string} key
 * @property {string} language
 * @property {string} [source] The reader's text, if it is not the site's.
 * @property {boolean} [deleted]
 * @property {boolean} [superseded] An edit of a cell that the site has changed since.
 */

/**
 * The entries of a notebook without changes.
 * @param {import("./dib.js").CellText[]} cells
 * @returns {Entry[]}
 */
export function originalEntries(cells) {
  return cells.map(({ language, source }, position) => {
    const twinsAbove = cells.slice(0, position).filter((cell) => cell.source === source).length;
    return { key: `${twinsAbove}:${source}`, language };
  });
}

/**
 * Carries changes over to today's edition. A reader's cell that the edition lacks is never dropped: it goes before
 * the next cell that both have, and so after whatever took its place.
 * @param {Entry[]} edition
 * @param {Entry[]} stored
 */
export function merge(edition, stored) {
  const editionKeys = new Set(edition.map(({ key }) => key));
  /** @type {Map<string, Entry[]>} */
  const replacements = new Map();
  /** @type {Entry[]} */
  let homeless = [];
  for (const entry of stored) {
    if (editionKeys.has(entry.key)) {
      replacements.set(entry.key, [...homeless, entry]);
      homeless = [];
    } else if (entry.source !== undefined && !entry.deleted) {
      homeless.push(isAdded(entry) ? entry : { ...addedEntry(entry.source, entry.language), superseded: true });
    }
  }
  return [...edition.flatMap((entry) => replacements.get(entry.key) ?? [entry]), ...homeless];
}

/**
 * @param {string} source
 * @param {string} [language]
 * @returns {Entry}
 */
export function addedEntry(source, language = "csharp") {
  return { key: `added:${Math.random()}`, language, source };
}

/** @param {Entry} entry */
export function isAdded(entry) {
  return entry.key.startsWith("added:");
}

/** One notebook's place in the browser's storage. start.js looks under the same key. */
export class EditStore {
  #key;

  /** @param {string} notebook A name that no other notebook on this host has. */
  constructor(notebook) {
    this.#key = `spillover:edits:${notebook}`;
  }

  /** @returns {Entry[]} */
  load() {
    try {
      return JSON.parse(localStorage.getItem(this.#key) ?? "{}").cells ?? [];
    } catch {
      return [];
    }
  }

  /**
   * Returns false if the browser refuses.
   * @param {Entry[]} entries
   */
  save(entries) {
    try {
      if (entries.some((entry) => entry.source !== undefined || entry.deleted)) {
        localStorage.setItem(this.#key, JSON.stringify({ version: 1, cells: entries }));
      } else {
        localStorage.removeItem(this.#key);
      }
      return true;
    } catch {
      return false;
    }
  }

  /** @param {() => void} follow Called when another tab saves this notebook. */
  onChangeElsewhere(follow) {
    addEventListener("storage", (event) => {
      if (event.key === this.#key) {
        follow();
      }
    });
  }
}
