// The bar that stays at the top of a live page.
import { button, element } from "./dom.js";

export class Toolbar {
  #bar = /** @type {HTMLElement} */ (document.getElementById("live-bar"));
  #status = /** @type {HTMLElement} */ (document.getElementById("live-status"));
  #progress = element("progress", { value: 0, ariaLabel: "Download" });
  /** @type {HTMLButtonElement | undefined} */
  #stop;

  constructor() {
    this.#status.before(this.#progress);
    this.say("Downloading C# and the editor…");
  }

  /**
   * @param {Record<"runAll" | "stop" | "addFiles" | "download" | "open" | "reset", () => void>} on
   * @param {HTMLElement[]} below
   */
  activate(on, below) {
    const runAll = button("Run all", on.runAll);
    this.#stop = button("Stop", on.stop);
    const buttons = element(
      "div",
      { className: "live-buttons" },
      runAll,
      this.#stop,
      button("Add files", on.addFiles, "Price files, which stay in this browser. You can also drop them on the page"),
      button("Download .dib", on.download, "Save this notebook, with your edits"),
      button("Open .dib", on.open, "Open a notebook of your own"),
      button("Reset", on.reset, "Go back to the original notebook"),
    );
    document.getElementById("live-start")?.replaceWith(buttons);
    this.#bar.classList.add("active");
    this.#bar.after(...below);
    runAll.focus({ preventScroll: true });
  }

  /** @param {number} share */
  showLoading(share) {
    this.#progress.value = share;
  }

  endLoading() {
    this.#progress.remove();
    this.#bar.dataset.loaded = "";
  }

  /** @param {boolean} isBusy */
  showBusy(isBusy) {
    // Not "disabled", which would throw the keyboard's focus off the button.
    this.#stop?.setAttribute("aria-disabled", String(!isBusy));
    this.#bar.dataset.activity = isBusy ? "running" : "idle";
  }

  /**
   * @param {string} text
   * @param {() => void} [undo]
   */
  say(text, undo) {
    this.#status.replaceChildren(text, " ", ...(undo ? [button("Undo", undo)] : []));
  }
}
