import { defineConfig } from 'vitest/config';
import { messages } from './src/build/messages.ts';
import { sandboxParts } from './src/build/sandbox-parts.ts';

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [messages(), sandboxParts()],
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', '**/node_modules/**'],
          testTimeout: 120_000,
        },
      },
      {
        plugins: [messages(), sandboxParts()],
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/browser/support/global-setup.ts',
          // Software WebGL takes every core that it can get.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 300_000,
          hookTimeout: 300_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
