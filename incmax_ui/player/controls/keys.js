// @ts-nocheck
// The player hears keys from the whole page, but never those that a field or a keyboard user needs.

import { keyOf } from "./letters.js";

const KEYS = {
  ArrowRight: "nextStep",
  ArrowLeft: "previousStep",
  ArrowDown: "nextLine",
  ArrowUp: "previousLine",
  PageDown: "next",
  PageUp: "back",
  Home: "first",
  End: "last",
  " ": "space",
  n: "jump",
  a: "ask",
  e: "all",
  c: "contents",
  f: "present",
  F5: "start",
  h: "hush",
  b: "blank",
  ".": "blank",
  Escape: "leave",
  "?": "help",
};

const IN_LESSON = { ArrowRight: "next", ArrowLeft: "back" };
const ON_A_FIGURE = ["present", "start", "hush", "blank", "leave"];

export function listenToKeys(player, signal) {
  const { root, find } = player.view;
  const canLeave = () => player.screen.presenting || player.terms.key || find(".im-menu").open;
  // Whether the focus came by Tab, and whether Enter has ended the typing in the focused field.
  let tabbed = false;
  let entered = false;

  function isTheirs(target, key) {
    // A clicker's "start the show" button must never reload.
    if (key === "F5") return false;
    // A dialog that has just closed keeps the focus until the next frame.
    if (target.closest("dialog:not([open])")) return false;
    if (target.closest("dialog, [role=dialog], [role=listbox], [role=menu], [role=grid], textarea, canvas")) return true;
    if (target.matches("[role=combobox][aria-expanded=true]")) return true;
    if (key.startsWith("Page")) return false;
    if (target.matches("[data-handle], .im-beta input") && key.startsWith("Arrow")) return true;
    if (target.matches(".im-choices select")) return key !== "Escape";
    if (target.matches(".im-choices input") && key.startsWith("Arrow")) return true;
    const typing = target.matches("input:not([type=range], [type=checkbox], [type=radio]), [contenteditable]");
    if (typing && key.length === 1 && !(key === " " && entered)) return true;
    if (typing) return target.matches("[role=combobox]") ? tabbed : !entered;
    if (key === " ") return tabbed && target.matches("button, [role=button], input:not([type=range]), select, summary");
    const usesArrows = target.closest("[type=range], [role=slider], [role=radiogroup], [role=tablist], select");
    return tabbed && key.length > 1 && usesArrows && !target.matches(".im-scrub");
  }

  function onKey(event) {
    const { target } = event;
    if (!player.frame) return;
    if (event.key === "Tab") [tabbed, entered] = [true, false];
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
    const key = keyOf(event);
    if (find(".im-blank").open) {
      event.preventDefault();
      return find(".im-blank").close();
    }
    const scrubbing = target.matches(".im-scrub") && key in IN_LESSON;
    const action = (player.script.isLesson && !scrubbing && IN_LESSON[key]) || KEYS[key];
    if (!player.script.playable && !ON_A_FIGURE.includes(action)) return;
    if (!action || (action === "leave" && !canLeave()) || isTheirs(target, key)) {
      entered = key === "Enter";
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (!scrubbing && !(tabbed && root.contains(target))) root.focus({ preventScroll: true });
    player.act(action);
  }

  document.addEventListener("keydown", onKey, { capture: true, signal });
  document.addEventListener("pointerdown", () => (tabbed = entered = false), { capture: true, signal });
}
