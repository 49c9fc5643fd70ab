import { expose } from 'comlink';
import { createTryServer } from './search/try-server.ts';
import { createSlicer } from './slicer.ts';

expose({ ...createSlicer(), ...createTryServer() });
