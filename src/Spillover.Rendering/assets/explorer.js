const n = data.names.length;
const cellsOf = selector => [...root.querySelectorAll(`${selector} tbody tr`)].map(row => [...row.querySelectorAll("td")]);
const matrix = cellsOf(".sp-matrix"), roleCells = cellsOf("[data-roles]");
const fixed = (value, decimals) => value === undefined ? "n/a" : (value / 10 ** decimals).toFixed(decimals);

function fillTable(table, tci, to, from, net) {
  const largest = Math.max(1, ...table.filter((_, cell) => cell % (n + 1))), largestNet = Math.max(1, ...net.map(Math.abs));
  const put = (cell, value, heat) => {
    cell.textContent = fixed(value, 2);
    cell.style.setProperty("--heat", heat || 0);
  };
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) put(matrix[i][j], table[i * n + j], table[i * n + j] / largest);
    put(matrix[i][n], from[i]);
    put(matrix[n][i], to[i]);
    put(matrix[n + 1][i], net[i], Math.abs(net[i]) / largestNet);
    matrix[n + 1][i].className = net[i] < 0 ? "sp-minus" : "sp-plus";
  }
  put(matrix[n + 2][n], tci[0]);
}

function drawNetwork(table, net) {
  const weight = (i, j) => Math.max(0, table[j * n + i] - table[i * n + j]) || 0;
  const weights = data.names.map((_, i) => data.names.map((_, j) => weight(i, j)));
  const strengths = weights.map(row => row.reduce((sum, value) => sum + value));
  const heaviest = Math.max(1, ...weights.flat()), strongest = Math.max(1, ...strengths);
  for (const edge of root.querySelectorAll("[data-edge]")) {
    const [i, j] = edge.dataset.edge.split(",").map(Number), share = weights[i][j] / heaviest;
    edge.style.display = share > (n > 12 ? 0.2 : 0) ? "" : "none";
    edge.setAttribute("opacity", 0.15 + 0.7 * share);
    edge.querySelector("path").setAttribute("stroke-width", 1 + 5 * share);
    edge.querySelector("title").textContent = `${data.names[i]} → ${data.names[j]}: ${fixed(weights[i][j], 2)} points`;
  }
  strengths.forEach((strength, i) =>
    drawNode(i, strength / strongest, `NET ${net[i] > 0 ? "+" : ""}${fixed(net[i], 2)}`).setAttribute("fill", net.length ? data.colours[Number(net[i] > 0)] : "gray"));
}

function show(position) {
  const estimated = data.windows[position], [table, tci, to, from, ...roles] = estimated ?? Array(8).fill([]);
  fillTable(table, tci, to, from, roles[0]);
  drawNetwork(table, roles[0]);
  roleCells.forEach((row, i) => row.forEach((cell, k) => cell.textContent = fixed(roles[k][i], k ? 3 : 2)));
  for (const end of ["x1", "x2"]) root.querySelector(".sp-strip line").setAttribute(end, position);
  return `${data.dates[position]}, ${estimated ? `TCI ${fixed(tci[0], 2)}` : "not estimated"}${data.unstable.includes(position) ? ", unstable" : ""}`;
}
