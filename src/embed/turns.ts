import type { RunningGame } from '../app/game.ts';

type Outcome = { readonly game: RunningGame } | { readonly failure: unknown };

/** Keeps commands in order while a game loads. It starts out holding them. */
export interface Turns {
  take<Result>(command: (game: RunningGame) => Result): Promise<Result>;
  hold(): void;
  /** Carries out the commands that waited, or fails them if there is no game. */
  release(outcome: Outcome): void;
}

export function createTurns(): Turns {
  const waiting: ((outcome: Outcome) => void)[] = [];
  let current: Outcome | null = null;

  function take<Result>(command: (game: RunningGame) => Result): Promise<Result> {
    return new Promise((resolve, reject) => {
      const turn = (outcome: Outcome): void => {
        try {
          if ('game' in outcome) resolve(command(outcome.game));
          else reject(outcome.failure);
        } catch (thrown) {
          reject(thrown);
        }
      };
      if (current) turn(current);
      else waiting.push(turn);
    });
  }

  return {
    take: (command) => ignorable(take(command)),
    hold(): void {
      current = null;
    },
    release(outcome): void {
      current = outcome;
      for (const turn of waiting.splice(0)) turn(outcome);
    },
  };
}

/** A failure also comes as an `error` event, so a page need not catch every command's promise. */
export function ignorable<Result>(promise: Promise<Result>): Promise<Result> {
  promise.catch(() => {});
  return promise;
}
