// The page's forms, as the flags of `spillover analyze`. ChoiceForm.cs writes their fields.
import { parts } from "./parts.js";

/** @typedef {Record<string, string[]>} Flags The values of each flag that is given; an empty one for a switch. */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field */

/** @returns {Flags} */
export function flags() {
  const inUse = fieldsOf(parts.choices, parts.corrections).filter((input) => !input.disabled);
  const given = inUse.filter((input) => valuesOf(input).length > 0);
  return Object.fromEntries(given.map((input) => [input.name, valuesOf(input)]));
}

/**
 * Sets the fields to these flags, and empties the others. A fold opens if it holds one of them.
 * @param {Flags} given
 * @param {HTMLFormElement[]} forms
 */
export function fill(given, ...forms) {
  for (const input of fieldsOf(...forms)) {
    const values = given[input.name];
    if (isSwitch(input)) {
      input.checked = values !== undefined;
    } else {
      const unset = input instanceof HTMLSelectElement ? defaultOf(input) : "";
      input.value = values?.join("\n") ?? unset;
    }
    if (values !== undefined) {
      input.closest("details")?.setAttribute("open", "");
    }
  }
  fitFields();
}

/** Offers only the fields that the other choices leave a use for. */
export function fitFields() {
  for (const input of fieldsOf(parts.choices)) {
    input.disabled = !hasWhatItNeeds(input);
    input.closest("label")?.toggleAttribute("hidden", input.disabled);
  }
  field("--window").disabled = valuesOf(field("--no-rolling")).length > 0;
}

/**
 * The paper and a record start from choices of their own, which an untouched field then shows.
 * @param {Flags} start
 */
export function showStart(start) {
  for (const input of fieldsOf(parts.choices).filter((one) => !isSwitch(one))) {
    const startValue = start[input.name]?.join("\n");
    if (input instanceof HTMLSelectElement) {
      const isUntouched = input.value === defaultOf(input);
      input.dataset.start = startValue ?? input.dataset.default;
      input.value = isUntouched ? defaultOf(input) : input.value;
    } else {
      input.dataset.hint ??= input.placeholder;
      input.placeholder = startValue ?? input.dataset.hint;
    }
  }
}

/** @param {string} flag */
export function field(flag) {
  return /** @type {Field} */ (document.getElementsByName(flag)[0]);
}

/** @param {Field} input */
function valuesOf(input) {
  if (isSwitch(input)) {
    return input.checked ? [""] : [];
  }
  if (input instanceof HTMLSelectElement && input.value === defaultOf(input)) {
    return [];
  }
  const lines = input.value.split("\n").map((line) => line.trim());
  return lines.filter((line) => line !== "");
}

/** @param {Field} input */
function hasWhatItNeeds(input) {
  const { needs, needsValue } = input.dataset;
  if (!needs) {
    return true;
  }
  const setting = `${needs.slice(2)}=`;
  const variedLines = valuesOf(field("--vary")).filter((line) => line.startsWith(setting));
  const varied = variedLines.flatMap((line) => line.slice(setting.length).split(/\s*,\s*/));
  const values = [...valuesOf(field(needs)), ...varied];
  return needsValue ? values.includes(needsValue) : values.length > 0;
}

/** @param {Field} input */
function defaultOf(input) {
  return input.dataset.start ?? input.dataset.default ?? "";
}

/**
 * @param {Field} input
 * @returns {input is HTMLInputElement & { type: "checkbox" }}
 */
function isSwitch(input) {
  return input.type === "checkbox";
}

/** @param {HTMLFormElement[]} forms */
function fieldsOf(...forms) {
  return forms.flatMap((form) => [.../** @type {NodeListOf<Field>} */ (form.querySelectorAll("[name]"))]);
}
