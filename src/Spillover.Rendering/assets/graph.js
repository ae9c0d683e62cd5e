/* exported openGraph */

/**
 * Turns a graph's image into inline SVG, which has tooltips and takes the colours of the page.
 * @param {string} id of the element around the image
 */
function openGraph(id) {
  const image = document.querySelector(`#${id} > img`);
  if (!(image instanceof HTMLImageElement)) {
    return;
  }

  const bytes = Uint8Array.from(atob(image.src.split(",")[1]), (character) => character.charCodeAt(0));
  const svg = new DOMParser().parseFromString(new TextDecoder().decode(bytes), "image/svg+xml").documentElement;
  svg.removeAttribute("style");
  image.replaceWith(svg);
}
