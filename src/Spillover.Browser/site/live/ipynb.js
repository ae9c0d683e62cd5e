// A notebook with its outputs, in Jupyter's format 4.5, as the tool's JupyterWriter writes it.
import { download } from "./assets.js";
import { Cell } from "./cell.js";

/** @import { AnyCell } from "./cell.js" */
/** @import { Shown } from "./outputs.js" */

const METADATA = {
  kernelspec: { name: "spillover", display_name: "Spillover (C#)", language: "C#" },
  language_info: { name: "C#", file_extension: ".cs", mimetype: "text/x-csharp", pygments_lexer: "csharp" },
};

/**
 * @param {AnyCell[]} cells
 * @param {object} metadata
 */
export async function writeIpynb(cells, metadata) {
  const written = cells.flatMap((cell) => (cell instanceof Cell ? codeCells(cell) : textCells(cell.source)));
  const withChart = written.find(({ outputs }) => JSON.stringify(outputs ?? []).includes('class=\\"sp-chart\\"'));
  withChart?.outputs?.unshift(...(await chartLibrary()));

  let executed = 0;
  const numbered = written.map((cell, position) => {
    executed += cell.outputs ? 1 : 0;
    return { id: `cell-${position + 1}`, ...cell, execution_count: cell.outputs && executed };
  });
  const notebook = { cells: numbered, metadata: { ...METADATA, ...metadata }, nbformat: 4, nbformat_minor: 5 };
  return `${JSON.stringify(notebook, null, 1)}\n`;
}

/** @typedef {{ cell_type: string, metadata: object, source: string, outputs?: object[] }} Written */

/**
 * @param {string} source
 * @returns {Written[]}
 */
function textCells(source) {
  return [{ cell_type: "markdown", metadata: {}, source }];
}

/**
 * An exercise's verdict goes under its check, where marking looks for it.
 * @param {Cell} cell
 * @returns {Written[]}
 */
function codeCells({ language, source, check, outputs }) {
  const all = outputs.all;
  const verdicts = check === undefined ? [] : all.filter(({ place }) => place.querySelector("[data-verdict]"));
  const own = {
    cell_type: "code",
    metadata: {},
    source: language === "csharp" ? source : `#!${language}\n${source}`,
    outputs: all.filter((shown) => !verdicts.includes(shown)).map(output),
  };
  if (check === undefined) {
    return [own];
  }
  const metadata = { jupyter: { source_hidden: true } };
  return [own, { cell_type: "code", metadata, source: check, outputs: verdicts.map(output) }];
}

/** @param {Shown} shown */
function output({ kind, text, place }) {
  if (kind === "html") {
    return display(text, place.querySelector(".sp-chart") ? "[Chart]" : place.innerText.trim());
  }
  if (kind === "error") {
    return { output_type: "error", ename: "Error", evalue: text, traceback: [text] };
  }
  return { output_type: "stream", name: kind, text };
}

/**
 * @param {string} html
 * @param {string} text
 */
function display(html, text) {
  return { output_type: "display_data", data: { "text/html": html, "text/plain": text }, metadata: {} };
}

/** Without a connection the charts go undrawn, which must not cost the student the file. */
async function chartLibrary() {
  try {
    const response = await download(new URL("../plotly.min.js", import.meta.url).href);
    return [display(`<script data-spillover-charts>${await response.text()}</script>`, "")];
  } catch {
    return [];
  }
}
