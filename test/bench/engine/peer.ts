import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const FOLDER = 'test/bench/peer';
const PATH_FINDER = `${FOLDER}/node_modules/.screeps-driver/native/build/Release/native.node`;

/** Gives a job to the official engine, which is installed on first use: see `peer/main.cjs`. */
export function askPeer(job) {
  if (!existsSync(PATH_FINDER)) {
    console.error(`Installing the peer in ${FOLDER}. That needs a C++ compiler and Python.`);
    execSync('npm run -s setup', { cwd: FOLDER, stdio: ['ignore', 2, 2] });
  }
  const input = JSON.stringify(job);
  return JSON.parse(execFileSync(process.execPath, [`${FOLDER}/main.cjs`], { input }));
}
