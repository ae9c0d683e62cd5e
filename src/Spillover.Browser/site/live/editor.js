// The Monaco editor, with the worker's compiler behind its errors, completions and tooltips.
import { Assets } from "./assets.js";
import { element } from "./dom.js";

/** @import * as Monaco from "monaco-editor" */
/** @typedef {{ name: string, kind: Kind, signature: string, summary: string }} Described */
/** @typedef {keyof typeof Monaco.languages.CompletionItemKind} Kind */

/**
 * Asks one of the methods of the C# class Editor about a cell. Gives an empty list if the runtime cannot answer.
 * @typedef {(method: string, ...args: unknown[]) => Promise<any[]>} Ask
 */

const PAUSE_BEFORE_CHECK = 500;
const NEAR_KINDS = ["Variable", "Field"];

/** @type {Monaco.editor.IStandaloneEditorConstructionOptions} */
const OPTIONS = {
  automaticLayout: true,
  colorDecorators: false,
  contextmenu: false,
  fixedOverflowWidgets: true,
  folding: false,
  fontFamily: 'ui-monospace, Consolas, "DejaVu Sans Mono", monospace',
  fontSize: 13,
  guides: { indentation: false },
  lineDecorationsWidth: 8,
  lineNumbersMinChars: 3,
  links: false,
  minimap: { enabled: false },
  occurrencesHighlight: "off",
  overviewRulerLanes: 0,
  padding: { top: 8, bottom: 8 },
  renderLineHighlight: "none",
  scrollBeyondLastLine: false,
  scrollbar: { vertical: "hidden", alwaysConsumeMouseWheel: false },
  stickyScroll: { enabled: false },
  unicodeHighlight: { ambiguousCharacters: false },
  wordBasedSuggestions: "off",
  // On a phone, wrapping would break the rows of a matrix.
  wordWrap: matchMedia("(min-width: 45rem)").matches ? "on" : "off",
  wrappingIndent: "indent",
};

/** @type {typeof Monaco} */
let monaco;

/** @type {WeakMap<Monaco.editor.ITextModel, Ask>} */
const askerOf = new WeakMap();

/** @type {Promise<void> | undefined} */
let loading;

/** Loads it once. After a failure the next call tries again. */
export function loadEditor() {
  loading ??= loadMonaco().catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function loadMonaco() {
  const assets = await Assets.open();
  /**
   * @param {string} name
   * @param {string} type
   */
  const urlOf = async (name, type) => URL.createObjectURL(new Blob([await assets.read(assets.find(name))], { type }));
  const [core, grammar, worker, style] = await Promise.all([
    urlOf("monaco.js", "text/javascript;charset=utf-8"),
    urlOf("monaco.csharp.js", "text/javascript;charset=utf-8"),
    urlOf("monaco.worker.js", "text/javascript;charset=utf-8"),
    urlOf("monaco.css", "text/css;charset=utf-8"),
  ]);
  self.MonacoEnvironment = { getWorker: () => new Worker(worker) };
  await addToHead(element("link", { rel: "stylesheet", href: style }));
  monaco = await loadModule(core);
  registerCSharp(await loadModule(grammar));
  followColourScheme();
}

/** The editor of one cell. It grows with its text. */
export class CellEditor {
  #editor;
  #model;
  #ask;
  #checkTimer = 0;

  /**
   * @param {HTMLElement} place
   * @param {import("./dib.js").CellText} cell
   * @param {Ask} ask
   * @param {{ change(): void, run(): void, runAndAdvance(): void, leave(): void }} on
   */
  constructor(place, { language, source }, ask, on) {
    this.#ask = ask;
    this.#model = monaco.editor.createModel(source, language === "csharp" ? language : "plaintext");
    this.#model.setEOL(monaco.editor.EndOfLineSequence.LF);
    askerOf.set(this.#model, ask);
    const ariaLabel = "Code cell. Shift+Enter runs it, and Escape leaves it.";
    this.#editor = monaco.editor.create(place, { ...OPTIONS, model: this.#model, ariaLabel });

    const fit = () => {
      place.style.height = `${this.#editor.getContentHeight()}px`;
    };
    fit();
    this.#editor.onDidContentSizeChange(fit);
    this.#model.onDidChangeContent(() => {
      on.change();
      clearTimeout(this.#checkTimer);
      this.#checkTimer = setTimeout(() => this.markErrors(), PAUSE_BEFORE_CHECK);
    });

    const { KeyCode, KeyMod } = monaco;
    this.#bind("Run", KeyMod.CtrlCmd | KeyCode.Enter, on.run);
    this.#bind("Run and go on", KeyMod.Shift | KeyCode.Enter, on.runAndAdvance);
    this.#bind("Leave", KeyCode.Escape, on.leave, "!suggestWidgetVisible && !findWidgetVisible");
  }

  get text() {
    return this.#model.getValue();
  }

  /** As an edit, so that Ctrl+Z takes it back. */
  set text(text) {
    if (text !== this.text) {
      this.#model.pushStackElement();
      this.#model.pushEditOperations([], [{ range: this.#model.getFullModelRange(), text }], () => null);
    }
  }

  focus() {
    this.#editor.focus();
  }

  async markErrors() {
    const version = this.#model.getVersionId();
    /** @type {{ start: number, end: number, message: string, severity: "Error" | "Warning" }[]} */
    const errors = await this.#ask("Errors");
    if (version === this.#model.getVersionId()) {
      const markers = errors.map(({ start, end, message, severity }) => ({
        ...monaco.Range.fromPositions(this.#model.getPositionAt(start), this.#model.getPositionAt(end)),
        severity: monaco.MarkerSeverity[severity],
        message,
      }));
      monaco.editor.setModelMarkers(this.#model, "csharp", markers);
    }
  }

  /**
   * @param {string} label
   * @param {number} key
   * @param {() => void} run
   * @param {string} [precondition]
   */
  #bind(label, key, run, precondition) {
    this.#editor.addAction({ id: label, label, keybindings: [key], run, precondition });
  }
}

/** @param {{ conf: Monaco.languages.LanguageConfiguration, language: Monaco.languages.IMonarchLanguage }} grammar */
function registerCSharp(grammar) {
  const { languages } = monaco;
  languages.register({ id: "csharp" });
  languages.setLanguageConfiguration("csharp", grammar.conf);
  languages.setMonarchTokensProvider("csharp", grammar.language);
  languages.registerCompletionItemProvider("csharp", {
    triggerCharacters: ["."],
    provideCompletionItems: (model, position) => complete(model, position, grammar.language.keywords),
  });
  languages.registerHoverProvider("csharp", { provideHover: describe });
}

/**
 * @param {Monaco.editor.ITextModel} model
 * @param {Monaco.Position} position
 * @param {string[]} keywords Offered too, or Enter after "else" would accept some longer name.
 * @returns {Promise<Monaco.languages.CompletionList>}
 */
async function complete(model, position, keywords) {
  const line = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
  const isMagic = line.trimStart().startsWith("#!");
  const wordStart = line.search(isMagic ? /\S*$/ : /[\p{L}\d_]*$/u);
  const range = monaco.Range.fromPositions(position.with(undefined, wordStart + 1), position);
  /** @type {Described[]} */
  const names = (await askerOf.get(model)?.("Complete", model.getOffsetAt(position))) ?? [];
  const kinds = monaco.languages.CompletionItemKind;
  const suggestions = names.map(({ name, kind, signature, summary }) => ({
    label: { label: name, description: summary.split("\n")[0] },
    kind: kinds[kind],
    insertText: name,
    // The notebook's variables and Spillover's own names come before the rest of .NET.
    sortText: `${summary || NEAR_KINDS.includes(kind) ? 0 : 1}${name}`,
    detail: signature,
    documentation: summary,
    range,
  }));
  const takesKeywords = names.length > 0 && !isMagic && line[wordStart - 1] !== ".";
  const words = keywords.map((label) => ({ label, kind: kinds.Keyword, insertText: label, range }));
  return { suggestions: takesKeywords ? [...suggestions, ...words] : suggestions };
}

/**
 * @param {Monaco.editor.ITextModel} model
 * @param {Monaco.Position} position
 */
async function describe(model, position) {
  /** @type {Described[]} */
  const meanings = (await askerOf.get(model)?.("Describe", model.getOffsetAt(position))) ?? [];
  const contents = meanings.flatMap(({ signature, summary }) => [
    { value: ["```csharp", signature, "```"].join("\n") },
    { value: summary.replace(/[\\`*_[\]<>]/g, "\\$&") },
  ]);
  return { contents };
}

function followColourScheme() {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    // Monaco's own numbers and comments lack contrast on our background.
    const colour = (/** @type {string} */ name) => getComputedStyle(document.body).getPropertyValue(name).trim();
    const rules = [
      { token: "comment", foreground: colour("--comment") },
      { token: "number", foreground: colour("--ink") },
    ];
    const colors = { "editor.background": colour("--soft"), "editorLineNumber.foreground": colour("--comment") };
    monaco.editor.defineTheme("page", { base: dark.matches ? "vs-dark" : "vs", inherit: true, rules, colors });
    monaco.editor.setTheme("page");
  };
  apply();
  dark.addEventListener("change", apply);
}

/**
 * Monaco's files are AMD modules that depend on nothing, so they need no more of a loader than this.
 * @param {string} src
 * @returns {Promise<any>}
 */
async function loadModule(src) {
  const exports = {};
  /** @type {(name: string, dependencies: string[], fill: (exports: object) => void) => void} */
  const define = (name, dependencies, fill) => fill(exports);
  Reflect.set(window, "define", define);
  await addToHead(element("script", { src }));
  Reflect.deleteProperty(window, "define");
  return exports;
}

/** @param {HTMLScriptElement | HTMLLinkElement} resource */
export function addToHead(resource) {
  return new Promise((resolve, reject) => {
    resource.addEventListener("load", resolve);
    resource.addEventListener("error", () => reject(new Error("One of its files could not be loaded.")));
    document.head.append(resource);
  });
}
