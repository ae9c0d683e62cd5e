// What stands under a cell.
import { downloadLink, element, showHtml } from "./dom.js";

export class Outputs {
  /** The page's saved outputs, until the cell runs. */
  #saved;
  #shown;
  #progress = element("div", { className: "live-progress" });
  /** @type {Map<string, HTMLElement>} */
  #byId = new Map();

  /** @param {HTMLElement} saved */
  constructor(saved) {
    this.#saved = saved;
    this.#shown = saved;
  }

  get isEmpty() {
    return !this.#shown.hasChildNodes();
  }

  /** Makes room for a run. The height is held meanwhile, so that the page does not jump. */
  begin() {
    const fresh = element("div", { className: "outputs" });
    fresh.style.minHeight = `${this.#shown.offsetHeight}px`;
    this.#replaceWith(fresh);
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

  /** @param {import("./runtime.js").Output} output */
  add({ kind, text, id }) {
    if (kind === "html") {
      showHtml(this.#placeOf(id ?? ""), text);
    } else if (kind === "progress") {
      this.#progress.innerHTML = text;
      this.#shown.append(this.#progress);
    } else {
      this.#streamOf(kind).append(text);
    }
  }

  /**
   * @param {"error" | "text"} className
   * @param {string} message
   */
  addMessage(className, message) {
    this.#shown.append(element("pre", { className }, message));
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
  }

  /** @param {string} id */
  #placeOf(id) {
    const place = this.#byId.get(id) ?? this.#shown.appendChild(element("div", { className: "output" }));
    this.#byId.set(id, place);
    return place;
  }

  /** @param {string} stream */
  #streamOf(stream) {
    const last = this.#shown.lastElementChild;
    if (last?.matches(`pre.${stream}`)) {
      return last;
    }
    return this.#shown.appendChild(element("pre", { className: `text ${stream}` }));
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
