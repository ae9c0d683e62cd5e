// Files that the reader drops on the page, or picks.
import { element } from "./dom.js";
import { SMALLER_DATA } from "./runtime.js";

/** @typedef {{ name: string, content: Uint8Array }} DroppedFile A file in a dropped folder is named by its path. */

/** .NET has at most 2 GB in a browser, and reading a file takes several times its size. */
const MOST_MEGABYTES = 200;

/**
 * Takes files and folders dropped anywhere on the page. Meanwhile the body has the class "dropping".
 * @param {(files: DroppedFile[]) => void} receive
 * @param {(error: Error) => void} fail
 */
export function acceptDrops(receive, fail) {
  /** @param {DragEvent} event */
  const hasFiles = (event) => event.dataTransfer?.types.includes("Files");

  // In the capture phase, since an editor would paste the file's name.
  addEventListener("dragover", (event) => {
    if (hasFiles(event)) {
      event.preventDefault();
      document.body.classList.add("dropping");
    }
  }, true);
  addEventListener("dragleave", () => document.body.classList.remove("dropping"), true);
  addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (event.dataTransfer && hasFiles(event)) {
      event.preventDefault();
      event.stopPropagation();
      const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
      const dropped = items.map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
      readDropped(dropped).then(receive, fail);
    }
  }, true);
}

/**
 * A hidden input; its click() opens the browser's file dialog.
 * @param {object} properties Such as multiple and accept.
 * @param {(files: DroppedFile[]) => void} receive
 * @param {(error: Error) => void} fail
 */
export function filePicker(properties, receive, fail) {
  const input = element("input", { type: "file", hidden: true });
  Object.assign(input, properties);
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    Promise.all(files.map((file) => readFile(file, file.name))).then(receive, fail);
    input.value = "";
  });
  return input;
}

/**
 * What was dropped, taken from the event while that lasted.
 * @typedef {{ entry: FileSystemEntry | null, file: File | null }} DroppedItem
 */

/** @param {DroppedItem[]} items */
export async function readDropped(items) {
  return (await Promise.all(items.map(readItem))).flat();
}

/** @param {DroppedItem} item */
async function readItem({ entry, file }) {
  if (entry?.isDirectory) {
    return readEntry(entry);
  }
  return file ? [await readFile(file, file.name)] : [];
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<DroppedFile[]>}
 */
async function readEntry(entry) {
  if (entry.name.startsWith(".")) {
    return [];
  }
  if (entry.isFile) {
    const fileEntry = /** @type {FileSystemFileEntry} */ (entry);
    const file = await new Promise((resolve, reject) => fileEntry.file(resolve, reject));
    return [await readFile(file, entry.fullPath.slice(1))];
  }
  const children = await entriesOf(/** @type {FileSystemDirectoryEntry} */ (entry));
  return (await Promise.all(children.map(readEntry))).flat();
}

/**
 * A folder hands out its entries in batches, and then an empty one.
 * @param {FileSystemDirectoryEntry} folder
 */
async function entriesOf(folder) {
  const reader = folder.createReader();
  /** @type {FileSystemEntry[]} */
  const entries = [];
  for (;;) {
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) {
      return entries;
    }
    entries.push(...batch);
  }
}

/**
 * @param {File} file
 * @param {string} name
 * @returns {Promise<DroppedFile>}
 */
async function readFile(file, name) {
  if (file.size > MOST_MEGABYTES * 1e6) {
    const size = Math.ceil(file.size / 1e6);
    throw new Error(`${name} has ${size} MB, and a page takes files of up to ${MOST_MEGABYTES} MB. ${SMALLER_DATA}`);
  }
  return { name, content: new Uint8Array(await file.arrayBuffer()) };
}
