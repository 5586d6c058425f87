/** @type {(tag: string, attributes: Values, parent?: Element) => SVGElement} */
export function svgNode(tag, attributes, parent) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) if (value != null) node.setAttribute(name, value);
  parent?.append(node);
  return node;
}

/** Gives a group the children of a fresh one. Those that are the same stay, and need no new layout.
 * @type {(group: Element, fresh: Element) => void} */
export function patch(group, fresh) {
  const [old, wanted] = [[...group.children], [...fresh.children]];
  for (const [k, node] of wanted.entries()) {
    if (!old[k]) group.append(node);
    else if (node.tagName === "g") patch(old[k], node);
    else if (!old[k].isEqualNode(node)) old[k].replaceWith(node);
  }
  for (const node of old.slice(wanted.length)) node.remove();
}
