// Small pieces of page that the notebooks and analyze.html share.

/** @type {HTMLScriptElement | undefined} */
let chartLibrary;

/**
 * Makes an element. Strings among its children stay text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {...(Node | string)} children
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {string} [title]
 */
export function button(label, action, title = "") {
  return element("button", { type: "button", title, onclick: action }, label);
}

/**
 * Shows HTML that Spillover rendered, and runs its scripts. The target must already be in the page.
 * @param {Element} target
 * @param {string} html
 */
export function showHtml(target, html) {
  target.replaceChildren(document.createRange().createContextualFragment(html));
  if (target.querySelector(".sp-chart") && !("Plotly" in window) && !chartLibrary) {
    chartLibrary = element("script", { src: new URL("../plotly.min.js", import.meta.url).href, charset: "utf-8" });
    document.head.append(chartLibrary);
  }
}

/**
 * A link that saves a file. Its type is generic, so that a saved page never opens with this site's rights.
 * @param {File} file
 */
export function downloadLink(file) {
  const href = URL.createObjectURL(new Blob([file], { type: "application/octet-stream" }));
  return element("a", { href, download: file.name }, file.name);
}
