// The beats of one deck, or of all the decks of a lesson, and where the student is among them.

export class Tour {
  constructor(decks) {
    this.stops = decks.flatMap((deck) => deck.tour.map((beat) => ({ deck, beat })));
    this.chapters = [...new Set(decks.map((deck) => deck.chapter))];
    // The last beat that was shown. It is kept while the student wanders off, so that Next can lead back.
    this.index = null;
  }

  find(id) {
    const index = this.stops.findIndex(({ beat }) => beat.id === id);
    return index < 0 ? null : index;
  }

  get id() {
    return this.stops[this.index]?.beat.id;
  }

  get atEnd() {
    return this.index === this.stops.length - 1;
  }

  get chapter() {
    return this.chapters.indexOf(this.stops[this.index]?.deck.chapter);
  }

  // The numbers of a chapter's beats.
  beatsOf(chapter) {
    const numbers = [...this.stops.keys()];
    return numbers.filter((k) => this.stops[k].deck.chapter === this.chapters[chapter]);
  }
}

// A deck holds each mark once, and refers to it by number.
export const drawn = (deck, numbers) => numbers.map((k) => deck.drawings[k]);

// A step's frame, as a beat shows it.
export function withBeat(frame, beat, deck) {
  return {
    ...frame,
    touring: true,
    say: deck.templates[beat.say],
    marks: beat.marks ? drawn(deck, beat.marks) : frame.marks,
    axes: beat.axes ?? frame.axes,
    regions: { ...frame.regions, ...beat.regions },
    vars: { ...frame.vars, ...beat.values, case: beat.case },
    hidden: beat.hidden,
    options: new Set(beat.options),
    question: beat.question,
  };
}

// The place in the lesson outlives a visit to another page. Some frames refuse storage; links still work there.
export const bookmark = {
  read() {
    try {
      return sessionStorage.getItem("incmax-beat");
    } catch {
      return null;
    }
  },
  write(id) {
    try {
      sessionStorage.setItem("incmax-beat", id);
    } catch {
      // Nothing is remembered.
    }
  },
};
