/* exported wireSections */

/** Makes the folded sections of a report follow its contents, a new edition of it, and the printer. */
function wireSections() {
  /** @type {NodeListOf<HTMLDetailsElement>} */
  const sections = document.querySelectorAll("details.section");

  // A page that shows one report after another keeps what the reader has unfolded.
  window.spilloverUnfolded ??= new Map();
  const unfolded = window.spilloverUnfolded;
  for (const section of sections) {
    section.open = unfolded.get(section.id) ?? (section.open || location.hash === `#${section.id}`);
    section.addEventListener("toggle", () => {
      unfolded.set(section.id, section.open);
      fitCharts(section);
    });

    // The address stays as it is, since a page may keep its choices there.
    document.querySelector(`.contents a[href="#${section.id}"]`)?.addEventListener("click", (event) => {
      event.preventDefault();
      section.open = true;
      section.querySelector("summary")?.focus();
      section.scrollIntoView();
    });
  }

  window.onbeforeprint = () => sections.forEach(unfoldAtOnce);
}

/**
 * The browser's own event, on which the charts are drawn, would come too late for the printer.
 * @param {HTMLDetailsElement} section
 */
function unfoldAtOnce(section) {
  section.open = true;
  section.dispatchEvent(new Event("toggle"));
}

/**
 * The page may have changed its width while a chart was folded away.
 * @param {HTMLDetailsElement} section
 */
function fitCharts(section) {
  if (section.open) {
    section.querySelectorAll(".js-plotly-plot").forEach((chart) => window.Plotly.Plots.resize(chart));
  }
}
