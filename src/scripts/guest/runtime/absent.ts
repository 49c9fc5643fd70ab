import { ERR_INVALID_ARGS } from '../../return-codes.ts';
import { host } from '../now.ts';

const REASONS = {
  rooms: 'there is only one room',
  market: 'there is no market',
  minerals: 'energy is the only resource',
  power: 'there are no power creeps',
  shards: 'there is only one shard',
  account: 'there is no account',
  structure: 'there is no such structure',
  claim: 'no creep can have a CLAIM part',
  controller: 'the controller cannot change hands',
} as const;

export type Lack = keyof typeof REASONS;

const named = new Set<string>();

function firstNotice(name: string, lack: Lack): string | null {
  if (named.has(name)) return null;
  named.add(name);
  return `${name} is not supported in Hiveloop: ${REASONS[lack]}.`;
}

/** For an order that cannot be carried out: one error in a run, and nothing is thrown. */
export function refuse(name: string, lack: Lack, code: number = ERR_INVALID_ARGS): number {
  const notice = firstNotice(name, lack);
  if (notice) host.fail(notice, new Error().stack ?? '');
  return code;
}

/** For a question whose answer is empty here: one line in the console in a run. */
export function remark<T>(name: string, lack: Lack, answer: T): T {
  const notice = firstNotice(name, lack);
  if (notice) host.log(notice);
  return answer;
}

/** Methods that do nothing but refuse. */
export function refusals(holder: string, lack: Lack, names: string): Record<string, () => number> {
  return Object.fromEntries(
    names.split(' ').map((name) => [name, () => refuse(`${holder}.${name}`, lack)]),
  );
}
