import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';

/** Text that most links hold, so that a small plan packs well. Any change to it breaks old links. */
const DICTIONARY = [
  '{"level":{"version":1,"id":"","revision":1,"name":"","text":"","terrain":["########","#......#",',
  '"~~~~"],"controllerLevel":1,"objects":[{"type":"source","capacity":3000,"energy":300},',
  '{"type":"controller","progress":"constructionSite","structureType":"extension","hits":',
  '"goal":{"type":"deliver","amount":"to":{"x":"tickLimit":1500,"offer":{"parts":["cards":["targets":[',
  '"conditions":[],"pins":false,"kit":[{"price":"sites":[],"designs":1,"creeps":"starter":',
  '"par":{"ticks":"cost":"trials":[{"seed":1},{"seed":2,"spawnEnergy":{"seed":3,"sourceEnergy":',
  '"attack","ranged_attack","heal","tough","tower","link","rampart","constructedWall","storage",',
  '"when":[{"test":"cargo","is":"atLeast","value":"health""stored""tick","is":"below","value":',
  '"choose":"nearest""emptiest""fullest""weakest""nearFlag","flag":"pin":{"type":"tile","x":',
  '{"action":"goto"},{"action":"repair"},{"action":"build"},{"action":"drop"},{"action":"pickup"},',
  '{"action":"take","kind":"container"},"kind":"spawn"},{"name":"Miner"},{"name":"Hauler","count":2,',
  '{"level":"","plan":{"version":1,"designs":[{"name":"Worker","count":1,"body":["work","carry","move"],',
  '"orders":[{"action":"harvest"},{"action":"deliver"},{"action":"upgrade"}]}],',
  '"pieces":[{"type":"container","x":1,"y":1},{"type":"road","x":1,"y":1}]}}',
].join('');

/** Deflate grows at most about a thousandfold, so one step gives at most a megabyte. */
const STEP_BYTES = 1024;

/** Chat apps take `_`, `-`, `+` and `/` for markup or the end of a link, so `Z` escapes them. */
const ESCAPED = 'Z+/';

/** Compresses bytes into letters and digits. */
export function pack(bytes: Uint8Array): string {
  const deflated = deflateSync(bytes, { level: 9, dictionary: strToU8(DICTIONARY) });
  return btoa(strFromU8(deflated, true))
    .replaceAll('=', '')
    .replace(/[Z+/]/g, (sign) => `Z${ESCAPED.indexOf(sign)}`);
}

/** Stops as soon as the text passes `maxBytes`. */
export function unpack(data: string, maxBytes: number): { text: string } | 'tooLarge' | 'damaged' {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflate = new Inflate({ dictionary: strToU8(DICTIONARY) }, (chunk, isLast) => {
    size += chunk.length;
    if (size <= maxBytes) text += decoder.decode(chunk, { stream: !isLast });
  });
  try {
    const base64 = data.replace(/Z([012])/g, (_escape, index) => ESCAPED.charAt(Number(index)));
    const deflated = strToU8(atob(base64), true);
    for (let at = 0; at < deflated.length; at += STEP_BYTES) {
      inflate.push(deflated.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= deflated.length);
      if (size > maxBytes) return 'tooLarge';
    }
    return { text };
  } catch {
    return 'damaged';
  }
}

/** 32-bit FNV-1a, in base 36. */
export function checksum(data: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < data.length; at++) hash = Math.imul(hash ^ data.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}
