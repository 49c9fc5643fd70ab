import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';

/** A user's environment: without the test runner's mode, or the settings of the `npm` that ran it. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_ENV|VITEST.*|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/.test(name),
  ),
);

/** Runs a project's own dev server until the test ends, and gives its address. */
export function startVite(cwd: string): Promise<string> {
  const args = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0'];
  const server = spawn(process.execPath, args, {
    cwd,
    env: USER_ENV,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void server.kill());
  return new Promise((resolve, reject) => {
    let printed = '';
    server.stdout.on('data', (data) => {
      printed += data;
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(printed));
      if (url) resolve(url[0]);
    });
    server.on('exit', () => reject(new Error(`Vite stopped: ${printed}`)));
  });
}
