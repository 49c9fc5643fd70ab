import { isDeepStrictEqual } from 'node:util';
import { createSandbox } from '../../../src/scripts/sandbox.ts';
import { step } from '../../../src/world/step.ts';
import { loadCase } from '../../world/cases/load.ts';
import { viewAtStart, withChanges } from '../../world/cases/view.ts';
import main from './player.js?raw';

/** Plays a case through real sandboxes, and lists where it departs from the record. */
export async function playCase(recorded) {
  const isPlaying = (owner) =>
    owner === 'me' ||
    recorded.ticks.some(({ calls }) => calls.some(({ player }) => player === owner));
  const sandboxes = new Map();
  for (const owner of ['me', 'foe'].filter(isPlaying)) {
    const calls = recorded.ticks.map((tick) => tick.calls.filter(({ player }) => player === owner));
    const ticks = `module.exports = ${JSON.stringify(calls)}`;
    sandboxes.set(owner, await createSandbox({ main, ticks }, { seed: 1, owner }));
  }
  return playTicks(recorded, sandboxes);
}

function playTicks(recorded, sandboxes) {
  let world = loadCase(recorded);
  let expected = viewAtStart(recorded);
  for (const [index, { calls, after }] of [...recorded.ticks, { calls: [], after: {} }].entries()) {
    const faults = [];
    const intents = [];
    for (const [owner, sandbox] of sandboxes) {
      const output = sandbox.think(world);
      const { report } = JSON.parse(output.memory ?? '{}');
      if (!report) return output.errors.map(({ message }) => `tick ${index + 1}: ${message}`);
      const when = index === 0 ? 'at the start' : `after tick ${index}`;
      if (owner === 'me')
        faults.push(...differences(report.view, expected).map((each) => `${when}: ${each}`));
      const own = calls.filter(({ player }) => player === owner);
      for (const [place, { who, method, args, returns }] of own.entries()) {
        const got = report.returns[place];
        if (isDeepStrictEqual(got, returns)) continue;
        faults.push(
          `tick ${index + 1}: ${owner}'s ${who}.${method}(${show(args).slice(1, -1)}) ${mismatch(got, returns)}`,
        );
      }
      intents.push({ owner, list: output.intents });
    }
    if (faults.length > 0) return faults;
    world = step(world, inCallOrder(intents, calls));
    expected = withChanges(expected, after);
  }
  return [];
}

/** The player who calls first acts first. */
function inCallOrder(intents, calls) {
  const ordered = calls[0]?.player === 'foe' ? intents.toReversed() : intents;
  return ordered.flatMap(({ list }) => list);
}

function differences(view, expected) {
  return Object.keys({ ...view, ...expected }).flatMap((id) => {
    if (!view[id] || !expected[id])
      return [`${id} ${view[id] ? 'should not exist' : 'is missing'}`];
    return Object.keys({ ...view[id], ...expected[id] })
      .filter((field) => !isDeepStrictEqual(view[id][field], expected[id][field]))
      .map((field) => `${id}.${field} ${mismatch(view[id][field], expected[id][field])}`);
  });
}

const show = JSON.stringify;
const mismatch = (got, wanted) => `is ${show(got)}, not ${show(wanted)}`;
