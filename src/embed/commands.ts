import type { GameEvent } from '../game/events.ts';
import { BadInput, quote } from '../levels/bad-input.ts';
import { isRecord } from '../levels/tidy.ts';
import type { Commands, Source } from './api.ts';
import type { Tell } from './news.ts';
import { type Given, SOURCE_NAMES, unknownNames } from './options.ts';
import { ignorable, type Turns } from './turns.ts';

/** The commands as plain JavaScript may call them: with anything. */
export interface CheckedCommands extends Commands {
  seek(tick: unknown): Promise<void>;
  load(source: unknown): Promise<void>;
}

export function createCommands(
  turns: Turns,
  tell: Tell,
  load: (source: Given<Source>) => Promise<void>,
): CheckedCommands {
  const send = (event: GameEvent): Promise<void> =>
    turns.take((game) => {
      game.send(event);
      game.flush();
    });

  function refuse(message: string): Promise<void> {
    tell('error', { message });
    return ignorable(Promise.reject(new BadInput(message)));
  }

  return {
    play: () => send({ type: 'play' }),
    pause: () => send({ type: 'pause' }),
    seek: (tick) =>
      typeof tick === 'number' && tick >= 0
        ? send({ type: 'seek', tick })
        : refuse(`The tick is ${quote(tick)}, but must be a number from 0 up.`),
    load(source): Promise<void> {
      if (!isRecord(source)) return refuse(`Give load { level, plan }, not ${quote(source)}.`);
      const [problem] = unknownNames(source, SOURCE_NAMES);
      return problem ? refuse(problem) : load(source);
    },
    getPlan: () => turns.take((game) => structuredClone(game.flush().plan)),
  };
}
