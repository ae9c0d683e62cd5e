const slider = root.querySelector("input"), button = root.querySelector("button"), label = root.querySelector("output");
const last = Number(slider.max), stride = Math.ceil(last / 600), pause = last > 60 ? 70 : 800;
let timer = null;

function go(position) {
  slider.value = position;
  label.textContent = show(Number(slider.value));
  slider.setAttribute("aria-valuetext", label.textContent);
}

function play(on) {
  clearInterval(timer);
  timer = on ? setInterval(() => {
    go(Number(slider.value) + stride);
    if (Number(slider.value) === last || !root.isConnected) play(false);
  }, pause) : null;
  button.textContent = on ? "Pause" : "Play";
}

slider.addEventListener("input", () => go(slider.value));
button.addEventListener("click", () => {
  if (!timer && Number(slider.value) === last) go(0);
  play(!timer);
});
// A notebook would take these keys for its own shortcuts.
root.querySelector(".sp-controls").addEventListener("keydown", event => event.stopPropagation());
root.querySelector(".sp-strip svg")?.addEventListener("click", event => {
  const box = event.currentTarget.getBoundingClientRect();
  go(Math.round(last * (event.clientX - box.left) / box.width));
});
go(0);

function drawNode(i, size, detail) {
  const node = root.querySelector(`[data-node="${i}"]`), { smallest, largest } = node.ownerSVGElement.dataset;
  node.querySelector("circle").setAttribute("r", Number(smallest) + (largest - smallest) * Math.sqrt(size));
  node.querySelector("tspan")?.replaceChildren(detail);
  return node.querySelector("circle");
}
