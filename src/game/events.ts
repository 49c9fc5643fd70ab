import type { Level } from '../run/level.ts';
import type { Moment } from '../run/moment.ts';
import type { Module, Plan } from '../run/plan.ts';
import type { ScoreName } from '../run/scores/scores.ts';
import type { RecordedBatch } from '../run/script/recording.ts';
import type { Passing } from '../search/front.ts';
import type { Message } from '../words/message.ts';
import type { Id } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';
import type { Hand } from './drag/drag.ts';
import type { Spot } from './drag/spot.ts';
import type { Edit } from './editing/edits.ts';
import type { Notice } from './notices.ts';
import type { TrialFinding } from './playback/findings.ts';
import type { Forecast } from './playback/forecast.ts';
import type { NextTick } from './playback/playback.ts';
import type { TrialReport } from './playback/trials.ts';
import type { Saved, SavedPlan, Settings } from './saves/saved.ts';
import type { NudgeReport } from './searches/nudging.ts';
import type { ProofReport } from './searches/proving.ts';
import type { Dialog, Tab } from './state.ts';
import type { Point } from './view/camera.ts';
import type { Destination } from './visit.ts';

type Of<Type extends string, Fields = unknown> = Readonly<{ type: Type } & Fields>;

/** Everything that can happen to a game. */
export type GameEvent =
  // Time
  | Of<'tick', { known?: NextTick | null }>
  | Of<'lookAhead' | 'play' | 'pause' | 'step' | 'restart'>
  | Of<'seek', { tick: number }>
  | Of<'setSpeed' | 'hostSpeed', { speed: number }>
  // Drag and drop
  | Of<'lift', { source: string; hand: Hand }>
  | Of<'hover', { spots: readonly Spot[]; point: Point | null }>
  | Of<'moveHeld', { by: Tile }>
  | Of<'startStroke' | 'drop' | 'discard' | 'cancelDrag'>
  | Of<'forecast', { level: Level; plan: Plan; result: Forecast }>
  // Other edits
  | Of<'edit', { edit: Edit }>
  | Of<'undo' | 'redo'>
  // Scripts
  | Of<'typeCode', { module: Module }>
  | Of<'removeModule', { name: string }>
  | Of<'applyCode'>
  | Of<'loadBot', { name: string; modules: readonly Module[] }>
  | Of<'recorded', { first: Moment; batch: RecordedBatch }>
  | Of<'stopScript', { cause: Message }>
  // The editor
  | Of<'startDraft', { level: Level; plan: Plan; notes: readonly Message[] }>
  | Of<'editLevel', { changes: Partial<Level> }>
  | Of<'markProblems', { tiles: readonly Tile[] }>
  // Trials
  | Of<'startTrials'>
  | Of<'retryTrial' | 'cancelTrial' | 'watchTrial', { trial: number }>
  | Of<'trialReport', { job: number; report: TrialReport }>
  | Of<'found', { finding: TrialFinding }>
  | Of<'showWin', { shown: boolean }>
  | Of<'notePass', { level: Level; pass: Passing }>
  | Of<'noteRecord', { says: Message }>
  // Searches
  | Of<'askNudge', { score?: ScoreName }>
  | Of<'nudgeReport', { job: number; report: NudgeReport }>
  | Of<'revealNudge' | 'takeNudge' | 'closeNudge' | 'startProof' | 'stopProof'>
  | Of<'proofReport', { job: number; report: ProofReport }>
  // Levels and saves
  | Of<'visit', { destination: Destination }>
  | Of<'openPlan' | 'deletePlan', { id: string }>
  | Of<'renamePlan', { id: string; name: string }>
  | Of<'addPlan', { name: string; plan: Plan }>
  | Of<'importSaved', { saved: Saved }>
  | Of<'planForked', { id: string; mine: { id: string; name: string }; theirs: SavedPlan | null }>
  | Of<'saving', { problem: Message | null }>
  | Of<'changeSettings' | 'hostSettings', { settings: Partial<Settings> }>
  | Of<'setReadOnly', { readOnly: boolean }>
  // What is on show
  | Of<'openDesign', { design: number }>
  | Of<'select', { id: Id | null }>
  | Of<'selectTile', { tile: Tile }>
  | Of<'moveCursor', { by: Tile }>
  | Of<'hideCursor' | 'toggleHeat' | 'nextHint'>
  | Of<'pan', { by: Point }>
  | Of<'zoom', { factor: number; about: Point | null }>
  | Of<'openTab', { tab: Tab }>
  | Of<'openDialog', { dialog: Dialog | null }>
  | Of<'openGuide', { page: string | null }>
  | Of<'notify', { tone: Notice['tone']; text: Message }>
  | Of<'dismiss', { id: number }>;

export type Send = (event: GameEvent) => void;
