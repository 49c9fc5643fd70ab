import { expose } from 'comlink';
import { createSlicer, type SlicedWork, type Slicer } from '../slicer.ts';
import { scriptedAdvance } from './advance.ts';
import { record } from './record.ts';

export interface ScriptApi extends Slicer {
  /** Posts the run's batches to the port. */
  record(job: SlicedWork, port: MessagePort): Promise<void>;
}

const api: ScriptApi = {
  ...createSlicer(scriptedAdvance),
  record: (job, port) => record(job, (batch) => port.postMessage(batch)),
};

expose(api);
