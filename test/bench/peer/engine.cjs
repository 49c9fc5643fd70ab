// The parts of @screeps/engine in use. As on its server, scripts get `src` and the rules are `dist`.
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { compileFunction } = require('node:vm');

process.env.DRIVER_MODULE = require.resolve('./driver.cjs');

/** The processor exports nothing. Defining `self` switches off its housekeeping timer. */
function loadProcessor() {
  const file = require.resolve('@screeps/engine/dist/processor.js');
  const code = `${readFileSync(file, 'utf8').replace(/^#!.*/, '')}\nreturn processRoom;`;
  return compileFunction(code, ['require', 'self'])(createRequire(file), {});
}

module.exports = {
  game: require('@screeps/engine/src/game/game'),
  makeConsole: require('@screeps/engine/src/game/console').makeConsole,
  storeIntents: require('@screeps/engine/src/utils').storeIntents,
  processRoom: loadProcessor(),
};
