// A .dib of the reader's own. It is handed to the site's blank page through the browser's storage.
import { blankCell } from "./cells.js";
import { parseDib } from "./dib.js";

/** @import { CellText } from "./dib.js" */
/** @import { DroppedFile } from "./dropping.js" */

export const BLANK_PAGE = new URL("../own-notebook.html", import.meta.url);

/** @param {DroppedFile} file One in a dropped folder is data. */
export function isNotebook({ name }) {
  return /^[^/]*\.dib$/i.test(name);
}

/** @param {DroppedFile} file */
export function openNotebook({ name, content }) {
  const text = decode(content);
  if (!name.toLowerCase().endsWith(".dib") || text.includes("\0") || parseDib(text).length === 0) {
    throw new Error(`${name} is not a .dib notebook with cells. Choose one that "Download .dib" or an editor saved.`);
  }

  // Two files of one name keep their own edits.
  const id = `${checksum(content)}/${name}`;
  localStorage.setItem(`spillover:notebook:${id}`, text);
  location.assign(`${BLANK_PAGE}?${new URLSearchParams({ file: id })}`);
}

/** The notebook that the address names, if it names one. */
export function openedNotebook() {
  const id = new URLSearchParams(location.search).get("file");
  if (id === null) {
    return undefined;
  }
  const name = id.slice(id.lastIndexOf("/") + 1);
  const text = localStorage.getItem(`spillover:notebook:${id}`);
  if (text === null) {
    throw new Error(`This browser does not have ${name}. A link does not carry a notebook: open the file itself.`);
  }
  return { id, name, cells: parseDib(text) };
}

/**
 * Puts empty cells for a notebook in the place of the page's own.
 * @param {CellText[]} cells
 * @param {HTMLElement} end
 */
export function replacePage(cells, end) {
  document.querySelectorAll("main > [data-cell]").forEach((cell) => cell.remove());
  cells.forEach(({ language }, position) => {
    const root = blankCell(language);
    root.dataset.cell = String(position);
    end.before(root);
  });
}

/**
 * Windows editors may save as UTF-16, and mark it.
 * @param {Uint8Array} content
 */
function decode(content) {
  const isUtf16 = content[0] === 0xff && content[1] === 0xfe;
  return new TextDecoder(isUtf16 ? "utf-16le" : "utf-8").decode(content);
}

/** @param {Uint8Array} content */
export function checksum(content) {
  return content.reduce((sum, byte) => (Math.imul(sum, 31) + byte) >>> 0, 0).toString(36);
}
