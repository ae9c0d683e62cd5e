// A tick box for each series. They are another way to write the field of --without.
import { element } from "../dom.js";
import { field } from "./choices.js";
import { parts } from "./parts.js";

/** @param {string[]} names The series that were read. */
export function showSeries(names) {
  const without = leftOut();

  // A series that is left out may not have been read, and must not lose its box.
  const all = [...new Set([...names, ...without])];
  const shown = boxes().map((box) => box.value);
  if (all.length !== shown.length || !all.every((name) => shown.includes(name))) {
    parts.series.replaceChildren(element("legend", {}, "Series"), ...all.map(tickBox));
  }
  for (const box of boxes()) {
    box.checked = !without.includes(box.value);
  }
}

/** Other files have other series. */
export function forgetSeries() {
  field("--without").value = "";
  showSeries([]);
}

/** @param {string} name */
function tickBox(name) {
  return element("label", {}, element("input", { type: "checkbox", value: name, onchange: writeField }), " ", name);
}

function writeField() {
  const unticked = boxes().filter((box) => !box.checked);

  // In a list, a backslash keeps a comma inside a name. So a space must part a name's last backslash from the comma.
  const escaped = unticked.map((box) => box.value.replaceAll(",", "\\,").replace(/\\$/, "\\ "));
  field("--without").value = escaped.join(",");
}

function leftOut() {
  const names = field("--without").value.split(/(?<!\\),/);
  return names.map((name) => name.replaceAll("\\,", ",").trim()).filter((name) => name !== "");
}

function boxes() {
  return [...parts.series.querySelectorAll("input")];
}
