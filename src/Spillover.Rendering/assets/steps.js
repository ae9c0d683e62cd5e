function show(step) {
  data[step].forEach((chance, i) => drawNode(i, chance, chance.toFixed(3)).setAttribute("fill-opacity", 0.15 + 0.85 * Math.sqrt(chance)));
  return `Step ${step}`;
}
