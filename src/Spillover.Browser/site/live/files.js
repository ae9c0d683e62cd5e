// The reader's files. They stay in the browser's database, so that every page of the site has them.
import { button, element } from "./dom.js";

/** @typedef {import("./dropping.js").DroppedFile & { added: number }} KeptFile */

const STORE = "files";

/** Code that names none of these reads no files but the paper's. */
const READS_FILES = /File|--data|--scenario/;

/** The Federal Reserve's noon rates, which the paper's notebooks read beside its prices. */
const NOON_FILES = ["JPY.csv", "GBP.csv", "EUR.csv", "CNY.csv"];

export class ReaderFiles {
  /** The list of the files, each with a button that removes it. */
  element = element("div", { className: "live-files", tabIndex: -1 });
  /** @type {Map<string, KeptFile>} */
  #files = new Map();
  /** @type {Map<string, Uint8Array>} The site's own prices, which a reader's file of the same name covers. */
  #sitePrices = new Map();
  #runtime;
  #paperFiles;
  #onChange;

  /**
   * @param {import("./runtime.js").Runtime} runtime
   * @param {string[]} paperFiles The names of the paper's seven files.
   * @param {() => void} onChange
   */
  constructor(runtime, paperFiles, onChange) {
    this.#runtime = runtime;
    this.#paperFiles = paperFiles;
    this.#onChange = onChange;
  }

  get hasPaperPrices() {
    return this.#missing(this.#paperFiles).length === 0;
  }

  /** @param {import("./dropping.js").DroppedFile[]} sitePrices */
  async load(sitePrices) {
    /** @type {KeptFile[]} */
    const kept = await inStore((store) => store.getAll()).catch(() => []);
    sitePrices.forEach(({ name, content }) => this.#sitePrices.set(name, content));
    kept.forEach((file) => this.#files.set(file.name, file));
    [...sitePrices, ...kept].forEach(({ name, content }) => this.#put(name, content));
    this.#list();
  }

  /**
   * Returns what to tell the reader.
   * @param {import("./dropping.js").DroppedFile[]} dropped
   */
  async add(dropped) {
    const files = dropped.map((file) => ({ ...file, added: Date.now() }));
    for (const file of files) {
      this.#files.set(file.name, file);
      this.#put(file.name, file.content);
    }
    this.#changed();
    const isKept = await keepFiles(files);
    return this.#advice(files) + (isKept ? "" : " This browser could not keep a copy, so other pages lack it.");
  }

  /**
   * Names the versions of the files that some code may read.
   * @param {string} code
   */
  versionsFor(code) {
    const all = [...this.#files.values()];
    const ofThePaper = all.filter((file) => isAmong(file, [...this.#paperFiles, ...NOON_FILES]));
    const read = READS_FILES.test(code) ? all : ofThePaper;
    return read.map(({ name, added }) => `${name}@${added}`).join();
  }

  /** @param {KeptFile[]} added */
  #advice(added) {
    const sets = [{ what: "prices", names: this.#paperFiles }, { what: "noon rates", names: NOON_FILES }];
    const touched = sets.filter(({ names }) => added.some((file) => isAmong(file, names)));
    if (touched.length === 0) {
      return `Read it with PriceFiles.Read(${JSON.stringify(added[0].name.split("/")[0])}).`;
    }
    const sentences = touched.map(({ what, names }) => {
      const missing = this.#missing(names);
      return missing.length === 0
        ? `The paper's notebooks now read your ${what}.`
        : `The paper's ${what} still lack ${missing.join(", ")}.`;
    });
    const isAnyWhole = touched.some(({ names }) => this.#missing(names).length === 0);
    return sentences.join(" ") + (isAnyWhole ? " Press Run all." : "");
  }

  /** @param {string[]} wanted */
  #missing(wanted) {
    const names = [...this.#files.keys(), ...this.#sitePrices.keys()].map(lastName);
    return wanted.filter((name) => !names.includes(name));
  }

  /**
   * A runtime that is stopped meanwhile gets its files when it starts again, and one that fails says so itself.
   * @param {string} name
   * @param {Uint8Array} content
   */
  #put(name, content) {
    this.#runtime.put(name, content).catch(() => {});
  }

  /** @param {string} name */
  #remove(name) {
    this.#files.delete(name);
    this.#runtime.remove(name).catch(() => {});
    const uncovered = this.#sitePrices.get(name);
    if (uncovered) {
      this.#put(name, uncovered);
    }
    inStore((store) => store.delete(name)).catch(() => {});
    this.#changed();

    // The button that had the focus is gone.
    this.element.focus({ preventScroll: true });
  }

  #changed() {
    this.#list();
    this.#onChange();
  }

  #list() {
    const items = [...this.#files.keys()].sort().map((name) => {
      const remove = button("×", () => this.#remove(name), `Remove ${name}`);
      remove.ariaLabel = remove.title;
      return element("span", {}, name, remove);
    });
    this.element.replaceChildren(...(items.length > 0 ? ["Your files, kept in this browser:", ...items] : []));
  }
}

/**
 * Returns false if the browser refuses.
 * @param {KeptFile[]} files
 */
export function keepFiles(files) {
  const saving = files.map((file) => inStore((store) => store.put(file)));
  return Promise.all(saving).then(() => true, () => false);
}

/**
 * @param {KeptFile} file
 * @param {string[]} names
 */
function isAmong(file, names) {
  return names.includes(lastName(file.name));
}

/** @param {string} path */
function lastName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}

/**
 * @template T
 * @param {(store: IDBObjectStore) => IDBRequest<T>} ask
 * @returns {Promise<T>}
 */
function inStore(ask) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(`spillover:${new URL("..", import.meta.url).pathname}`);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "name" });
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, "readwrite");
      const request = ask(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}
