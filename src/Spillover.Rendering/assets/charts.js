// Draws the charts that outputs have queued, and any that come later, in the colours of the page around them.
(function (Plotly) {
  const config = { responsive: true, displaylogo: false, typesetMath: false, toImageButtonOptions: { format: "svg" } };

  function wrap(title, width) {
    return title.replace(new RegExp(`(?=.{${width + 1}})(.{1,${width}}) `, "g"), "$1<br>");
  }

  function draw([id, figure]) {
    const target = document.getElementById(id);
    if (!target) return;
    const layout = figure.layout ?? {}, own = layout.meta === "spillover";
    if (own && layout.title.text) {
      layout.title.text = `<b>${wrap(layout.title.text, Math.floor((target.clientWidth || 700) / 9))}</b>`;
      const extra = 18 * (layout.title.text.split("<br>").length - 1);
      layout.margin.t += extra;
      layout.height += extra;
    }
    const colour = () => getComputedStyle(target).color;
    if (own) layout.font.color = colour();
    target.textContent = "";
    Plotly.newPlot(target, figure.data, layout, config);
    if (own) matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => target.isConnected && Plotly.relayout(target, { "font.color": colour() }));
  }

  const waiting = Array.isArray(window.spilloverCharts) ? window.spilloverCharts : [];
  window.spilloverCharts = { push: draw };
  waiting.forEach(draw);
})(window.Plotly);
