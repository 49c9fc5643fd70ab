import { expose } from 'comlink';
import { createSlicer, type Job, type Slicer } from '../slicer.ts';
import { scriptedAdvance } from './advance.ts';
import { record } from './record.ts';

export interface ScriptApi extends Slicer {
  /** Posts the run's reels to the port. */
  record(job: Job, port: MessagePort): Promise<void>;
}

const api: ScriptApi = {
  ...createSlicer(scriptedAdvance),
  record: (job, port) => record(job, (reel) => port.postMessage(reel)),
};

expose(api);
