// Part of every page of a site, live or not.
{
  const HIDES_CODE = "spillover:hide-code";
  const WIDE_PARTS = ".sp-scroll, .output, pre, table, math[display=block]";
  const PAUSE_BEFORE_MEASURING = 200;

  /** @param {HTMLInputElement} toggle The style sheet does the hiding. This carries the choice from page to page. */
  const rememberToggle = (toggle) => {
    toggle.checked = sessionStorage.getItem(HIDES_CODE) === "true";
    toggle.addEventListener("change", () => sessionStorage.setItem(HIDES_CODE, String(toggle.checked)));
  };

  // Safari lets the keyboard scroll only what has a place in the order of Tab.
  const offerWidePartsToKeyboard = () => {
    for (const part of document.querySelectorAll(WIDE_PARTS)) {
      if (part.scrollWidth > part.clientWidth) {
        part.setAttribute("tabindex", "0");
      } else {
        part.removeAttribute("tabindex");
      }
    }
  };

  let timer = 0;
  const measureSoon = () => {
    clearTimeout(timer);
    timer = setTimeout(offerWidePartsToKeyboard, PAUSE_BEFORE_MEASURING);
  };
  offerWidePartsToKeyboard();
  new ResizeObserver(measureSoon).observe(document.body);

  try {
    document.querySelectorAll("input#hide-code").forEach((toggle) => rememberToggle(/** @type {any} */ (toggle)));
  } catch {
    // A browser that refuses storage still hides the code, on this page.
  }
}
