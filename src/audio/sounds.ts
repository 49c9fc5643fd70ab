import type { Cue } from './cues.ts';

/** One swept tone that fades out. Times are in seconds and pitches in hertz. */
export interface Note {
  readonly wave: OscillatorType;
  readonly from: number;
  readonly to: number;
  readonly after: number;
  readonly lasts: number;
  readonly loudness: number;
}

export interface Sound {
  readonly notes: readonly Note[];
  /** The least time between two of it, so that a busy colony murmurs rather than rattles. */
  readonly rest: number;
}

function sweep(
  wave: OscillatorType,
  from: number,
  to: number,
  lasts: number,
  loudness: number,
): Note {
  return { wave, from, to, after: 0, lasts, loudness };
}

function chime(
  pitches: readonly number[],
  gap: number,
  lasts: number,
  loudness: number,
  wait = 0,
): Note[] {
  return pitches.map((pitch, index) => ({
    ...sweep('triangle', pitch, pitch, lasts, loudness),
    after: wait + index * gap,
  }));
}

// The chimes share one pentatonic scale, so any that overlap agree.
export const SOUNDS: Readonly<Record<Cue, Sound>> = {
  lift: { notes: [sweep('sine', 390, 590, 0.08, 0.5)], rest: 0.05 },
  drop: {
    notes: [sweep('sine', 330, 150, 0.1, 0.9), sweep('triangle', 880, 660, 0.04, 0.25)],
    rest: 0.05,
  },
  refusal: { notes: chime([196, 147], 0.09, 0.12, 0.7), rest: 0.2 },
  work: { notes: [sweep('triangle', 1320, 990, 0.03, 0.1)], rest: 0.22 },
  delivery: { notes: chime([784, 1047], 0.05, 0.16, 0.22), rest: 0.3 },
  birth: { notes: [sweep('sine', 440, 880, 0.16, 0.4)], rest: 0.3 },
  built: { notes: chime([392, 523, 659], 0.07, 0.25, 0.35), rest: 0.4 },
  blow: { notes: [sweep('square', 150, 55, 0.07, 0.14)], rest: 0.15 },
  death: { notes: [sweep('triangle', 330, 82, 0.3, 0.45)], rest: 0.3 },
  win: { notes: chime([523, 659, 784, 1047, 1319], 0.1, 0.7, 0.45), rest: 1 },
  // It waits for the win's chime, climbs past it, and ends on a held chord.
  record: {
    notes: [
      ...chime([392, 523, 659, 784, 659, 784, 1047, 1319], 0.11, 0.4, 0.5, 0.6),
      ...chime([262, 523, 784, 1319, 1568, 2093], 0.03, 2.2, 0.4, 1.55),
    ],
    rest: 3,
  },
  loss: { notes: chime([330, 294, 220], 0.16, 0.45, 0.45), rest: 1 },
};
