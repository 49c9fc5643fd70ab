import type { Cue } from './cues.ts';
import { type Note, SOUNDS } from './sounds.ts';

const VOLUME = 0.16;

/** A tone that starts at full strength clicks. */
const ATTACK_SECONDS = 0.006;

/** Returns a function that plays a cue. The audio context is made for the first sound. */
export function createSpeaker(life: AbortSignal): (cue: Cue) => void {
  let context: AudioContext | null = null;
  const lastPlayed = new Map<Cue, number>();
  // After a call or a locked screen, iOS says `interrupted` where others say `suspended`. It refuses
  // to resume while the call lasts, and may refuse outside a gesture, so each gesture tries again.
  const wake = (): void => {
    if (context && context.state !== 'running') context.resume().catch(() => {});
  };
  for (const gesture of ['touchend', 'click', 'keydown'])
    window.addEventListener(gesture, wake, { signal: life, capture: true });
  life.addEventListener('abort', () => void context?.close());
  return (cue) => {
    // A browser refuses sound until the visitor has touched the page.
    if (life.aborted || navigator.userActivation?.hasBeenActive === false) return;
    context ??= new AudioContext();
    wake();
    const { notes, rest } = SOUNDS[cue];
    if (context.currentTime - (lastPlayed.get(cue) ?? -rest) < rest) return;
    lastPlayed.set(cue, context.currentTime);
    for (const note of notes) play(context, note);
  };
}

function play(context: AudioContext, { wave, from, to, after, lasts, loudness }: Note): void {
  const start = context.currentTime + after;
  const tone = new OscillatorNode(context, { type: wave });
  tone.frequency.setValueAtTime(from, start).exponentialRampToValueAtTime(to, start + lasts);
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(VOLUME * loudness, start + ATTACK_SECONDS)
    .exponentialRampToValueAtTime(0.0001, start + lasts);
  tone.connect(envelope).connect(context.destination);
  tone.start(start);
  tone.stop(start + lasts);
}
