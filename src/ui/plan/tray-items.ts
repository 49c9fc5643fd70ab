import { type Held, heldFrom, isBrush } from '../../game/drag/held.ts';
import type { GameState } from '../../game/state.ts';
import { countPieces, piecesLeft } from '../../levels/offer/offer.ts';
import type { PieceType } from '../../run/plan.ts';
import { CARD_WORDS } from '../../words/cards/cards.ts';
import { PART_HELP } from '../../words/parts.ts';
import type { Translator } from '../../words/translator.ts';
import { PART_COST } from '../../world/stats/body.ts';
import { buildCost } from '../../world/stats/buildings.ts';

/** One thing in the tray. */
export interface TrayItem {
  readonly source: string;
  readonly held: Held;
  readonly help: string;
  /** In energy. */
  readonly price?: number;
  /** How many the kit still has. */
  readonly left?: number;
  readonly isSite?: boolean;
  readonly isSpent?: boolean;
}

export interface TraySection {
  readonly title: string;
  readonly items: readonly TrayItem[];
}

/** What the level offers, section by section. */
export function traySections(
  { level, plan }: Pick<GameState, 'level' | 'plan'>,
  say: Translator,
): readonly TraySection[] {
  const { offer } = level;
  const item = (source: string, help: string, more?: Partial<TrayItem>): TrayItem[] => {
    const held = heldFrom(source, { level, plan, design: 0 });
    return held ? [{ source, held, help, ...more }] : [];
  };
  const flags = [...level.objects, ...plan.pieces].flatMap((each) =>
    each.type === 'flag' && each.name ? each.name : [],
  );
  const pieces = [...new Set([...offer.kit.map((kit) => kit.type), ...offer.sites])];
  const piece = (type: PieceType): TrayItem[] => {
    const kit = offer.kit.find((each) => each.type === type);
    const inKit = (kit?.count ?? 0) - countPieces(plan, type);
    const isSpent = piecesLeft(level, plan, type) <= 0;
    if (type === 'flag' || (kit && (inKit > 0 || isSpent))) {
      const more = { price: kit?.price, left: Math.max(0, inKit), isSpent };
      return item(`piece:${type}`, 'Comes ready-built.', more);
    }
    const more = { price: buildCost(type, 'plain'), isSite: true, isSpent };
    return item(`piece:${type}`, 'Starts as a site, which creeps must build.', more);
  };
  const sections = [
    {
      title: 'Parts',
      items: offer.parts.flatMap((part) =>
        item(`part:${part}`, say(PART_HELP[part]), { price: PART_COST[part] }),
      ),
    },
    {
      title: 'Cards',
      items: offer.cards.flatMap((action) => item(`order:${action}`, say(CARD_WORDS[action].help))),
    },
    {
      title: 'Chips',
      items: [
        ...offer.targets.flatMap((target) =>
          item(`target:${target}`, 'Drop on a card to change its target.'),
        ),
        ...(offer.targets.includes('nearFlag') ? flags : []).flatMap((flag) =>
          item(`near:${flag}`, 'Drop on a card to make it choose by this flag.'),
        ),
        ...offer.conditions.flatMap((test) =>
          item(`condition:${test}`, 'Drop on a card to say when it may start.'),
        ),
      ],
    },
    {
      title: 'Pieces',
      items: [
        ...pieces.flatMap(piece),
        ...(pieces.some((type) => isBrush({ type: 'piece', piece: type, from: null }))
          ? item('eraser', 'Wipes your pieces off the map.')
          : []),
      ],
    },
  ];
  return sections.filter((section) => section.items.length > 0);
}
