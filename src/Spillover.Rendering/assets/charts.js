/* global unpack */
/* exported drawQueuedCharts */

/** Draws the charts that outputs have queued, and any that come later. */
function drawQueuedCharts() {
  const waiting = Array.isArray(window.spilloverCharts) ? window.spilloverCharts : [];
  window.spilloverCharts = { push: drawChart };
  waiting.forEach(drawChart);
}

/** @param {QueuedChart} chart */
function drawChart([id, packed]) {
  const target = document.getElementById(id);
  if (!target) {
    return;
  }

  // A report of many series would take seconds to draw charts that nobody has unfolded.
  const folded = target.closest("details.section:not([open])");
  if (folded) {
    folded.addEventListener("toggle", () => drawChart([id, packed]), { once: true });
    return;
  }

  const { data, layout = {} } = unpackFigure(packed);
  if (layout.meta === "spillover") {
    fitToPage(layout, target.clientWidth || 700);
  }

  // A chart that is drawn again, under a control, keeps the reader's zoom.
  const keepingZoom = { uirevision: "kept", ...layout };
  if (target.classList.contains("js-plotly-plot")) {
    window.Plotly.react(target, data, keepingZoom);
    return;
  }

  const config = { responsive: true, displaylogo: false, typesetMath: false, toImageButtonOptions: { format: "svg" } };
  target.textContent = "";
  window.Plotly.newPlot(target, data, keepingZoom, config);
}

/** @param {PackedFigure} packed */
function unpackFigure({ figure, series }) {
  const dayInMilliseconds = 86_400_000;
  const isoDate = (/** @type {number} */ days) => new Date(days * dayInMilliseconds).toISOString().slice(0, 10);

  /** @param {PackedSeries} one is unpacked once, since the states of a control share many. */
  function valuesOf(one) {
    one.values ??= one.decimals === undefined ? unpack(one).map(isoDate) : unpack(one);
    return one.values;
  }

  return JSON.parse(JSON.stringify(figure), (_, value) => {
    const packed = series[value?.packed];
    return packed ? valuesOf(packed) : value;
  });
}

/**
 * @param {HouseLayout} layout
 * @param {number} width in pixels
 */
function fitToPage(layout, width) {
  // output.css gives text of this ink the colour of the page, in whatever theme. A saved picture keeps the ink.
  if (layout.font.color === "#888") {
    layout.font.color = "rgb(34, 43, 51)";
  }

  if (layout.title.text) {
    const characters = Math.floor(width / 9);
    const fullLine = new RegExp(`(?=.{${characters + 1}})(.{1,${characters}}) `, "g");
    const wrapped = layout.title.text.replace(fullLine, "$1<br>");
    const extraHeight = 18 * (wrapped.split("<br>").length - 1);
    layout.title.text = `<b>${wrapped}</b>`;
    layout.margin.t += extraHeight;
    layout.height += extraHeight;
  }
}
