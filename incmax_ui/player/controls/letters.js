/** A key's name, with a letter in lower case. On a Cyrillic or Greek keyboard, a letter is the Latin one in its place.
 * @param {KeyboardEvent} event */
export function keyOf({ key, code }) {
  if (key.length > 1) return key;
  return (/\P{Script=Latin}/u.test(key) && /\p{L}/u.test(key) && code.startsWith("Key") ? code[3] : key).toLowerCase();
}
