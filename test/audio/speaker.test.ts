import { afterEach, expect, it, vi } from 'vitest';
import { createSpeaker } from '../../src/audio/speaker.ts';

afterEach(() => vi.unstubAllGlobals());

/** A speaker that has made one sound, on a device whose audio context the test controls. */
function speakerOnDevice() {
  const context = {
    state: 'running',
    currentTime: 0,
    resume: vi.fn(async () => {}),
    close: vi.fn(),
  };
  const ramp = {
    setValueAtTime: () => ramp,
    linearRampToValueAtTime: () => ramp,
    exponentialRampToValueAtTime: () => ramp,
  };
  class Node {
    frequency = ramp;
    gain = ramp;
    connect = (next) => next;
    start() {}
    stop() {}
  }
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('OscillatorNode', Node);
  vi.stubGlobal('GainNode', Node);
  vi.stubGlobal('AudioContext', new Proxy(Object, { construct: () => context }));
  const life = new AbortController();
  const play = createSpeaker(life.signal);
  play('drop');
  return { context, play, life };
}

it.each(['suspended', 'interrupted'])('resumes %s audio for the next sound', (state) => {
  const { context, play } = speakerOnDevice();
  expect(context.resume).not.toHaveBeenCalled();
  context.state = state;
  play('drop');
  expect(context.resume).toHaveBeenCalledTimes(1);
});

it('tries again at each gesture after a refusal, until the game is removed', () => {
  const { context, play, life } = speakerOnDevice();
  context.state = 'interrupted';
  context.resume.mockRejectedValue(new DOMException('A call is going on.', 'InvalidStateError'));
  play('drop');
  window.dispatchEvent(new Event('touchend'));
  expect(context.resume).toHaveBeenCalledTimes(2);
  life.abort();
  window.dispatchEvent(new Event('touchend'));
  expect(context.resume).toHaveBeenCalledTimes(2);
});
