import type { Design } from '../../orders/order.ts';
import type { Plan } from '../../run/plan.ts';
import { applyEdits, type EditGroup, type PlanEdit } from '../../search/edits/plan-edit.ts';
import type { Message } from '../../words/message.ts';
import * as words from '../../words/search/edits.ts';
import { cardOf } from '../../words/search/places.ts';

/** An instruction for each edit, to be followed in order. */
export function describeEdits(plan: Plan, edits: EditGroup): readonly Message[] {
  return edits.flatMap(
    (edit, step) => describeEdit(applyEdits(plan, edits.slice(0, step)), edit) ?? [],
  );
}

function describeEdit({ designs }: Plan, edit: PlanEdit): Message | null {
  if (edit.type === 'movePiece') return words.movePiece(edit.piece, edit.to);
  if (!('design' in edit))
    return (edit.type === 'addPieces' ? words.addPieces : words.removePieces)(edit.pieces);
  if (edit.type === 'addDesign') return words.addDesign(edit.added, designs[edit.design]);
  const design = designs[edit.design];
  return design ? describeChange(design, edit) : null;
}

function describeChange(
  design: Design,
  edit: Exclude<Extract<PlanEdit, { design: number }>, { type: 'addDesign' }>,
): Message | null {
  const { name, orders } = design;
  switch (edit.type) {
    case 'removeDesign':
      return words.removeDesign(name);
    case 'moveDesign':
      return words.moveDesign(name, edit.to);
    case 'count':
      return words.setCount(design, edit.count);
    case 'body':
      return words.setBody(design, edit.body);
    case 'addCard':
      return words.addCard(name, edit.order, edit.card);
  }
  if (edit.type === 'conditions' && edit.card === null) return words.gateSpawning(name, edit.when);
  const index = edit.card ?? -1;
  const order = orders[index];
  if (!order) return null;
  const card = cardOf(name, index, order.action);
  switch (edit.type) {
    case 'removeCard':
      return words.removeCard(card);
    case 'moveCard':
      return words.moveCard(card, edit.to);
    case 'aim':
      return words.aimCard(card, edit.order);
    case 'conditions':
      return words.gateCard(card, edit.when);
  }
}
