/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties?: Values, ...children: (Node | string)[]) => HTMLElementTagNameMap[Tag]} */
export function make(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  Object.assign(node, properties);
  node.append(...children);
  return node;
}
