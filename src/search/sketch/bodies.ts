import { type Body, bodyCost, MAX_BODY_SIZE, type Part } from '../../world/stats/body.ts';

/** `base` once, and then `pattern` part by part, over and over. */
export interface BodyShape {
  readonly base: Body;
  readonly pattern: Body;
}

/** Damage takes parts from the front, so what matters most in a fight goes last. */
const LEGS_LAST: Body = ['tough', 'work', 'carry', 'attack', 'ranged_attack', 'heal', 'move'];
const ARMS_LAST: Body = ['tough', 'carry', 'move', 'work', 'attack', 'ranged_attack', 'heal'];

function sorted(body: Body, order: Body): Body {
  return body.toSorted((a, b) => order.indexOf(a) - order.indexOf(b));
}

export function withLegsLast(body: Body): Body {
  return sorted(body, LEGS_LAST);
}

export function withArmsLast(body: Body): Body {
  return sorted(body, ARMS_LAST);
}

/** The largest body of a shape that the energy pays for. It has at least the base. */
export function growBody({ base, pattern }: BodyShape, energy: number, most = MAX_BODY_SIZE): Body {
  const body = [...base];
  for (let index = 0; body.length < most; index++) {
    const part = pattern[index % pattern.length];
    if (!part || bodyCost([...body, part]) > energy) break;
    body.push(part);
  }
  return withLegsLast(body);
}

/** A body of the same proportions for another price. */
export function resizeBody(body: Body, energy: number): Body {
  const base = [...new Set(body)];
  // Each part goes where its kind has fallen furthest behind, so that any start of it is in proportion.
  const turns = base.flatMap((kind) => {
    const count = body.filter((part) => part === kind).length;
    return Array.from({ length: MAX_BODY_SIZE }, (_, nth) => ({ kind, due: (nth + 1.5) / count }));
  });
  const pattern = turns.sort((a, b) => a.due - b.due).map(({ kind }) => kind);
  return growBody({ base, pattern }, energy);
}

/** Beside its own kind, or else where it usually goes. */
export function withPart(body: Body, part: Part): Body {
  const kin = body.lastIndexOf(part);
  return kin < 0 ? withLegsLast([...body, part]) : body.toSpliced(kin, 0, part);
}

export function withoutPart(body: Body, part: Part): Body {
  const last = body.lastIndexOf(part);
  return last < 0 ? body : body.toSpliced(last, 1);
}
