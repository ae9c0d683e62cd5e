// analyze.html: the reader's files go to .NET in a worker, and each change of a choice redraws the report.
import { acceptDrops, filePicker } from "../dropping.js";
import { Runtime, Stopped } from "../runtime.js";
import { readAddress, writeAddress } from "./address.js";
import { fill, fitFields, flags } from "./choices.js";
import { parts } from "./parts.js";
import { forgetSeries } from "./series.js";
import {
  markStale,
  showAnswer,
  showBaseline,
  showDownloads,
  showError,
  showFiles,
  showFirstLook,
  showStatus,
  showStep,
} from "./view.js";

/** @typedef {import("./choices.js").Flags} Flags */
/** @typedef {import("../dropping.js").DroppedFile} DroppedFile */

/** Stands in the list of files, and is none. */
const EXAMPLE = "The paper's record";

/** In milliseconds. Ending a shorter one would cost more than it saves, since the files must then be read again. */
const LONG_COMPUTATION = 4000;

/** What a long computation throws when a later change has made it needless. */
class Superseded extends Error {}

const runtime = new Runtime();
runtime.onOutput = showOutput;

/** @type {Set<string>} */
const files = new Set();

/** @type {Flags | null} The choices that later ones are shown against. */
let baseline = null;

/** Work is done in the order in which it was asked for. */
let queue = Promise.resolve();

/** Counts the changes, so that an answer to an earlier one is not shown. */
let changes = 0;

/** @type {{ change: number, since: number } | undefined} What is being computed. */
let computing;

/** @param {import("../runtime.js").Output} output */
function showOutput({ kind, text }) {
  if (kind === "progress") {
    showStep(text);
  } else if (kind === "answer" && computing?.change === changes) {
    showFirstLook(JSON.parse(text));
  }
}

/**
 * @param {string} doing
 * @param {() => Promise<void>} work
 */
function enqueue(doing, work) {
  queue = queue.then(async () => {
    try {
      showStatus(doing);
      runtime.onLoading = (share) => showStatus("Loading", share);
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
  } else if (!(error instanceof Superseded)) {
    showError(error instanceof Error ? error.message : String(error));
  }
}

function saveChoices() {
  writeAddress({ isOfThePaper: files.has(EXAMPLE), flags: flags(), baseline });
}

/**
 * @param {object} question
 * @param {number} change
 */
async function ask(question, change) {
  computing = { change, since: performance.now() };
  try {
    return JSON.parse(await runtime.call("AnalyzePage.Ask", JSON.stringify(question)));
  } finally {
    computing = undefined;
  }
}

/** Call it after any change. */
function redraw() {
  if (computing && performance.now() - computing.since > LONG_COMPUTATION) {
    runtime.stop(new Superseded());
  }
  changes += 1;
  const change = changes;
  fitFields();
  markStale();
  enqueue("Computing", async () => {
    saveChoices();
    showBaseline(baseline);
    if (change !== changes || files.size === 0) {
      return;
    }
    const ofThePaper = { files: [], flags: { "--paper": [""], ...flags() }, baseline };
    const question = files.has(EXAMPLE) ? ofThePaper : { files: [...files], flags: flags(), baseline };
    const answer = await ask(question, change);
    if (change === changes) {
      showAnswer(answer);
    }
  });
}

/** @param {() => Promise<void>} change */
function changeFiles(change) {
  enqueue("Reading", async () => {
    // The series that a link or a scenario leaves out are those of the first files to come.
    if (files.size > 0) {
      forgetSeries();
    }
    await change();
    await runtime.call("AnalyzePage.Forget");
    showFiles([...files], remove);
  });
  redraw();
}

/** @param {DroppedFile[]} dropped */
function add(dropped) {
  const scenarios = dropped.filter((file) => file.name.toLowerCase().endsWith(".json"));
  const data = dropped.filter((file) => !scenarios.includes(file));
  if (data.length > 0) {
    changeFiles(() => store(data));
  }
  if (scenarios.length > 0) {
    enqueue("Reading the scenario", () => openScenarios(scenarios));
  }
}

/** @param {DroppedFile[]} data */
async function store(data) {
  await discard([EXAMPLE]);
  for (const { name, content } of data) {
    await runtime.put(name, content);
    files.add(name);
  }
}

/**
 * A scenario fills the fields. Of two, the first becomes the baseline.
 * @param {DroppedFile[]} scenarios
 */
async function openScenarios(scenarios) {
  if (scenarios.length > 2) {
    throw new Error("This page compares two scenarios. For more, repeat --scenario in `spillover analyze`.");
  }
  /** @type {Flags[]} */
  const choices = [];
  for (const { name, content } of scenarios) {
    await runtime.put(name, content);
    const opened = JSON.parse(await runtime.call("AnalyzePage.ChoicesIn", name));
    await runtime.remove(name);
    if (opened.error) {
      throw new Error(opened.error);
    }
    choices.push(opened.choices);
  }
  if (choices.length === 2) {
    fill(choices[0], parts.choices);
    baseline = flags();
  }
  fill(choices[choices.length - 1], parts.choices);
  parts.choices.hidden = false;
  showError(null);
  redraw();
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

/** @param {Flags | null} kept */
function setBaseline(kept) {
  baseline = kept;
  redraw();
}

function returnToBaseline() {
  fill(baseline ?? {}, parts.choices, parts.corrections);
  redraw();
}

function followAddress() {
  const choices = readAddress();
  if (choices === null) {
    // A link within the report has taken their place.
    saveChoices();
    return;
  }
  fill(choices.flags, parts.choices, parts.corrections);
  baseline = choices.baseline;
  parts.choices.hidden = false;
  showBaseline(baseline);
  if (choices.isOfThePaper && files.size === 0) {
    useExample();
  } else if (files.size > 0) {
    redraw();
  }
}

/** @param {string} method Writes the files, and may return a warning. */
function save(method) {
  const change = changes;
  enqueue("Writing the files", async () => {
    const warning = await runtime.call(method);
    const saved = await runtime.takeSaved();
    showDownloads(change === changes ? saved : [], warning);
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
parts.keep.addEventListener("click", () => setBaseline(flags()));
parts.release.addEventListener("click", () => setBaseline(null));
parts.back.addEventListener("click", returnToBaseline);
parts.save.addEventListener("click", () => save("AnalyzePage.Save"));
parts.manuscript.addEventListener("click", () => save("AnalyzePage.SaveManuscript"));
parts.stop.addEventListener("click", stop);
addEventListener("hashchange", followAddress);
parts.pick.disabled = false;
parts.sample.disabled = false;
parts.fromDisk.remove();
fitFields();
followAddress();

// While the reader looks for a file. If this fails, the first work tries again and says why.
if (!navigator.connection?.saveData) {
  runtime.start().catch(() => {});
}
