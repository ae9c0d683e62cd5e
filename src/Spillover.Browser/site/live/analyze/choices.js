// The page's forms, as the flags of `spillover analyze`.
import { element } from "../dom.js";
import { parts } from "./parts.js";

/** @returns {Record<string, string>} The value of each flag that is given; empty for a switch. */
export function flags() {
  /** @type {Record<string, string>} */
  const given = {};
  for (const input of [...fieldsOf(parts.choices), ...fieldsOf(parts.corrections)]) {
    if (input instanceof HTMLInputElement && input.type === "checkbox") {
      if (input.checked) {
        given[input.name] = "";
      }
    } else if (input.value.trim() !== "") {
      given[input.name] = input.value.trim();
    }
  }

  // In a list, a backslash keeps a comma inside a name. So a space must part a name's last backslash from the comma.
  const unticked = untickedSeries().map((name) => name.replaceAll(",", "\\,").replace(/\\$/, "\\ "));
  const without = [...unticked, parts.leftOut.value.trim()].filter((names) => names !== "");
  if (without.length > 0) {
    given["--without"] = without.join(",");
  }
  return given;
}

/** Offers only the fields that the other choices leave a use for. */
export function fitFields() {
  const quantile = field("--quantile");
  quantile.disabled = field("--model").value !== "quantile";
  quantile.closest("label")?.toggleAttribute("hidden", quantile.disabled);
  field("--window").disabled = field("--no-rolling").checked;
}

/**
 * Gives each series a tick box. One that was unticked stays so.
 * @param {string[]} names
 */
export function showSeries(names) {
  const shown = seriesBoxes().map((box) => box.value);
  const unticked = untickedSeries();

  // An unticked series may not have been read, and must not lose its box.
  const all = [...new Set([...names, ...unticked])];
  if (all.length === shown.length && all.every((name) => shown.includes(name))) {
    return;
  }
  const labels = all.map((name) => {
    const box = element("input", { type: "checkbox", value: name, checked: !unticked.includes(name) });
    return element("label", {}, box, " ", name);
  });
  parts.series.replaceChildren(element("legend", {}, "Series"), ...labels);
}

/** Other files have other series. */
export function forgetSeries() {
  parts.series.replaceChildren(element("legend", {}, "Series"));
}

/** @param {string} flag */
function field(flag) {
  return /** @type {HTMLInputElement} */ (document.getElementsByName(flag)[0]);
}

/** @param {HTMLFormElement} form */
function fieldsOf(form) {
  /** @type {NodeListOf<HTMLInputElement | HTMLSelectElement>} */
  const named = form.querySelectorAll("[name]:enabled");
  return [...named];
}

function seriesBoxes() {
  return [...parts.series.querySelectorAll("input")];
}

function untickedSeries() {
  const unticked = seriesBoxes().filter((box) => !box.checked);
  return unticked.map((box) => box.value);
}
