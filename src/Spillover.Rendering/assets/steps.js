/* global drawNode */
/* exported steps */

/**
 * A graph whose nodes swell with a probability.
 * @param {HTMLElement} root
 * @param {number[][]} chances for each step, one for each node
 * @returns {(step: number) => string} draws a step, and returns its label
 */
function steps(root, chances) {
  return (step) => {
    chances[step].forEach((chance, node) => {
      const circle = drawNode(root, node, chance, chance.toFixed(3));
      circle.setAttribute("fill-opacity", String(0.15 + 0.85 * Math.sqrt(chance)));
    });
    return `Step ${step}`;
  };
}
