import type * as Game from 'hiveloop';
import { type Events, type Handle, mount, type Options } from 'hiveloop';
import type * as Engine from 'hiveloop/engine';
import { campaignLevel, parsePlan, type Result, run } from 'hiveloop/engine';

const level = campaignLevel('first-harvest');
const starter = level.starter.designs[0];
const plan = parsePlan({
  ...level.starter,
  designs: [{ ...starter, orders: [...starter.orders, { action: 'deliver' }] }],
});
const options: Options = { level, plan, speed: 'max', autoplay: true };
const game: Handle = mount(document.querySelector('#game') ?? document.body, options);

game.on('win', async (win) => {
  const { outcome }: Result = await run(level, win.plan);
  document.body.append(
    `The game won with ${win.scores.cards} cards, and the engine says ${outcome}.`,
  );
});

const element = document.createElement('hive-loop');
element.addEventListener('error', ({ detail }) => console.error(detail.message.trim()));
const onWin = ({ detail }: CustomEvent<Events['win']>) => console.log(detail.scores);
element.addEventListener('win', onWin);
element.removeEventListener('win', onWin);
element.seek(3);
document.body.append(element);

// Every type that the package has ever exported.
export type OfTheGame = [Game.HiveLoopElement, Game.Level, Game.Plan, Game.Scores];
export type OfTheEngine = [Engine.Level, Engine.Plan, Engine.Scores, Engine.TrialResult];

// These would pass if the types had fallen back to `any`.
// @ts-expect-error
export const badTheme: Options = { theme: 'blue' };
// @ts-expect-error
export const badPart: (typeof plan.designs)[0]['body'] = ['wing'];
