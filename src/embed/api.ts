import type { Level, Scores } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';

/** What a game plays. */
export interface Content {
  /** A campaign id, a URL, JSON text, a share link or parsed data. The first level if left out. */
  readonly level?: string | URL | Level;
  /** The starter plan: a URL, JSON text, a share link or parsed data. Saved work comes first. */
  readonly plan?: string | URL | Plan;
  /** A script to start from, in place of the plan's cards: the URL of a `.js` file, or the code. */
  readonly script?: string | URL;
}

export interface Options extends Content {
  readonly autoplay?: boolean;
  /** A multiple of 8 ticks a second. */
  readonly speed?: number | 'max';
  /** The most frames a second. */
  readonly frameCap?: number;
  /** The visitor can watch and rewind, but not edit. */
  readonly readonly?: boolean;
  /** Off if left out, until the visitor turns it on. */
  readonly sound?: boolean;
  readonly theme?: 'dark' | 'light';
  /** Games with the same key share their saved work. Each article has its own by default. */
  readonly storageKey?: string;
}

/** What each event carries. `level` is the level's id. */
export interface Events {
  /** A level and a plan are open, at the start and after each `load`. */
  readonly ready: { readonly level: string; readonly plan: Plan };
  readonly planchange: { readonly level: string; readonly plan: Plan };
  readonly error: { readonly message: string };
  /** All three trials are won. It comes once for a plan, with the worst trial's scores. */
  readonly win: { readonly level: string; readonly plan: Plan; readonly scores: Scores };
}

/** A command that is given while the game loads waits its turn. */
export interface Commands {
  play(): Promise<void>;
  pause(): Promise<void>;
  /** Pauses and goes to a tick, or to the end of a shorter run. */
  seek(tick: number): Promise<void>;
  /** With no `level`, the level stays. Rejects with an `AbortError` if a later load overtakes it. */
  load(content: Content): Promise<void>;
  getPlan(): Promise<Plan>;
}

export interface Handle extends Commands {
  /** Returns a function that ends the listening. */
  on<Name extends keyof Events>(name: Name, listener: (detail: Events[Name]) => void): () => void;
  destroy(): void;
}

/** The `<hive-loop>` element. Each event is a `CustomEvent` with its data in `detail`. */
export type HiveLoopElement = {
  addEventListener<Name extends keyof Events>(
    name: Name,
    listener: (event: CustomEvent<Events[Name]>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof Events>(
    name: Name,
    listener: (event: CustomEvent<Events[Name]>) => void,
    options?: boolean | EventListenerOptions,
  ): void;
} & Commands &
  HTMLElement;
