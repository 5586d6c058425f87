// The types of the app's components, the editor and Practice.

/** What Streamlit hands to a component's script. */
interface Given {
  name: string;
  data: Uint8Array<ArrayBuffer>;
  parentElement: HTMLElement;
  setStateValue(name: string, value: unknown): void;
  setTriggerValue(name: string, value: unknown): void;
}
/** A component. It gets the very same data again if only the theme has changed. */
type Part = { update(data: Values): void };

/** A table as it is typed. */
type Sheet = { layout: string; columns: string[]; rows: string[][]; settings: Record<string, string>; title: string };
/** What a paste changes: see Patch in files/pastes.py. */
type Patch = { rows: Record<string, string>[]; settings: Record<string, string> };
/** What the editor shows. The `link` leads to its last valid state, which may be `behind` the sheet. */
interface Entry {
  id: string | null; // only the visitor's own have one
  sheet: Sheet;
  link: Record<string, string>;
  behind?: boolean;
  replaceable?: boolean;
  seen?: number;
}

interface Window {
  incmax?(given: Given): (() => void) | undefined;
}

/** What the browser keeps of the work on a problem: each answer that was checked, and whether the solution was open. */
type WorkLog = { version: 1; tried: string[]; right: string; opened: boolean; partial: boolean };

/** Python's verdict on an answer of Practice: see Mark in practice/problems.py. */
type Marked = {
  answer: string;
  correct: boolean;
  understood: boolean;
  steps: string[][];
  gap: boolean;
  passed: number;
};
