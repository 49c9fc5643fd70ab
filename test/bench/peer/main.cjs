// Reads a job as JSON, and writes its result. The engine takes over globals, so it gets a process.
const { readFileSync } = require('node:fs');
const { createPlayer } = require('./player.cjs');
const { copy, msSince, openRoom, tick } = require('./room.cjs');

function outcomeOf({ records }) {
  const all = (type) => Object.values(records).filter((record) => record.type === type);
  return {
    creeps: all('creep').map(({ x, y, store }) => ({ x, y, energy: store.energy })),
    extensions: all('extension').length,
    controller: all('controller')[0],
  };
}

const JOBS = {
  /** Plays the same intents from the same start in each round. Only the processor is timed. */
  async intents(job) {
    const rounds = [];
    while (rounds.length < job.rounds) {
      const room = openRoom(job.room);
      let ms = 0;
      for (const intents of job.ticks) ms += await tick(room, copy(intents));
      rounds.push({ ms, ...outcomeOf(room) });
    }
    return rounds;
  },

  async script(job) {
    const room = openRoom(job.room);
    const think = createPlayer(room, job.code);
    const before = process.cpuUsage();
    for (let count = 0; count < job.ticks; count++) await tick(room, think());
    return { ms: msSince(before), ...outcomeOf(room) };
  },
};

const job = JSON.parse(readFileSync(0, 'utf8'));
JOBS[job.type](job).then((result) => process.stdout.write(JSON.stringify(result)));
