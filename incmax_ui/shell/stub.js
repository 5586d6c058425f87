// Every component's own script. The real ones come once for all, in app.js. Calls keep their order.

/** @param {Given} given */
export default async function (given) {
  if (!window.incmax) await new Promise((resolve) => addEventListener("incmax-ready", resolve, { once: true }));
  return window.incmax?.(given);
}
