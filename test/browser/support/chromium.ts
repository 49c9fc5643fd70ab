import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** Chromium without its windows, whose profiles cost less to open. */
const SHELL = 'chromium-headless-shell';

/** A second `--disable-features` replaces Playwright's own, so the first two rows repeat that. */
const UNWANTED_FEATURES = [
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,PaintHolding',
  'LensOverlay,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch',
  // These are web pages of their own, which cost each new profile over a second of CPU.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI',
];

/**
 * Chromium takes the path that it takes with a GPU, but the software that stands in for the GPU fills
 * no pixels. Everything but a screenshot works, at half the cost.
 */
export const WITHOUT_PIXELS = [
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--enable-gpu',
  '--ignore-gpu-blocklist',
  '--disable-gl-drawing-for-tests',
];

export function onPath(names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser in CHROME_BIN or on PATH. With neither, installs Debian's or else Playwright's. */
export function findOrInstallChromium() {
  const chosen = process.env.CHROME_BIN;
  if (chosen) {
    const path = existsSync(chosen) ? chosen : onPath([chosen]);
    if (!path) throw new Error(`CHROME_BIN names ${chosen}, which does not exist.`);
    return path;
  }
  const found = onPath(NAMES) ?? [chromium.executablePath()].find(existsSync);
  if (found) return found;

  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, {
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  if (
    process.getuid?.() === 0 &&
    existsSync('/etc/debian_version') &&
    onPath(['apt-get']) &&
    !existsSync('/etc/lsb-release')
  ) {
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium', SHELL);
    return '/usr/bin/chromium';
  }
  const playwright = dirname(
    createRequire(import.meta.url).resolve('playwright-core/package.json'),
  );
  run(process.execPath, join(playwright, 'cli.js'), 'install', '--no-shell', 'chromium');
  return chromium.executablePath();
}

/** The headless shell, unless there is none or CHROME_BIN asks for another browser. */
export function findShell() {
  return process.env.CHROME_BIN ? undefined : onPath([SHELL]);
}

export function launchChromium(executablePath: string, args: string[] = []) {
  return chromium.launch(launchOptions(executablePath, args));
}

export function launchOptions(executablePath: string, args: string[]) {
  const quiet = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
    `--disable-features=${UNWANTED_FEATURES}`,
  ];
  return { executablePath, args: [...quiet, '--enable-unsafe-swiftshader', ...args] };
}
