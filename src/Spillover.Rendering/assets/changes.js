/* exported shownNumbers, markChanges */

/**
 * The numbers in some tables, each under a key that finds the same cell in another state.
 * @param {ParentNode} tables an element that holds them
 * @returns {Map<string, ShownNumber>}
 */
function shownNumbers(tables) {
  const numbers = new Map();
  tables.querySelectorAll("table").forEach((table, position) => {
    const [heading, ...rows] = table.rows;
    for (const row of rows) {
      for (const cell of row.querySelectorAll("td")) {
        const match = /^-?\d+(?:\.(\d+))?$/.exec(cell.firstChild?.textContent?.trim() ?? "");
        let key = [position, row.cells[0].textContent, heading.cells[cell.cellIndex]?.textContent?.trim()].join("\n");

        // Rows of one name are told apart by their order.
        while (numbers.has(key)) {
          key += "\n";
        }
        numbers.set(key, { cell, value: match ? Number(match[0]) : NaN, decimals: match?.[1]?.length ?? 0 });
      }
    }
  });
  return numbers;
}

/**
 * Notes on each number how far it is from the start, as both are shown. output.css writes that beside it.
 * @param {ParentNode} tables
 * @param {Map<string, ShownNumber>} start
 */
function markChanges(tables, start) {
  for (const [key, { cell, value, decimals }] of shownNumbers(tables)) {
    const before = start.get(key);
    if (before) {
      const size = Math.abs(value - before.value).toFixed(Math.min(decimals, before.decimals));
      if (Number(size) > 0) {
        cell.dataset.change = `${value > before.value ? "+" : "−"}${size}`;
      }
    }
  }
}
