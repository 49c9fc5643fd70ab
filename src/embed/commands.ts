import type { GameEvent } from '../game/events.ts';
import { BadInput, quote } from '../levels/format/bad-input.ts';
import { isRecord } from '../levels/format/tidy.ts';
import type { Commands, Content } from './api.ts';
import type { Tell } from './events.ts';
import { CONTENT_NAMES, type Given, unknownNames } from './options/options.ts';
import { ignorable, type Turns } from './turns.ts';

/** The commands as plain JavaScript may call them: with anything. */
export interface CheckedCommands extends Commands {
  seek(tick: unknown): Promise<void>;
  load(content: unknown): Promise<void>;
}

export function createCommands(
  turns: Turns,
  tell: Tell,
  load: (content: Given<Content>) => Promise<void>,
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
    load(content): Promise<void> {
      if (!isRecord(content)) return refuse(`Give load { level, plan }, not ${quote(content)}.`);
      const [problem] = unknownNames(content, CONTENT_NAMES);
      return problem ? refuse(problem) : load(content);
    },
    getPlan: () => turns.take((game) => structuredClone(game.flush().plan)),
  };
}
