// Files that are dropped on a page whose editor has not started, or is still loading.
import { readDropped } from "./dropping.js";
import { keepFiles } from "./files.js";
import { isNotebook, openNotebook } from "./own-notebook.js";

/**
 * Keeps them in the browser, where the editor finds them when it starts.
 * @param {import("./dropping.js").DroppedItem[]} items
 * @param {HTMLElement} status
 * @param {() => Promise<import("./notebook.js").LiveNotebook | undefined> | undefined} starting
 */
export async function receiveEarly(items, status, starting) {
  const files = await readDropped(items);
  const data = files.filter((file) => !isNotebook(file));
  const isKept = await keepFiles(data.map((file) => ({ ...file, added: Date.now() })));
  const editor = starting();
  if (editor) {
    // It may have looked for files already.
    await (await editor)?.receive(files);
    return;
  }

  const what = data.length === 1 ? data[0].name : `${data.length} files`;
  status.textContent = isKept
    ? `Kept ${what} in this browser. The page is still the original: press the button, and then Run all.`
    : `This browser could not keep ${what}. Press the button, and then drop again.`;
  files.filter(isNotebook).slice(0, 1).forEach(openNotebook);
}
