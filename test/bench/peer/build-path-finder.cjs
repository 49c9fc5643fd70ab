// @screeps/driver depends on a git revision, so it is unpacked and not installed.
const { execSync } = require('node:child_process');
const { mkdirSync, rmSync } = require('node:fs');
const { join } = require('node:path');

const cwd = join(__dirname, 'node_modules', '.screeps-driver');
const run = (command) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

rmSync(cwd, { recursive: true, force: true });
mkdirSync(cwd, { recursive: true });
const tarball = run('npm pack @screeps/driver@5.3.0 --silent').split('\n').at(-1);
run(`tar xzf ${tarball} --strip-components=1`);
// That script compiles the path finder and nothing else.
run('npm run install --silent');
