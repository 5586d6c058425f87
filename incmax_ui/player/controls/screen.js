// The room that the player has: in the page, in full screen or on paper.

// Pixels. A phone on its side is low, and so is a laptop at 200% zoom.
const NARROW = 900;
export const LOW = "(max-height: 560px) and (min-width: 560px) and (orientation: landscape)";

// A lecturer who hides the sentences means the next page too.
let isHushed = false;

export class Screen {
  /** @param {HTMLElement} root
   * @param {() => void} onChange
   * @param {AbortSignal} signal */
  constructor(root, onChange, signal) {
    this.root = root;
    this.onChange = onChange;
    this.presenting = false;
    this.size = "";
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.present(false), { signal });
    document.fonts.addEventListener("loadingdone", onChange, { signal });
    // Paper is narrower than the screen, and light.
    addEventListener("beforeprint", () => this.print(true), { signal });
    addEventListener("afterprint", () => this.print(false), { signal });
    const resizes = new ResizeObserver(() => requestAnimationFrame(() => this.size !== this.measure() && onChange()));
    resizes.observe(root);
    matchMedia(LOW).addEventListener("change", onChange, { signal });
    signal.addEventListener("abort", () => {
      resizes.disconnect();
      if (this.presenting && document.fullscreenElement) document.exitFullscreen();
    });
  }

  /** A narrow player stacks its parts and takes the height that they need, as a figure does. */
  measure() {
    const { root } = this;
    const onScreen = !root.matches(".printing");
    const low = root.classList.toggle("low", onScreen && root.dataset.testid === "player" && matchMedia(LOW).matches);
    const narrow = root.classList.toggle("narrow", onScreen && !low && innerWidth <= NARROW);
    const grows = narrow || (root.dataset.testid === "figure" && !this.presenting);
    return `${root.clientWidth} ${grows ? "" : root.clientHeight}`;
  }

  /** Notes the size that is about to be drawn for. */
  settle() {
    this.size = this.measure();
  }

  /** @param {boolean} on */
  print(on) {
    this.root.classList.toggle("printing", on);
    this.onChange();
  }

  /** Hides the sentences of Present, or shows them again. */
  hush() {
    isHushed = !isHushed;
    this.onChange();
  }

  /** Without its sentence, a frame still has its question and reply, and the score of a game under way.
   * @type {(frame: Frame) => Frame} */
  apply(frame) {
    const hides = this.root.classList.toggle("hushed", isHushed && this.presenting);
    return hides && !frame.position.input.order ? { ...frame, say: "" } : frame;
  }

  /** Where full screen is refused, as in some frames, a popover still fills the window.
   * @param {boolean} on */
  present(on) {
    const { root } = this;
    if (on === this.presenting) return;
    this.presenting = on;
    root.classList.toggle("presenting", on);
    root.popover = on ? "manual" : null;
    if (on) root.showPopover?.();
    if (on && document.fullscreenEnabled)
      document.documentElement.requestFullscreen().then(
        () => this.raise(),
        () => {},
      );
    if (!on && document.fullscreenElement) document.exitFullscreen();
    root.focus({ preventScroll: true });
    this.onChange();
  }

  /** Entering full screen closes popovers, or covers them. */
  raise() {
    if (!this.presenting) return;
    this.root.hidePopover?.();
    this.root.showPopover?.();
    this.root.focus({ preventScroll: true });
  }
}
