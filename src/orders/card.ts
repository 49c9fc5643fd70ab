import type { Deed } from '../world/intents/intents.ts';
import type { Link, Tower } from '../world/state/things.ts';
import type { Part } from '../world/stats/body.ts';
import type { Agent, Blackboard, Job } from './blackboard/blackboard.ts';
import type { ResolvedOrder } from './blackboard/colony.ts';
import type { Objection } from './choosing/reason.ts';
import type { Target } from './choosing/targets.ts';
import type { Building, Choice, Kind, Pin } from './order.ts';
import type { Way } from './traffic/ways.ts';

/** Who can follow a card, and what it can be aimed at. Its words are in `words/cards/cards.ts`. */
interface Uses {
  readonly isForCreeps: boolean;
  /** The buildings that can follow it. */
  readonly buildings?: readonly Building[];
  readonly needs: readonly Part[];
  readonly kinds: readonly Kind[];
  readonly choices: readonly Choice[];
  readonly pins: readonly Pin['type'][];
  /** The target of a card that has no chip. */
  readonly obvious: { readonly kind: Kind; readonly choose: Choice };
}

type Question<Answer> = (
  board: Blackboard,
  agent: Agent,
  target: Target,
  order: ResolvedOrder,
) => Answer;

/** How a card chooses and acts. Only `act` may change the board. */
interface Conduct {
  /** With the card's conditions, this gives its rules: see `choosing/card-rules.ts`. */
  readonly role: 'gather' | 'spend' | 'wait' | 'fight' | 'flee';
  /** Its targets lie on the ground and come and go, so a pin names a place and not a thing. */
  readonly takesPiles?: boolean;
  readonly range: number;
  /** How far it works from, if that is further than the creep walks to. */
  readonly reach?: number;
  /** Work that takes many ticks gets a seat: a tile that no other creep aims for. */
  readonly isSeated: boolean;
  /** Everything of a kind that the card could work on, wanted or not. */
  readonly pool: (board: Blackboard, kind: Kind) => readonly Target[];
  /** For a pool that is mostly not wanted: a quick list, in the pool's order, of all that the card might start on. */
  readonly shortlist?: (board: Blackboard) => readonly Target[];
  readonly check?: Question<Objection | null>;
  /** A target of lower rank wins, however far away it is. Emptiest and fullest set this aside. */
  readonly rank?: Question<number>;
  /** Ticks until a visit could pay. It stands in for the travel time where it is longer. */
  readonly delay?: Question<number>;
  /** The energy that a target has or wants when the creep gets there, to be shared out. */
  readonly amount?: (
    board: Blackboard,
    target: Target,
    eta: number,
    order: ResolvedOrder,
  ) => number;
  /** The objection to a target whose amount is gone by then. */
  readonly objectionIfGone?: Objection;
  /** The objection to the best target, if it is still too soon to set out. */
  readonly tooSoon?: (board: Blackboard, target: Target, eta: number) => Objection | null;
  /** How bad a seat is, in steps. Without this, seats are judged by whom they would hinder. */
  readonly seatCost?: (board: Blackboard, agent: Agent, target: Target, tile: number) => number;
  /** How long an idle creep expects to wait by a target; Infinity if it should not. */
  readonly expectedWait?: Question<number>;
  /** What it can break to get through, when there is no way to any target. */
  readonly breaks?: 'anything' | 'buildings';
  /** Where the creep walks, if not just into range. Null is nowhere. */
  readonly way?: (board: Blackboard, agent: Agent, job: Job) => Way | null;
  /** Called in reach of the target. Says whether the creep is at work. */
  readonly act?: (board: Blackboard, agent: Agent, target: Target) => boolean;
}

type BuildingQuestion<Answer> = (
  board: Blackboard,
  building: Tower | Link,
  target: Target,
  order: ResolvedOrder,
) => Answer;

/** How a tower or a link follows a card. It draws on the same pool as a creep. */
interface BuildingConduct {
  readonly deed: Deed;
  readonly check?: BuildingQuestion<Objection | null>;
  /** A target of lower rank wins, whatever the card's way of choosing. */
  readonly rank?: BuildingQuestion<number>;
}

export interface Card extends Uses, Conduct {
  readonly forBuildings?: BuildingConduct;
}
