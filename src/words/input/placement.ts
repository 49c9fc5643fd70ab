import type { Piece } from '../../run/plan.ts';
import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import { nounFor } from '../nouns.ts';
import { describeTile } from '../things.ts';

/** Why a piece cannot go on a tile. */
export type Misfit = 'outside' | 'rock' | 'flag' | 'creep' | 'onEdge' | 'nearExit' | 'taken';

export const MISFIT_SENTENCES: Readonly<Record<Misfit, Message>> = {
  outside: msg('That is outside the room.'),
  rock: msg('Nothing can stand on rock.'),
  flag: msg('A flag is already there.'),
  creep: msg('A creep starts on that tile.'),
  onEdge: msg('Nothing can be built on the edge of the room.'),
  nearExit: msg('Only roads and containers fit beside an exit.'),
  taken: msg('Something is already there.'),
};

const MISFIT_CLAUSES: Readonly<Record<Misfit, Message>> = {
  outside: msg('that is outside the room'),
  rock: msg('nothing can stand on rock'),
  flag: msg('a flag is already there'),
  creep: msg('a creep starts on that tile'),
  onEdge: msg('nothing can be built on the edge of the room'),
  nearExit: msg('only roads and containers fit beside an exit'),
  taken: msg('something is already there'),
};

export function starterPieceMisfits(piece: Piece, misfit: Misfit): Message {
  return msg('the starter plan has a {noun} at {tile}, but {cause}', {
    noun: nounFor(piece.type),
    tile: describeTile(piece),
    cause: MISFIT_CLAUSES[misfit],
  });
}
