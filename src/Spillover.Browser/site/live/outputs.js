// What stands under a cell.
import { downloadLink, element, showHtml } from "./dom.js";

/**
 * An output of the last run, for a notebook file.
 * @typedef {{ kind: string, text: string, place: HTMLElement }} Shown
 */

export class Outputs {
  /** False while the outputs are the site's, or an earlier visit's. */
  areFromRun = false;
  /** The page's saved outputs, until the cell runs. */
  #saved;
  #shown;
  #progress = element("div", { className: "live-progress" });
  /** @type {Map<string, HTMLElement>} */
  #byId = new Map();
  /** @type {Map<HTMLElement, string>} The HTML as it came, since a chart's script draws over its own. */
  #htmlOf = new Map();

  /** @param {HTMLElement} saved */
  constructor(saved) {
    this.#saved = saved;
    this.#shown = saved;
  }

  get isEmpty() {
    return !this.#shown.hasChildNodes();
  }

  /** @returns {Shown[]} Of the kinds "html", "stdout", "stderr" and "error". */
  get all() {
    const places = /** @type {NodeListOf<HTMLElement>} */ (this.#shown.querySelectorAll(":scope > [data-kind]"));
    return [...places].map((place) => {
      const text = this.#htmlOf.get(place) ?? place.textContent ?? "";
      return { kind: place.dataset.kind ?? "", text, place };
    });
  }

  /** An error, else the first verdict that is not "right", else the last. */
  get verdict() {
    const error = this.all.find(({ kind }) => kind === "error");
    if (error) {
      return { kind: "wrong", text: `Not yet: the cell failed. ${error.text.slice(0, 300)}` };
    }
    const all = [.../** @type {NodeListOf<HTMLElement>} */ (this.#shown.querySelectorAll("[data-verdict]"))];
    const shown = all.find(({ dataset }) => dataset.verdict !== "right") ?? all.at(-1);
    return shown && { kind: shown.dataset.verdict ?? "", text: shown.textContent ?? "" };
  }

  /** Makes room for a run. The height is held meanwhile, so that the page does not jump. */
  begin() {
    const fresh = element("div", { className: "outputs" });
    fresh.style.minHeight = `${this.#shown.offsetHeight}px`;
    this.#replaceWith(fresh);
    this.areFromRun = true;
  }

  end() {
    this.#progress.remove();
    this.#shown.style.minHeight = "";
  }

  showSaved() {
    if (this.#shown !== this.#saved) {
      this.#replaceWith(this.#saved);
    }
  }

  /** @param {HTMLElement} content */
  showInstead(content) {
    this.#replaceWith(element("div", { className: "outputs" }, content));
  }

  /** @param {import("./runtime.js").Output} output */
  add({ kind, text, id }) {
    if (kind === "html") {
      const place = this.#placeOf(id ?? "");
      this.#htmlOf.set(place, text);
      showHtml(place, text);
    } else if (kind === "progress") {
      this.#progress.innerHTML = text;
      this.#shown.append(this.#progress);
    } else {
      this.#streamOf(kind).append(text);
    }
  }

  /**
   * Says why the cell did not run to its end.
   * @param {"error" | "text"} className
   * @param {string} message
   */
  addMessage(className, message) {
    this.#append(element("pre", { className }, message), "error");
  }

  /** @param {File[]} files */
  addDownloads(files) {
    if (files.length > 0) {
      this.#shown.append(element("p", { className: "live-downloads" }, "Download:", ...files.map(downloadLink)));
    }
  }

  /** @param {HTMLElement} outputs */
  #replaceWith(outputs) {
    if (this.#shown !== this.#saved) {
      release(this.#shown);
    }
    this.#shown.replaceWith(outputs);
    this.#shown = outputs;
    this.#byId.clear();
    this.#htmlOf.clear();
    this.areFromRun = false;
  }

  /**
   * @param {HTMLElement} place
   * @param {string} kind
   */
  #append(place, kind) {
    place.dataset.kind = kind;
    return this.#shown.appendChild(place);
  }

  /** @param {string} id */
  #placeOf(id) {
    const place = this.#byId.get(id) ?? this.#append(element("div", { className: "output" }), "html");
    this.#byId.set(id, place);
    return place;
  }

  /** @param {string} stream */
  #streamOf(stream) {
    const last = this.#shown.lastElementChild;
    if (last?.matches(`pre.${stream}`)) {
      return last;
    }
    return this.#append(element("pre", { className: `text ${stream}` }), stream);
  }
}

/**
 * Charts and downloads hold their memory until they are told to let go.
 * @param {HTMLElement} outputs
 */
function release(outputs) {
  const plotly = /** @type {typeof window.Plotly & { purge(chart: Element): void }} */ (window.Plotly);
  outputs.querySelectorAll(".js-plotly-plot").forEach((chart) => plotly.purge(chart));
  outputs.querySelectorAll("a").forEach((link) => URL.revokeObjectURL(link.href));
}
