#!/usr/bin/env node
import { hiveloop } from './hiveloop.ts';

const { status, out, error } = await hiveloop(process.argv.slice(2));
// A reader such as `head` may close the pipe early, which must not change the status.
process.stdout.on('error', () => {});
if (out) console.log(out);
if (error) console.error(error);
process.exitCode = status;
