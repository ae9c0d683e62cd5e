// A cell of Markdown. What the reader writes is formatted so that it can run and fetch nothing.
import { neighbourButtons } from "./cell.js";
import { button, element } from "./dom.js";

/** @import { CellActions } from "./cell.js" */

export class TextCell {
  element;
  language = "markdown";
  /** The site's text; undefined in a cell that the reader added. */
  original;
  #actions;
  #prose;
  /** The site's own HTML of the original. A notebook that the reader opened has none. */
  #savedNodes;
  #shownSource;
  #input = element("textarea", { className: "live-text", ariaLabel: "Text, in Markdown. Escape leaves it." });
  #editButton = button("Edit text", () => this.edit());
  #resetButton;
  #editing;

  /**
   * @param {HTMLElement} root Holds a .prose element, as a static page's cell does.
   * @param {string | undefined} original
   * @param {CellActions} actions
   */
  constructor(root, original, actions) {
    this.element = root;
    // As the text area gives it back, or it would count as edited.
    this.original = original?.replace(/\r\n?/g, "\n");
    this.#actions = actions;
    this.#prose = /** @type {HTMLElement} */ (root.querySelector(".prose"));
    this.#savedNodes = [...this.#prose.childNodes];
    this.#shownSource = this.#savedNodes.length > 0 ? this.original : undefined;

    this.#resetButton = button("Reset cell", () => actions.reset(this), "Go back to this cell's original text");
    const tools = element(
      "div",
      { className: "live-tools" },
      button("Done", () => this.#finish(), "Shift+Enter"),
      element("span", { className: "live-state" }),
      this.#resetButton,
      ...neighbourButtons(this, actions),
    );
    this.#editing = element("div", { hidden: true }, this.#input, tools);
    this.#editButton.className = "edit-text";
    root.prepend(this.#editButton);
    root.append(this.#editing);

    this.#input.addEventListener("input", () => {
      this.#fit();
      actions.change();
    });
    this.#input.addEventListener("keydown", (event) => {
      if (event.key === "Escape" || (event.key === "Enter" && (event.shiftKey || event.ctrlKey || event.metaKey))) {
        event.preventDefault();
        this.#finish();
      }
    });
    this.source = this.original ?? "";
  }

  /** An empty element of the shape that a static page gives a text. */
  static blank() {
    return element("div", { className: "text-cell" }, element("div", { className: "prose" }));
  }

  get source() {
    return this.#input.value;
  }

  set source(text) {
    if (text !== this.source) {
      this.#input.value = text;
    }
    this.#fit();
    this.#show();
  }

  focus() {
    (this.#editing.hidden ? this.#editButton : this.#input).focus();
  }

  edit() {
    this.#setEditing(true);
    this.#fit();
  }

  #finish() {
    this.#show();
    this.#setEditing(false);
  }

  /** @param {boolean} isEditing */
  #setEditing(isEditing) {
    this.#editing.hidden = !isEditing;
    this.#prose.hidden = isEditing;
    this.#editButton.hidden = isEditing;
    this.focus();
  }

  #fit() {
    this.#resetButton.hidden = this.original === undefined || this.original === this.source;
    if (!this.#editing.hidden) {
      this.#input.style.height = "";
      this.#input.style.height = `${this.#input.scrollHeight + 2}px`;
    }
  }

  /** The text stands as typed until the runtime has formatted it. */
  async #show() {
    const source = this.source;
    if (source === this.#shownSource) {
      return;
    }
    this.#shownSource = source;
    if (source === this.original && this.#savedNodes.length > 0) {
      this.#prose.replaceChildren(...this.#savedNodes);
      return;
    }
    this.#prose.replaceChildren(element("p", { className: "as-typed" }, source.trim() || "(An empty text)"));
    const html = await this.#actions.format(source).catch(() => "");
    if (html !== "" && source === this.#shownSource) {
      this.#prose.innerHTML = html;

      // A heading must not take the id of one of the page's own parts.
      this.#prose.querySelectorAll("[id]").forEach((heading) => heading.removeAttribute("id"));
    }
  }
}
