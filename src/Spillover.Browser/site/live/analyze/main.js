// analyze.html: the reader's files go to .NET in a worker, and each change of a choice redraws the report.
import { acceptDrops, filePicker } from "../dropping.js";
import { Runtime, Stopped } from "../runtime.js";
import { fitFields, flags, forgetSeries } from "./choices.js";
import { parts } from "./parts.js";
import { markStale, showAnswer, showDownloads, showError, showFiles, showStatus } from "./view.js";

/** Stands in the list of files, and is none. */
const EXAMPLE = "The paper's record";

const runtime = new Runtime({ onLoading: (share) => showStatus("Loading", share) });

/** @type {Set<string>} */
const files = new Set();

/** Work is done in the order in which it was asked for. */
let queue = Promise.resolve();

/** Counts the changes, so that an answer to an earlier one is not shown. */
let changes = 0;

/**
 * @param {string} doing
 * @param {() => Promise<void>} work
 */
function enqueue(doing, work) {
  queue = queue.then(async () => {
    try {
      showStatus(doing);
      await runtime.start();
      showStatus(doing);
      await work();
    } catch (error) {
      fail(error);
    } finally {
      showStatus(null);
    }
  });
}

/** @param {unknown} error */
function fail(error) {
  if (error instanceof Stopped) {
    showError("Stopped. Change a choice to run again.");
  } else {
    showError(error instanceof Error ? error.message : String(error));
  }
}

/** Call it after any change. */
function redraw() {
  changes += 1;
  const change = changes;
  fitFields();
  markStale();
  enqueue("Computing", async () => {
    if (change !== changes || files.size === 0) {
      return;
    }
    const ofThePaper = { files: [], flags: { "--paper": "", ...flags() } };
    const question = JSON.stringify(files.has(EXAMPLE) ? ofThePaper : { files: [...files], flags: flags() });
    const answer = JSON.parse(await runtime.call("AnalyzePage.Ask", question));
    if (change === changes) {
      showAnswer(answer);
    }
  });
}

/** @param {() => Promise<void>} change */
function changeFiles(change) {
  enqueue("Reading", async () => {
    await change();
    await runtime.call("AnalyzePage.Forget");
    forgetSeries();
    showFiles([...files], remove);
  });
  redraw();
}

/** @param {import("../dropping.js").DroppedFile[]} dropped */
function add(dropped) {
  changeFiles(async () => {
    await discard([EXAMPLE]);
    for (const { name, content } of dropped) {
      await runtime.put(name, content);
      files.add(name);
    }
  });
}

/** @param {string} name */
function remove(name) {
  changeFiles(() => discard([name]));
}

/** @param {string[]} names */
async function discard(names) {
  for (const name of names.filter((listed) => files.has(listed))) {
    files.delete(name);
    await runtime.remove(name);
  }
}

function useExample() {
  changeFiles(async () => {
    await discard([...files]);
    files.add(EXAMPLE);
  });
}

function save() {
  const change = changes;
  enqueue("Writing the files", async () => {
    await runtime.call("AnalyzePage.Save");
    const saved = await runtime.takeSaved();
    showDownloads(change === changes ? saved : []);
  });
}

function stop() {
  changes += 1;
  runtime.stop();
}

const picker = filePicker({ multiple: true }, add, fail);
document.body.append(picker);
acceptDrops(add, fail);
for (const form of [parts.choices, parts.corrections]) {
  form.addEventListener("change", redraw);
  form.addEventListener("submit", (event) => event.preventDefault());
}
parts.pick.addEventListener("click", () => picker.click());
parts.sample.addEventListener("click", useExample);
parts.save.addEventListener("click", save);
parts.stop.addEventListener("click", stop);
parts.pick.disabled = false;
parts.sample.disabled = false;
parts.fromDisk.remove();
fitFields();
