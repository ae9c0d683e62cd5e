// An edited page as a link. The edits travel in the fragment, which a browser sends to no host.
import { element } from "./dom.js";
import { addedEntry, isAdded, originalEntries } from "./edits.js";
import { checksum } from "./own-notebook.js";

/** @import { CellText } from "./dib.js" */
/** @import { Entry } from "./edits.js" */

/**
 * A cell in a link. One of the site's own is named by a checksum, which keeps the link short.
 * @typedef {{ of?: string, language?: string, source?: string, deleted?: boolean }} SharedCell
 */

/**
 * @typedef {object} Shared
 * @property {SharedCell[]} cells
 * @property {string} [name] Of a notebook that is not the site's, and so travels whole.
 */

/** start.js looks for the same. */
const PREFIX = "#edits=";
const VERSION = 1;
const MOST_BYTES = 2e6;
const MOST_CELLS = 1000;

const DAMAGED = "This link is damaged, or was cut short on its way. Ask for it again, or for the .dib file.";
const WARNING =
  "This page came from a link, and its code is someone else's. Nothing has run. Running a cell also runs those above "
  + "it, with access to your files and answers on this site, so read them first. Your own edits are untouched, and "
  + "what you change here is not kept.";

/**
 * @param {string} page
 * @param {Shared} shared
 */
export async function linkTo(page, shared) {
  const text = JSON.stringify({ version: VERSION, ...shared });
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return page + PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @returns {Promise<Shared | undefined>} */
export async function sharedInAddress() {
  if (!location.hash.startsWith(PREFIX)) {
    return undefined;
  }
  const shared = await unpack(location.hash.slice(PREFIX.length)).catch(() => undefined);
  const { version, name = "", cells } = shared ?? {};
  const hasCells = Array.isArray(cells) && cells.length <= MOST_CELLS && cells.every(isSharedCell);
  if (version !== VERSION || typeof name !== "string" || !hasCells) {
    throw new Error(DAMAGED);
  }
  return shared;
}

/**
 * @param {Entry[]} entries
 * @returns {SharedCell[]}
 */
export function toSharedCells(entries) {
  return entries.map((entry) => {
    const { language, source, deleted } = entry;
    const change = source === undefined || deleted ? { deleted } : { language, source };
    return isAdded(entry) ? change : { of: idOf(entry), ...change };
  });
}

/**
 * An edit of a cell that the site has changed since comes as an added cell.
 * @param {SharedCell[]} cells
 * @param {CellText[]} edition
 * @returns {Entry[]}
 */
export function toEntries(cells, edition) {
  const originals = new Map(originalEntries(edition).map((entry) => [idOf(entry), entry]));
  return cells.flatMap(({ of = "", language, source, deleted }) => {
    const original = originals.get(of);
    if (original) {
      return [{ ...original, source, deleted }];
    }
    return source === undefined ? [] : [addedEntry(source, language)];
  });
}

/**
 * @param {SharedCell[]} cells
 * @returns {CellText[]}
 */
export function toTexts(cells) {
  return cells.map(({ language = "csharp", source = "" }) => ({ language, source }));
}

export function sharedWarning() {
  const back = element("a", { href: location.pathname }, "Go to your own version.");
  const callout = element("p", { className: "sp-callout sp-warning" }, `${WARNING} `, back);
  return element("div", { className: "sp", id: "live-shared" }, callout);
}

/** @param {Entry} entry */
function idOf({ key }) {
  return checksum(new TextEncoder().encode(key));
}

/** @param {any} cell */
function isSharedCell(cell) {
  const { of = "", language = "csharp", source = "" } = cell ?? { of: null };
  return [of, language, source].every((field) => typeof field === "string") && /^[a-z]+$/.test(language);
}

/** @param {string} encoded */
async function unpack(encoded) {
  const bytes = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) {
        throw new RangeError("A few bytes can unpack to more than a page has memory for.");
      }
      controller.enqueue(chunk);
    },
  });
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit);
  return new Response(unpacked).json();
}
