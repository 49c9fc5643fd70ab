import { cancelDrag, discard, drop, hover, lift, moveHeld, startStroke } from './drag/drag.ts';
import { applyEdit } from './editing/edits.ts';
import { applyCode, loadBot, removeModule, typeCode } from './editing/script.ts';
import { accept, redo, undo } from './editing/undo.ts';
import { editLevel, startDraft } from './editor/drafts.ts';
import type { GameEvent } from './events.ts';
import { dismiss, dismissRefusals, notify } from './notices.ts';
import { patch } from './patch.ts';
import { noteFinding } from './playback/findings.ts';
import { noteForecast } from './playback/forecast.ts';
import {
  addBatch,
  chooseSpeed,
  lookAhead,
  pause,
  play,
  seek,
  setSpeed,
  step,
  stopScript,
  tick,
  watchTrial,
} from './playback/playback.ts';
import {
  cancelTrial,
  notePass,
  noteRecord,
  noteTrial,
  retryTrial,
  showWin,
  startTrials,
} from './playback/trials.ts';
import { importSaved } from './saves/import-saved.ts';
import { addPlan, deletePlan, forkPlan, openPlan, renamePlan } from './saves/saved-plans.ts';
import { askNudge, noteNudge, revealNudge, takeNudge } from './searches/nudging.ts';
import { endSearches, noteProof, startProof, stopProof } from './searches/proving.ts';
import { changeSettings } from './settings.ts';
import type { GameState } from './state.ts';
import { panView, zoomView } from './view/camera-moves.ts';
import { moveCursor, openDesign, selectAndShow, selectTile } from './view/selection.ts';
import { visit } from './visit.ts';

/** The whole game: the next state follows from this one and an event, and from nothing else. */
export function update(state: GameState, event: GameEvent): GameState {
  switch (event.type) {
    case 'tick':
      return tick(state, event.known);
    case 'lookAhead':
      return lookAhead(state);
    case 'play':
      return play(dismissRefusals(state));
    case 'pause':
      return pause(state);
    case 'step':
      return step(state);
    case 'restart':
      return seek(state, 0);
    case 'seek':
      return seek(state, event.tick);
    case 'setSpeed':
      return chooseSpeed(state, event.speed);
    case 'hostSpeed':
      return setSpeed(state, event.speed);

    case 'lift':
      return lift(state, event.source, event.hand);
    case 'hover':
      return hover(state, event.spots, event.point);
    case 'moveHeld':
      return moveHeld(state, event.by);
    case 'startStroke':
      return startStroke(state);
    case 'drop':
      return drop(state);
    case 'discard':
      return discard(state);
    case 'cancelDrag':
      return cancelDrag(state);
    case 'forecast':
      return noteForecast(state, event.level, event.plan, event.result);

    case 'edit':
      return accept(state, applyEdit(state, event.edit));
    case 'undo':
      return undo(state);
    case 'redo':
      return redo(state);

    case 'typeCode':
      return typeCode(state, event.module);
    case 'removeModule':
      return removeModule(state, event.name);
    case 'applyCode':
      return applyCode(state);
    case 'loadBot':
      return loadBot(state, event.name, event.modules);
    case 'recorded':
      return addBatch(state, event.first, event.batch);
    case 'stopScript':
      return stopScript(state, event.cause);

    case 'startDraft':
      return startDraft(state, event.level, event.plan, event.notes);
    case 'editLevel':
      return editLevel(state, event.changes);
    case 'markProblems':
      return patch(state, { problemTiles: event.tiles });

    case 'startTrials':
      return startTrials(state);
    case 'retryTrial':
      return retryTrial(state, event.trial);
    case 'cancelTrial':
      return cancelTrial(state, event.trial);
    case 'watchTrial':
      return watchTrial(state, event.trial);
    case 'trialReport':
      return noteTrial(state, event.job, event.report);
    case 'found':
      return noteFinding(state, event.finding);
    case 'showWin':
      return showWin(state, event.shown);
    case 'notePass':
      return notePass(state, event.level, event.pass);
    case 'noteRecord':
      return noteRecord(state, event.says);

    case 'askNudge':
      return askNudge(state, event.score);
    case 'nudgeReport':
      return noteNudge(state, event.job, event.report);
    case 'revealNudge':
      return revealNudge(state);
    case 'takeNudge':
      return takeNudge(state);
    case 'closeNudge':
      return patch(state, { nudging: null });
    case 'startProof':
      return startProof(state);
    case 'proofReport':
      return noteProof(state, event.job, event.report);
    case 'stopProof':
      return stopProof(state);

    case 'visit':
      return visit(state, event.destination);
    case 'openPlan':
      return openPlan(state, event.id);
    case 'addPlan':
      return addPlan(state, event.name, event.plan);
    case 'renamePlan':
      return renamePlan(state, event.id, event.name);
    case 'deletePlan':
      return deletePlan(state, event.id);
    case 'importSaved':
      return importSaved(state, event.saved);
    case 'planForked':
      return forkPlan(state, event.id, event.mine, event.theirs);
    case 'saving':
      return patch(state, { savingProblem: event.problem });
    case 'changeSettings':
      return changeSettings(state, event.settings);
    case 'hostSettings':
      return patch(state, { hostSettings: event.settings });
    case 'setReadOnly':
      return patch(cancelDrag(event.readOnly ? endSearches(state) : state), {
        readOnly: event.readOnly,
      });

    case 'openDesign':
      return openDesign(state, event.design);
    case 'select':
      return selectAndShow(state, event.id);
    case 'selectTile':
      return selectTile(state, event.tile);
    case 'moveCursor':
      return moveCursor(state, event.by);
    case 'hideCursor':
      return patch(state, { cursor: null });
    case 'toggleHeat':
      return patch(state, { showsHeat: !state.showsHeat });
    case 'nextHint':
      return patch(state, { hintsShown: state.hintsShown + 1 });
    case 'pan':
      return panView(state, event.by);
    case 'zoom':
      return zoomView(state, event.factor, event.about);
    case 'openTab':
      return patch(state, { tab: event.tab });
    case 'openDialog':
      return patch(cancelDrag(state), { dialog: event.dialog });
    case 'openGuide':
      return patch(cancelDrag(state), { dialog: 'guide', guidePage: event.page });
    case 'notify':
      return notify(state, event.tone, event.text);
    case 'dismiss':
      return dismiss(state, event.id);
  }
}
