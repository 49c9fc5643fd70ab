// Built into one classic script, which runs the same in a worker and in Node.
import { run } from './scripted.ts';
import { EVERY_DEPTH } from './vm/nesting.ts';

const DEPTHS = `for (const again of [(dig) => dig(), (dig) => [1].map(dig), (dig) => ({ get x() { dig(); } }).x, (dig) => JSON.stringify({ toJSON: dig })]) {
    let depth = 0;
    try { again(function dig() { depth++; again(dig); }); } catch (error) { console.log(depth, error); }
  }
  try { (function dig() { Memory.depth = (Memory.depth | 0) + 1; dig(); })(); } catch {}
  a.moveTo(7, 1);
  console.log(Memory.depth, _.random(1e6), new Date(), Math.sin(1e3), Game.cpu.getUsed());`;

// The deep calls come first, before the browser has compiled QuickJS into smaller frames.
Promise.all([run(EVERY_DEPTH), run(DEPTHS, { ticks: 3 })]).then(
  ([every, { outputs }]) => postMessage([...outputs, every.first]),
  (error) => postMessage(error.message),
);
