#!/usr/bin/env node
import { parentPort } from 'node:worker_threads';
import { hiveloop } from './hiveloop.ts';
import { progressLine } from './progress.ts';
import { nodeThreads, serveTries } from './threads.ts';

// The search's workers run this file too.
if (parentPort) serveTries(parentPort);
else {
  const showProgress = progressLine(process.stderr);
  const threads = nodeThreads(new URL(import.meta.url));
  const { status, out, error } = await hiveloop(process.argv.slice(2), { threads, showProgress });
  showProgress('');

  // A reader such as `head` may close the pipe early, which must not change the status.
  process.stdout.on('error', () => {});
  if (out) console.log(out);
  if (error) console.error(error);
  process.exitCode = status;
}
