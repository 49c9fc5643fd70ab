import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { messages } from './src/build/messages.ts';
import { sandboxParts } from './src/build/sandbox-parts.ts';
import { quickExports } from './test/runner/quick-exports.ts';

/** A worker loads the source once for all its files, which is safe since no module keeps state. */
const WORKERS = {
  isolate: false,
  maxWorkers: availableParallelism(),
  setupFiles: 'test/runner/restore-globals.ts',
};

const LONG = '**/*.long.test.ts';

export default defineConfig(({ mode }) => ({
  test: {
    projects: [
      {
        plugins: [messages(), sandboxParts(), quickExports()],
        test: {
          ...WORKERS,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', '**/node_modules/**', ...(mode === 'quick' ? [LONG] : [])],
          testTimeout: 120_000,
        },
      },
      {
        plugins: [messages(), sandboxParts(), quickExports()],
        test: {
          ...WORKERS,
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          exclude: mode === 'quick' ? [LONG] : [],
          globalSetup: 'test/browser/support/global-setup.ts',
          testTimeout: 300_000,
          hookTimeout: 300_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
}));
