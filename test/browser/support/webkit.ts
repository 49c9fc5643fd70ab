import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { machine, tmpdir } from 'node:os';
import { join } from 'node:path';
import { it, onTestFinished, vi } from 'vitest';
import { onPath } from './chromium.ts';
import { driveWith } from './webdriver.ts';

const driver = onPath(['WebKitWebDriver']);
const xvfb = onPath(['Xvfb']);
const binary = ['4.1', '4.0']
  .map((api) => `/usr/lib/${machine()}-linux-gnu/webkit2gtk-${api}/MiniBrowser`)
  .find(existsSync);
const isInstalled = Boolean(driver && xvfb && binary);

/** Without WebKit these tests are skipped, unless CI is set: then they fail. */
export const itInWebKit = it.skipIf(!isInstalled && !process.env.CI);

/**
 * WebKitGTK with a clean profile, until the calling test ends. `env` reaches its engine:
 * `{ JSC_maxPerThreadStackUsage: '524288' }` gives it the stack of a Safari worker.
 */
export async function openWebKit(env: Record<string, string> = {}) {
  if (!isInstalled) throw new Error('WebKit is not installed. `.ci/run` names its packages.');
  const home = mkdtempSync(join(tmpdir(), 'hiveloop-webkit-'));
  // These hooks run last first.
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));

  // Xvfb picks a free display, and prints its number once it is ready.
  const screen = start(xvfb, ['-displayfd', '1', '-screen', '0', '1280x900x24']);
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  start(driver, [`--port=${port}`], {
    DISPLAY: `:${String(display).trim()}`,
    GDK_BACKEND: 'x11',
    LIBGL_ALWAYS_SOFTWARE: '1',
    NO_AT_BRIDGE: '1',
    XDG_CACHE_HOME: home,
    XDG_DATA_HOME: home,
    ...env,
  }).stdout.resume();

  const url = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => fetch(`${url}/status`), { timeout: 60_000 });
  return driveWith(url, { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } });
}

/** In a process group of its own, so that the browser ends with its driver. */
function start(command: string, args: string[], env = {}) {
  const child = spawn(command, args, {
    detached: true,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(async () => {
    if (child.exitCode !== null || child.signalCode !== null) return;
    process.kill(-child.pid);
    await once(child, 'exit');
  });
  return child;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
