// The reader's changes to a notebook, which outlast a reload and a new edition of the site.
import { wholeText } from "./exercises.js";

/** @import { CellText } from "./dib.js" */

/**
 * A cell in the reader's version. One of the site's cells has its original text in its key, so it is recognised
 * wherever a later edition puts it.
 * @typedef {object} Entry
 * @property {string} key
 * @property {string} language
 * @property {string} [source] The reader's text, if it is not the site's.
 * @property {boolean} [deleted]
 * @property {boolean} [superseded] An edit of a cell that the site has changed since.
 * @property {import("./exercises.js").Verdict} [verdict] The last one on an exercise.
 */

/**
 * The entries of a notebook without changes.
 * @param {CellText[]} cells
 * @returns {Entry[]}
 */
export function originalEntries(cells) {
  const texts = cells.map(wholeText);
  return texts.map((text, position) => {
    const twinsAbove = texts.slice(0, position).filter((other) => other === text).length;
    return { key: `${twinsAbove}:${text}`, language: cells[position].language };
  });
}

/**
 * Carries changes over to today's edition. A reader's cell that the edition lacks is never dropped: it goes before
 * the next cell that both have, and so after whatever took its place.
 * @param {CellText[]} cells Today's edition.
 * @param {Entry[]} stored
 */
export function merge(cells, stored) {
  const edition = originalEntries(cells);
  const editionKeys = new Set(edition.map(({ key }) => key));
  /** @type {Map<string, Entry[]>} */
  const replacements = new Map();
  /** @type {Entry[]} */
  let homeless = [];
  for (const entry of withAnswersInPlace(cells, edition, stored)) {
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
 * An answer stays with its exercise when only the check has changed. One that release 1.0.0 stored has the check in
 * its text, and loses it.
 * @param {CellText[]} cells
 * @param {Entry[]} edition
 * @param {Entry[]} stored
 */
function withAnswersInPlace(cells, edition, stored) {
  const earlier = stored.filter((entry) => !isAdded(entry));
  const earlierKeys = earlier.map(({ key }) => key);

  /** @param {Entry} entry */
  const positionOf = (entry) => {
    const unchanged = edition.findIndex(({ key }) => key === entry.key);
    const question = earlierKeys[earlier.indexOf(entry) - 1];
    const newThere = edition.findIndex(({ key }, i) => edition[i - 1]?.key === question && !earlierKeys.includes(key));
    return unchanged === -1 ? newThere : unchanged;
  };

  return stored.map((entry) => {
    const position = isAdded(entry) ? -1 : positionOf(entry);
    const cell = cells[position];
    const earlierText = entry.key.slice(entry.key.indexOf(":") + 1);
    if (cell?.check === undefined || !earlierText.startsWith(`${cell.source}\n`)) {
      return entry;
    }
    const { key } = edition[position];
    const earlierCheck = earlierText.slice(cell.source.length);
    const verdict = key === entry.key ? entry.verdict : undefined;
    return { ...entry, key, source: entry.source?.replace(earlierCheck, ""), verdict };
  });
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

/**
 * The name under which a page of this site keeps its edits.
 * @param {string} name
 */
export function pagePath(name) {
  return new URL(encodeURIComponent(name), location.href).pathname;
}

/** One notebook's place in the browser's storage. start.js looks under the same key. */
export class EditStore {
  #key;
  #hasAskedToPersist = false;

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
        this.#askToPersist();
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

  /** A browser may otherwise clear the storage when the disk fills, or the site goes unvisited. Firefox asks. */
  #askToPersist() {
    if (!this.#hasAskedToPersist) {
      this.#hasAskedToPersist = true;
      navigator.storage?.persist?.().catch(() => {});
    }
  }
}
