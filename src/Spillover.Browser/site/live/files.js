// The reader's files. They stay in the browser's database, so that every page of the site has them.
import { button, element } from "./dom.js";

/** @typedef {import("./dropping.js").DroppedFile & { added: number }} KeptFile */

const STORE = "files";

/** Code that names none of these reads no files but the paper's. */
const READS_FILES = /File|--data|--scenario/;

export class ReaderFiles {
  /** The list of the files, each with a button that removes it. */
  element = element("div", { className: "live-files" });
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
    return this.#missingPaperFiles().length === 0;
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
    const saving = files.map((file) => inStore((store) => store.put(file)));
    const isKept = await Promise.all(saving).then(() => true, () => false);
    return this.#advice(files) + (isKept ? "" : " This browser could not keep a copy, so other pages lack it.");
  }

  /**
   * Names the versions of the files that some code may read.
   * @param {string} code
   */
  versionsFor(code) {
    const all = [...this.#files.values()];
    const read = READS_FILES.test(code) ? all : all.filter((file) => this.#isPaperFile(file));
    return read.map(({ name, added }) => `${name}@${added}`).join();
  }

  /** @param {KeptFile[]} added */
  #advice(added) {
    if (!added.some((file) => this.#isPaperFile(file))) {
      return `Read it with PriceFiles.Read(${JSON.stringify(added[0].name.split("/")[0])}).`;
    }
    return this.hasPaperPrices
      ? "The paper's notebooks now read your prices. Press Run all."
      : `The paper's prices still lack ${this.#missingPaperFiles().join(", ")}.`;
  }

  #missingPaperFiles() {
    const names = [...this.#files.keys(), ...this.#sitePrices.keys()].map(lastName);
    return this.#paperFiles.filter((name) => !names.includes(name));
  }

  /** @param {KeptFile} file */
  #isPaperFile({ name }) {
    return this.#paperFiles.includes(lastName(name));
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
