// The player's types. Those of a deck mirror model.py, as payload.py packs it: a template or a mark is a number.

// biome-ignore lint/suspicious/noExplicitAny: Python gives these their shape, and check.py checks their names.
type Values = Record<string, any>;
type Pair = [number, number];
type Link = [label: string, href: string];

type Answer = {
  label: string; // plain text
  html: number;
  say: number;
  right: boolean;
  values: Values;
  between: Pair | null;
  at: Pair | null;
};
type Question = {
  prompt: string;
  answers: Answer[];
  marks: Values[];
  chart: string;
  axis: "x" | "y";
  by: "choose" | "drag" | "switch";
  start: number;
  named_in_reply: boolean;
};
type Line = { say: number; marks: number[]; lit: string; clock: string; question: Question | null };

interface Axis {
  title: string;
  range: Pair;
  domain?: Pair;
  log?: boolean;
  whole?: boolean;
  hidden?: boolean;
  step?: number;
  ticks?: number;
}
interface Curve {
  x: number[];
  y: (number | null)[];
  hover: string[] | null;
  colour: string;
  width: number;
  dash: string;
  symbol: string | null;
  part: string;
  axis?: string;
  option?: string;
  opacity?: number;
  filled?: boolean;
  rim?: number;
}
interface ChartSpec {
  alt: string;
  curves: Curve[];
  axes: Record<string, Axis>;
  variants: Record<string, Values>;
  margins: number[];
  seek: boolean;
  drag: "x" | "y" | null;
}
/** An axis on the screen: the pixels of its ends, and the way from values to pixels and back. */
type Scale = { lo: number; hi: number; pixel(value: number | string): number; value(pixel: number): number };
type Layout = { width: number; height: number; left: number; foot: number };
/** The type and the colours of the page. `slack` leaves room for a wider font. */
type Paint = { size: number; family: string; slack?: number; resolve(colour: string): string };

interface Scene {
  vars: Values;
  steps: Values[];
  lines: Line[];
  marks: number[];
  pointers: number[];
  axes: Values;
  regions: Record<string, number[]>;
  stop: boolean;
  ask: Line | null;
  answer: number;
  latex: number | null;
}
interface Beat {
  id: string;
  title: string;
  formerly: string[];
  say: number;
  step: number;
  line: number;
  values: Values;
  marks: number[] | null;
  axes: Values | null;
  regions: Record<string, number[]>;
  hidden: string[];
  options: string[];
  question: Question | null;
  case: number | null;
  live: boolean;
  plays: boolean;
  short: boolean;
  trip: string;
  seconds: number;
  introduces: string[];
  needs: string[];
  shares_figure: boolean;
  keeps_figure: boolean;
  order: string[];
  link: Link | null;
}
interface Game {
  in_turn: boolean;
  names: string[];
  kinds: number[];
  strides: number[];
  states: number[];
  outcomes: Values[];
  best: number;
  target: number;
  says: Record<string, string>;
}
/** What a hand has moved, as the address has it. */
type Wish = Record<"beta" | "whatif" | "built", string | null>;
type Handle = { number: number; name: string; size: number; room: number; worth: string; told: string; y: number };
/** From views/whatif.py and shell/three_views.py. A file has only the first line. */
interface WhatIf {
  n: number;
  ratio: string;
  beta: string;
  facts: string;
  /** The C of each view's result. That of Phases is the finished run, and has none. */
  opens: Record<string, number>;
  asked: Wish;
  drafts: boolean;
  betas: string[];
  fitting: number;
  usual?: string;
  built?: string;
  handles?: Handle[];
  removable?: boolean;
  newcomer?: Handle | null;
}
interface Deck {
  name: string;
  title: string;
  chapter: string;
  caption: string;
  stage: string;
  notice: string;
  track: string;
  charts: Record<string, ChartSpec>;
  templates: string[];
  drawings: Values[];
  marks: number[];
  scenes: Scene[];
  tour: Beat[];
  terms: Record<string, string>;
  param: string | null;
  unit: string;
  counter: string;
  start: number;
  jump: string;
  options: string[];
  game: Game | null;
  aside: Link | null;
  onward: Link | null;
  result: Beat | null;
  whatif: WhatIf | null;
  steps: { scene: Scene; vars: Values; stop: boolean }[];
}

/** A deck or a lesson, as state/script.js prepares it. `stops` are the beats of all decks in a row. */
interface Script {
  title: string;
  front?: string;
  back?: string;
  subject?: string;
  no_link?: string;
  route?: string;
  ideas?: Record<string, string>;
  query?: string;
  isLesson: boolean;
  playable: boolean;
  decks: Deck[];
  chapters: string[];
  stops: { deck: number; chapter: number; beat: Beat }[];
}

/** Where the user is. All numbers count from 0. */
interface Position {
  deck: number;
  stop: number | null; // the last beat that was shown; it is kept off the tour, so that Next can lead back
  touring: boolean;
  opening?: boolean; // on the deck's result
  recalled?: boolean; // `stop` is from an earlier visit, so Next does not lead to it
  step: number;
  line: number; // −1 is the question of "Ask first"
  options: string[];
  route: string; // as the address has it: see state/routes.js
  mistyped?: string; // a wrong route that the address has instead
  input: Values; // what the user has given here, by the name of its interaction
}

/** One of the moves in state/position.js, with its arguments. */
type Action = { type: string } & Values;

/** All that is on screen at a position. */
interface Frame {
  script: Script;
  position: Position;
  deck: Deck;
  beat: Beat | null;
  say: string;
  reply: string;
  regions: Record<string, string>;
  latex: string | null;
  vars: Values;
  marks: Values[];
  stepMarks: Values[];
  pointers: Values[];
  axes: Values;
  hidden: string[];
  options: Set<string>;
  lit: string;
  clock: string;
  question: Question | null;
  pointed?: string;
  /** The view whose tour was left for a proof that breaks. */
  leftTour?: string;
}

/** Something that the user did to the stage. A press on a chart gives down, moves and up, and a click if it stayed put. */
interface Gesture {
  kind: "down" | "move" | "up" | "click" | "cancel";
  data: Record<string, string | undefined>; // the data- attributes of the node, and of those around it
  on?: { chart: string; x: number; y: number; pixelsTo(point: Pair): number };
}

/** A way to act on the stage. Only `show` may touch the page. */
interface Interaction {
  /** The first interaction to return an action gets the gesture. */
  hear?(gesture: Gesture, frame: Frame): Action | undefined;
  /** The frame, as the user's input changes it. */
  apply?(frame: Frame): Frame;
  /** Inputs that may come. Their sentences get their room beforehand, so that nothing jumps. */
  foresee?(frame: Frame): Position["input"][];
  show?(root: HTMLElement, frame: Frame): void;
}

/** What stands around a player. */
interface Host {
  isInset?: boolean; // a figure beside the page's main deck, which has the controls and the keys
  canOpen(href: string): boolean;
  open?(href: string): void;
  moved?(): void; // the user has gone on here
  rerouted?(): void; // or has chosen another route
  drafts?(): { waiting: unknown; ask(move: Values): Promise<Values>; forget(): void } | undefined;
  interactions?: Interaction[]; // they hear gestures before the player's own
}

/** Parameters of an address. Null removes one. */
type Query = Record<string, string | null>;
/** The address that a run of the page was for, from shell/address.py. */
type Shown = { page: string; pages: string[]; asked: Query; assumed: Query; reads_place: boolean };
