/* global unpack, partOf, drawNode */
/* exported explorer */

/**
 * The numbers of one date. They are NaN if its window could not be estimated.
 * @typedef {object} Snapshot
 * @property {number} tci
 * @property {number[]} table row by row
 * @property {number[]} to
 * @property {number[]} from
 * @property {number[]} net
 * @property {number[][]} roles
 * @property {number[]} doubtful
 */

/**
 * The table, network and roles of a series of windows.
 * @param {HTMLElement} root
 * @param {ExplorerData} data
 * @returns {(position: number) => string} draws a window, and returns its label
 */
function explorer(root, data) {
  const tci = unpack(data.tci);
  const [table, to, from, doubtful] = [data.table, data.to, data.from, data.doubtful].map((all) => all.map(unpack));
  const roles = data.roles.map((measure) => measure.map(unpack));

  return (position) => {
    const current = (/** @type {number[][]} */ all) => all.map((series) => series[position]);
    const snapshot = {
      tci: tci[position],
      table: current(table),
      to: current(to),
      from: current(from),
      net: current(roles[0]),
      roles: roles.map(current),
      doubtful: current(doubtful),
    };
    fillTable(root, snapshot);
    fillRoles(root, snapshot);
    drawNetwork(root, data, snapshot);

    const cursor = partOf(root, ".sp-strip line");
    cursor.setAttribute("x1", String(position));
    cursor.setAttribute("x2", String(position));

    const state = Number.isNaN(snapshot.tci) ? "not estimated" : `TCI ${fixed(snapshot.tci)}`;
    return `${data.dates[position]}, ${state}${data.unstable.includes(position) ? ", unstable" : ""}`;
  };
}

/** @param {number} value */
function fixed(value, decimals = 2) {
  return Number.isNaN(value) ? "n/a" : value.toFixed(decimals);
}

/**
 * Each value's size as a share of the largest; 0 for a missing one.
 * @param {number[]} values
 */
function sharesOfLargest(values) {
  const largest = Math.max(...values.map(Math.abs));
  return values.map((value) => Math.abs(value) / largest || 0);
}

/**
 * @param {HTMLElement} root
 * @param {string} table a selector
 */
function cellsOf(root, table) {
  return [...root.querySelectorAll(`${table} tbody tr`)].map((row) => [...row.querySelectorAll("td")]);
}

/**
 * @param {HTMLElement} root
 * @param {Snapshot} snapshot
 */
function fillTable(root, { tci, table, to, from, net }) {
  const n = net.length;
  const rows = cellsOf(root, ".sp-matrix");
  const [toRow, netRow, tciRow] = rows.slice(n);
  const heat = sharesOfLargest(table.map((value, cell) => (cell % (n + 1) === 0 ? 0 : value)));
  const netHeat = sharesOfLargest(net);

  /** @type {(cell: HTMLElement, value: number, tint?: number) => void} */
  const put = (cell, value, tint = 0) => {
    // A wide table gives up a digit to fit, and keeps it in the tooltip.
    cell.textContent = fixed(value, cell.title ? 1 : 2);
    cell.title &&= fixed(value);
    cell.style.setProperty("--heat", String(tint));
  };

  table.forEach((value, cell) => put(rows[Math.floor(cell / n)][cell % n], value, heat[cell]));
  for (let i = 0; i < n; i++) {
    put(rows[i][n], from[i]);
    put(toRow[i], to[i]);
    put(netRow[i], net[i], netHeat[i]);
    netRow[i].className = net[i] < 0 ? "sp-minus" : "sp-plus";
  }
  put(tciRow[n], tci);
}

/**
 * @param {HTMLElement} root
 * @param {Snapshot} snapshot
 */
function fillRoles(root, { roles }) {
  cellsOf(root, "[data-roles]").forEach((row, asset) => {
    row.forEach((cell, measure) => {
      cell.textContent = fixed(roles[measure][asset], measure === 0 ? 2 : 3);
    });
  });
}

/**
 * @param {HTMLElement} root
 * @param {ExplorerData} data
 * @param {Snapshot} snapshot
 */
function drawNetwork(root, { names, receiverColour, transmitterColour }, { table, net, doubtful }) {
  const n = names.length;
  const weights = names.map((_, i) => names.map((_, j) => Math.max(0, table[j * n + i] - table[i * n + j])));
  const shares = sharesOfLargest(weights.flat());
  const weakestShown = n > 12 ? 0.2 : 0;

  for (const edge of root.querySelectorAll("[data-edge]")) {
    const [i, j] = String(edge.getAttribute("data-edge")).split(",").map(Number);
    const share = shares[i * n + j];
    const isDoubtful = doubtful[i * n + j] === 1;
    const doubt = isDoubtful ? " (cannot be told from zero)" : "";
    edge.setAttribute("display", share > weakestShown ? "inline" : "none");
    edge.setAttribute("opacity", String(0.15 + 0.7 * share));
    partOf(edge, "path").setAttribute("stroke-width", String(1 + 5 * share));
    partOf(edge, "path").setAttribute("stroke-dasharray", isDoubtful ? "2 4" : "none");
    partOf(edge, "title").textContent = `${names[i]} → ${names[j]}: ${fixed(weights[i][j])} points${doubt}`;
  }

  const outgoing = weights.map((row) => row.reduce((sum, weight) => sum + weight));
  sharesOfLargest(outgoing).forEach((size, i) => {
    const circle = drawNode(root, i, size, `NET ${net[i] > 0 ? "+" : ""}${fixed(net[i])}`);
    const colour = net[i] > 0 ? transmitterColour : receiverColour;
    circle.setAttribute("fill", Number.isNaN(net[i]) ? "gray" : colour);
  });
}
