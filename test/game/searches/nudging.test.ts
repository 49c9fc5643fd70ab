import { describe, expect, it } from 'vitest';
import { findNudge } from '../../../src/search/nudge.ts';
import { runnerFor } from '../../search/running.ts';
import { addDeliver, cards, fold, level, newGame } from '../playground.ts';

const nudge = await findNudge(level, level.starter, { score: 'ticks' }, runnerFor(level));
const found = ({ nudging }) => ({
  type: 'nudgeReport',
  job: nudging.job,
  report: { status: 'found', nudge },
});

describe('a nudge', () => {
  const asked = fold(newGame(), 'askNudge');

  it('keeps its edit back until that is asked for too', () => {
    const told = fold(asked, 'revealNudge', found(asked));
    expect(told.nudging).toMatchObject({ score: 'ticks', isRevealed: false });
    expect(fold(told, 'revealNudge').nudging.isRevealed).toBe(true);
    expect(told.plan).toBe(asked.plan);
  });

  it('is made as one edit, which one undo takes back', () => {
    const taken = fold(asked, found(asked), 'revealNudge', 'takeNudge');
    expect(cards(taken)).toContain('deliver');
    expect(taken.nudging).toBeNull();
    expect(fold(taken, 'undo').plan).toBe(asked.plan);
  });

  it.each([
    ['Cancel', 'closeNudge'],
    ['an edit', addDeliver],
    ['leaving the level', { type: 'visit', destination: { key: 'other', level } }],
    ['read-only', { type: 'setReadOnly', readOnly: true }],
  ])('is ended by %s, and its late answer is not shown', (_name, events) => {
    expect(fold(asked, events, found(asked)).nudging).toBeNull();
  });

  it('takes no answer from an earlier search', () => {
    expect(fold(asked, 'askNudge', found(asked)).nudging.report.status).toBe('running');
  });

  it.each([
    ['a read-only game', { readOnly: true }],
    ['a script', { shared: { ...level.starter, script: { modules: [] } } }],
    ['a sandbox', { level: { ...level, goal: { type: 'sandbox' } } }],
  ])('cannot be asked for in %s', (_name, setup) => {
    expect(fold(newGame(setup), 'askNudge').nudging).toBeNull();
  });
});
