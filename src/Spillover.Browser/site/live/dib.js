// The .dib format: cells, each under a line that names its language.

/**
 * @typedef {object} CellText
 * @property {string} language
 * @property {string} source
 * @property {string} [check] The code that checks an exercise's answer, which runs unseen.
 */

const LANGUAGE_LINE =
  /^#!(csharp|c#|fsharp|f#|markdown|md|pwsh|powershell|html|javascript|js|mermaid|value|meta)[ \t]*$/m;
const LOADS_LIBRARIES = /^\s*#(!import .*setup\.dib|r "nuget: *Spillover)/m;
const SETUP = { language: "csharp", source: "#!import setup.dib" };

/** @type {Record<string, string>} */
const FULL_NAMES = { "c#": "csharp", "f#": "fsharp", "md": "markdown", "powershell": "pwsh", "js": "javascript" };

/**
 * @param {string} text
 * @returns {CellText[]}
 */
export function parseDib(text) {
  // Splitting on a pattern with a group gives text, language, text, language and so on.
  const pieces = ["csharp", ...text.replace(/\r\n?/g, "\n").split(LANGUAGE_LINE)];
  const cells = [];
  for (let i = 0; i < pieces.length; i += 2) {
    cells.push({ language: FULL_NAMES[pieces[i]] ?? pieces[i], source: pieces[i + 1].replace(/^\n+|\n+$/g, "") });
  }
  return cells.filter(({ language, source }) => language !== "meta" && source.trim() !== "");
}

/**
 * A page has the libraries from the start. Other hosts need the cell that loads them.
 * @param {CellText[]} cells
 */
export function writeDib(cells) {
  const loadsLibraries = cells.some(({ language, source }) => language !== "markdown" && LOADS_LIBRARIES.test(source));
  const complete = loadsLibraries ? cells : [SETUP, ...cells];
  return complete.map(writeCell).join("\n");
}

/**
 * In a text, a line such as #!csharp would start a cell of code. Markdown shows it alike after a backslash.
 * @param {CellText} cell
 */
function writeCell({ language, source }) {
  const text = language === "markdown" ? source.replace(/^#!(?=[\w#]+[ \t]*$)/gm, "\\#!") : source;
  return `#!${language}\n\n${text}\n`;
}
