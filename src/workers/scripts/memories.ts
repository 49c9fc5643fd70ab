import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';

// A line break parts the ticks. JSON needs none, and other text can spare its own.

export function packMemories(memories: readonly string[]): Uint8Array {
  return deflateSync(strToU8(memories.map((json) => json.replaceAll('\n', ' ')).join('\n')), {
    level: 1,
  });
}

export function unpackMemories(packed: Uint8Array): readonly string[] {
  return strFromU8(inflateSync(packed)).split('\n');
}
