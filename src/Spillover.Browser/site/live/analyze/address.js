// The choices, never the data, in the page's address. They stand after the #, which no server is sent.

/** @typedef {import("./choices.js").Flags} Flags */

/**
 * @typedef {object} Choices
 * @property {boolean} isOfThePaper
 * @property {Flags} flags
 * @property {Flags | null} baseline
 */

/** Tells choices from a link to a heading of the report. */
const START = "#?";

/** @param {Choices} choices */
export function writeAddress({ isOfThePaper, flags, baseline }) {
  const query = queryOf(isOfThePaper ? { "--paper": [""], ...flags } : flags);
  if (baseline !== null) {
    query.append("baseline", queryOf(baseline).toString());
  }
  const hash = query.size > 0 ? START + query : "";
  history.replaceState(null, "", location.pathname + location.search + hash);
}

/** @returns {Choices | null} Null if the address holds none. */
export function readAddress() {
  if (!location.hash.startsWith(START)) {
    return null;
  }
  const given = flagsOf(location.hash.slice(START.length));
  const { "--paper": paper, "--baseline": baseline, ...flags } = given;
  return { isOfThePaper: paper !== undefined, flags, baseline: baseline ? flagsOf(baseline[0]) : null };
}

/** @param {Flags} flags */
function queryOf(flags) {
  const pairs = Object.entries(flags).flatMap(([flag, values]) => values.map((value) => [flag.slice(2), value]));
  return new URLSearchParams(pairs);
}

/**
 * @param {string} text
 * @returns {Flags}
 */
function flagsOf(text) {
  const query = new URLSearchParams(text);
  return Object.fromEntries([...query.keys()].map((name) => [`--${name}`, query.getAll(name)]));
}
