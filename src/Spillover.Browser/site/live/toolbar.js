// The bar that stays at the top of a live page.
import { button, element } from "./dom.js";

export class Toolbar {
  #bar = /** @type {HTMLElement} */ (document.getElementById("live-bar"));
  #status = /** @type {HTMLElement} */ (document.getElementById("live-status"));
  #progress = element("progress", { value: 0, ariaLabel: "Download" });
  #buttons = element("div", { className: "live-buttons" });
  /** @type {HTMLButtonElement | undefined} */
  #stop;

  constructor() {
    this.#status.before(this.#progress);
    this.say("Downloading C# and the editor…");
  }

  /**
   * @param {Record<"runAll" | "stop" | "addFiles" | "download" | "open" | "share" | "reset", () => void>} on
   * @param {HTMLElement[]} below
   */
  activate(on, below) {
    const runAll = button("Run all", on.runAll);
    this.#stop = button("Stop", on.stop);
    this.#buttons.append(
      runAll,
      this.#stop,
      button("Add files", on.addFiles, "Price files, which stay in this browser. You can also drop them on the page"),
      button("Download .dib", on.download, "Save this notebook, with your edits"),
      button("Open .dib", on.open, "Open a notebook of your own"),
      button("Share", on.share, "Make a link to this page with your edits"),
      button("Reset", on.reset, "Go back to the original notebook"),
    );
    const start = document.getElementById("live-start");

    // A reader who has moved on during the download keeps their place.
    const hadFocus = document.activeElement === start;
    start?.replaceWith(this.#buttons);
    this.#bar.querySelector(":scope > .progress")?.remove();
    this.#bar.classList.add("active");
    this.#bar.after(...below);
    if (hadFocus) {
      runAll.focus({ preventScroll: true });
    }
  }

  /**
   * Returns the place that says how many exercises are done.
   * @param {() => void} handIn
   * @param {number} exercises
   */
  offerHandIn(handIn, exercises) {
    const offer = button("Hand in", handIn, "Run the whole lesson, and save it as a file for your teacher");
    offer.className = "primary";
    const progress = element("span", { className: "progress" });
    progress.dataset.exercises = String(exercises);
    this.#buttons.append(offer, progress);
    return progress;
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
   * @param {HTMLElement[]} controls
   */
  say(text, ...controls) {
    // The focus must not fall to the top of the page when its button goes.
    if (this.#status.contains(document.activeElement)) {
      this.#status.tabIndex = -1;
      this.#status.focus({ preventScroll: true });
    }
    this.#status.replaceChildren(text, " ", ...controls);
  }
}
