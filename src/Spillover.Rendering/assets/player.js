/* exported partOf, startPlayer, drawNode */

/**
 * A part that the C# is known to have written.
 * @param {Element} parent
 * @param {string} selector
 */
function partOf(parent, selector) {
  return /** @type {HTMLElement} */ (parent.querySelector(selector));
}

/**
 * Wires a slider and its play button to a picture.
 * @param {HTMLElement} root
 * @param {(position: number) => string} show redraws the picture, and returns the position's label
 */
function startPlayer(root, show) {
  const slider = /** @type {HTMLInputElement} */ (partOf(root, "input"));
  const button = partOf(root, "button");
  const last = Number(slider.max);
  const stride = Math.ceil(last / 600);
  const millisecondsPerStride = last > 60 ? 70 : 800;
  let timer = 0;

  /** @param {number} position */
  function go(position) {
    slider.valueAsNumber = position;
    const label = show(slider.valueAsNumber);
    partOf(root, "output").textContent = label;
    slider.setAttribute("aria-valuetext", label);
  }

  function pause() {
    window.clearInterval(timer);
    timer = 0;
    button.textContent = "Play";
  }

  function advance() {
    go(slider.valueAsNumber + stride);
    if (slider.valueAsNumber === last || !root.isConnected) {
      pause();
    }
  }

  function play() {
    if (slider.valueAsNumber === last) {
      go(0);
    }
    timer = window.setInterval(advance, millisecondsPerStride);
    button.textContent = "Pause";
  }

  slider.addEventListener("input", () => go(slider.valueAsNumber));
  button.addEventListener("click", () => (timer ? pause() : play()));

  // A notebook would take these keys for its own shortcuts.
  partOf(root, ".sp-controls").addEventListener("keydown", (event) => event.stopPropagation());

  const strip = partOf(root, ".sp-strip svg");
  strip?.addEventListener("click", (event) => {
    const box = strip.getBoundingClientRect();
    go(Math.round((last * (event.clientX - box.left)) / box.width));
  });
  go(0);
}

/**
 * Resizes a node of a ring and rewrites its texts.
 * @param {HTMLElement} root
 * @param {number} position
 * @param {number} size from 0 to 1
 * @param {string} detail
 * @returns {HTMLElement} its circle
 */
function drawNode(root, position, size, detail) {
  const radii = partOf(root, ".sp-network").dataset;
  const smallest = Number(radii.smallest);
  const largest = Number(radii.largest);
  const node = partOf(root, `[data-node="${position}"]`);
  const name = partOf(node, "text").firstChild?.textContent;
  partOf(node, "title").textContent = `${name}: ${detail}`;
  node.querySelector("tspan")?.replaceChildren(detail);

  const circle = partOf(node, "circle");
  circle.setAttribute("r", String(smallest + (largest - smallest) * Math.sqrt(size)));
  return circle;
}
