import { createSandbox } from '../../src/scripts/sandbox.ts';
import { step } from '../../src/world/step.ts';
import { room } from '../world/room.ts';

function yard() {
  const drawing = `
    #########
    #S.a...*#
    #..#~~..#
    #!.b...f#
    #########`;
  const creeps = { a: 'WCM', b: { body: 'WCM', energy: 50 }, f: { body: 'M', owner: 'foe' } };
  return room(drawing, { creeps });
}

/** Runs modules, or the body of a loop, and gives each tick's output and the last world. */
export async function run(script, { ticks = 1, world = yard(), seed = 1, owner = 'me' } = {}) {
  const modules = typeof script === 'string' ? { main: loop(script) } : script;
  const sandbox = await createSandbox(modules, { seed, owner });
  const outputs = [];
  let now = world;
  for (let tick = 0; tick < ticks; tick++) {
    outputs.push(sandbox.think(now));
    now = step(now, outputs[tick].intents);
  }
  const all = (field) => outputs.flatMap((output) => output[field]);
  return { outputs, first: outputs[0], world: now, lines: all('lines'), errors: all('errors') };
}

/** The body starts on line 1, and has `a`, `b`, `spawn` and `room` at hand. */
function loop(body) {
  const names = 'const { a, b } = Game.creeps, spawn = Game.spawns.Spawn1, room = Game.rooms.W1N1;';
  return `module.exports.loop = function () { ${names} ${body}\n}`;
}

/** The value of an expression in the first tick, by way of JSON. */
export async function evaluate(expression, options = {}) {
  const { first } = await run(`Memory.value = (${expression});`, options);
  if (first.errors.length > 0) throw new Error(first.errors[0].message);
  return JSON.parse(first.memory).value;
}
