// Part of every live page. No cell runs, and nothing on the page changes, until the reader presses the button.
{
  /** The page's own charts come first, and a reader who only passes through needs no runtime. */
  const PAUSE_BEFORE_PREPARING = 1000;

  const button = /** @type {HTMLButtonElement} */ (document.getElementById("live-start"));
  const status = /** @type {HTMLElement} */ (document.getElementById("live-status"));

  const hasEdits = () => {
    try {
      const page = new URL(button.dataset.page ?? "", location.href);
      return localStorage.getItem(`spillover:edits:${page.pathname}`) !== null;
    } catch {
      return false;
    }
  };

  /** @type {Promise<import("./live/notebook.js").LiveNotebook | undefined> | undefined} */
  let starting;

  const load = async () => {
    try {
      const notebook = await import("./live/notebook.js");
      return await notebook.start();
    } catch (error) {
      status.textContent = `The editor could not start: ${/** @type {Error} */ (error).message} Reload to try again.`;
      return undefined;
    }
  };

  const start = () => {
    // Not "disabled", which would throw the keyboard's focus off the button.
    button.ariaDisabled = "true";
    starting ??= load();
  };

  const prepareIfSeen = () => {
    if (document.hidden) {
      document.addEventListener("visibilitychange", prepareIfSeen, { once: true });
    } else if (!starting) {
      import("./live/ahead.js").then((ahead) => ahead.prepare(), () => {});
    }
  };

  /** @param {DragEvent} event A drop reaches this only until the editor takes drops itself. */
  const takeFiles = async (event) => {
    const items = [...(event.dataTransfer?.items ?? [])].filter((item) => item.kind === "file");
    if (items.length === 0) {
      return;
    }
    event.preventDefault();
    const dropped = items.map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
    try {
      const { receiveEarly } = await import("./live/early-drop.js");
      await receiveEarly(dropped, status, () => starting);
    } catch (error) {
      status.textContent = /** @type {Error} */ (error).message;
    }
    status.scrollIntoView({ block: "nearest" });
  };

  if (location.protocol !== "file:") {
    button.hidden = false;
    button.addEventListener("click", start);
    addEventListener("spillover-waiting", () => {
      if (starting) {
        status.textContent = "The runtime is still being built. The editor starts by itself when that is done.";
      }
    });
    addEventListener("drop", takeFiles);
    addEventListener("dragover", (event) => {
      if (event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
      }
    });
    if (navigator.connection?.saveData) {
      status.textContent = "Runs in your browser, after a download of about 22 MB. Nothing is uploaded.";
    } else {
      status.textContent = "Runs in your browser, which fetches about 22 MB while you read. Nothing is uploaded.";
      addEventListener("load", () => setTimeout(prepareIfSeen, PAUSE_BEFORE_PREPARING));
    }

    // The reader has opened a file or a shared link, and so has asked for the editor. Its code still waits to be run.
    const isShared = () => location.hash.startsWith("#edits=");
    if (isShared() || new URLSearchParams(location.search).has("file")) {
      start();
    } else if (hasEdits()) {
      status.textContent = "This is the original. Your edits are kept: press the button to see them.";
      if (document.querySelector(".progress")) {
        status.textContent = "Your answers and edits are kept: press the button to go on.";
        import("./live/progress.js").then((progress) => progress.showOnLesson());
      }
    }

    // A link that is pasted into this tab changes only the fragment.
    addEventListener("hashchange", () => {
      if (isShared()) {
        location.reload();
      }
    });
  }
}
