import { expose } from 'comlink';
import { createSlicer } from './slicer.ts';

expose(createSlicer());
