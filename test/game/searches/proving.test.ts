import { expect, it } from 'vitest';
import { playsAlike, proofRefusal } from '../../../src/game/searches/findings.ts';
import { worded } from '../../words/worded.ts';
import { addDeliver, fold, level, newGame } from '../playground.ts';

const draft = fold(newGame(), { type: 'startDraft', level, plan: level.starter, notes: [] });
const started = fold(draft, 'startProof');
const report = (tries) => ({
  type: 'proofReport',
  job: started.proving.job,
  report: { proof: { tries } },
});
const change = (changes) => ({ type: 'editLevel', changes });

it.each([
  ['Stop', 'stopProof'],
  ['an edit of the plan', addDeliver],
  ['an edit of the level', change({ tickLimit: 300 })],
])('is stopped by %s, and keeps what it had found', (_name, events) => {
  expect(fold(started, report(10), events, report(20)).proving).toMatchObject({
    isRunning: false,
    proof: { tries: 10 },
  });
});

it('holds for a draft with new pars or words, and not for one that runs differently', () => {
  const holdsAfter = (changes) => playsAlike(draft.level, fold(draft, change(changes)).level);
  expect(holdsAfter({ par: { ticks: 5 }, name: 'Other' })).toBe(true);
  expect(holdsAfter({ tickLimit: 300 })).toBe(false);
});

it.each([
  [{ goal: { type: 'sandbox' } }, /sandbox cannot be won/],
  [{ goal: { ...level.goal, to: { x: 1, y: 1 } } }, /has faults/],
  [
    { offer: { ...level.offer, cards: [] }, starter: { ...level.starter, designs: [] } },
    /needs cards/,
  ],
  [{ starter: { ...level.starter, script: { modules: [] } } }, /is a script/],
])('says why it cannot search a draft with %j', (changes, words) => {
  expect(proofRefusal(level)).toBeNull();
  expect(worded(proofRefusal({ ...level, ...changes }))).toMatch(words);
});
