/** Motion that CSS alone cannot do: a new shape travelling from the cell that it comes from. */
import { cellKey, keyedCell } from "./svg.js";

/** @type {WeakSet<Element>} */
const arrived = new WeakSet();

export function prefersStillness() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** @param {ParentNode} root @param {boolean} animate false when the picture is not a step on from the last */
export function travel(root, animate) {
  const fresh = [...root.querySelectorAll("g[data-from]")].filter((shape) => !arrived.has(shape));
  for (const shape of fresh) arrived.add(shape);
  // After a jump, many would fly at once and explain nothing.
  if (!animate || fresh.length > 8 || prefersStillness()) return;
  for (const shape of /** @type {SVGGElement[]} */ (fresh)) {
    const key = String(cellKey(keyedCell(shape.dataset.from)));
    const from = root.querySelector(`td[data-cell="${CSS.escape(key)}"]`)?.getBoundingClientRect();
    const [to, drawing] = [shape.getBoundingClientRect(), shape.ownerSVGElement];
    if (!from || !drawing) continue;
    const scale = drawing.viewBox.baseVal.width / drawing.getBoundingClientRect().width;
    const dx = (from.x + from.width / 2 - to.x - to.width / 2) * scale;
    const dy = (from.y + from.height / 2 - to.y - to.height / 2) * scale;
    shape.animate(
      { translate: [`${dx}px ${dy}px`, "0 0"] },
      { duration: 420, easing: "ease-in-out" },
    );
  }
}
