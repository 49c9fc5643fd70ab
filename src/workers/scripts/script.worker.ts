import { expose } from 'comlink';
import { createSlicer } from '../slicer.ts';
import { scriptedAdvance } from './advance.ts';
import { record } from './record.ts';

expose({ ...createSlicer(scriptedAdvance), record });
