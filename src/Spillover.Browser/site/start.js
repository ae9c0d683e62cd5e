// Part of every live page. It fetches nothing until the reader presses the button.
{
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

  const start = async () => {
    button.disabled = true;
    try {
      const notebook = await import("./live/notebook.js");
      await notebook.start();
    } catch (error) {
      status.textContent = `The editor could not start: ${/** @type {Error} */ (error).message} Reload to try again.`;
    }
  };

  if (location.protocol !== "file:") {
    button.hidden = false;
    button.addEventListener("click", start);
    status.textContent = hasEdits()
      ? "This is the original. Your edits are kept: press the button to see them."
      : "Runs in your browser, after a download of about 22 MB. Nothing is uploaded.";

    // The reader has opened a file, and so has asked for the editor. Its code still waits to be run.
    if (new URLSearchParams(location.search).has("file")) {
      start();
    }
  }
}
