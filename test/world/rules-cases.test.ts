import { describe, expect, it } from 'vitest';
import { checkIntent } from '../../src/world/intents/turns.ts';
import { step } from '../../src/world/step.ts';
import { intentOf, intentsOf, succeeded } from './cases/calls.ts';
import { loadCase, readCases } from './cases/load.ts';
import { viewAtStart, viewOf, withChanges } from './cases/view.ts';

/** A `moveTo` that succeeds gives a move that only a path finder can know. */
function needsPathFinder({ ticks }) {
  return ticks.some(({ calls }) =>
    calls.some((call) => call.method === 'moveTo' && succeeded(call)),
  );
}

/** A check sees the start of the tick, so it cannot know what earlier calls of the tick used up. */
function dependsOnEarlierCall(call, earlier) {
  const rivals = earlier.filter((other) => succeeded(other) && other.player === call.player);
  const NAME_EXISTS = -3;
  const FULL = -8;
  if (call.returns === NAME_EXISTS) return rivals.some((other) => other.args[1] === call.args[1]);
  const isSite = ({ method }) => method === 'createConstructionSite';
  return call.returns === FULL && isSite(call) && rivals.some(isSite);
}

describe('the recorded cases', () => {
  const cases = readCases().filter((each) => !needsPathFinder(each));

  it.each(cases.map((each) => [each.name, each]))('%s', (_name, recorded) => {
    let world = loadCase(recorded);
    let expected = viewAtStart(recorded);
    expect(viewOf(world), 'at the start').toEqual(expected);

    for (const [index, { calls, after }] of recorded.ticks.entries()) {
      for (const [place, call] of calls.entries()) {
        const intent = intentOf(world, call);
        if (!intent || dependsOnEarlierCall(call, calls.slice(0, place))) continue;
        const refusal = checkIntent(world, intent);
        expect(refusal === null, `${refusal} for ${JSON.stringify(call)}`).toBe(succeeded(call));
      }
      world = step(world, intentsOf(world, calls));
      expected = withChanges(expected, after);
      expect(viewOf(world), `after tick ${index + 1}`).toEqual(expected);
    }
  });
});
