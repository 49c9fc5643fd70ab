/** The loop's only contact with time, so that tests can play any display. */
export interface Display {
  /** Asks for one frame, and returns a function that withdraws the request. */
  requestFrame(onFrame: (now: number) => void): () => void;
  /** In ms. Unlike a frame's own time, it moves on during the frame. */
  clock(): number;
}

export const browserDisplay: Display = {
  requestFrame(onFrame): () => void {
    const request = requestAnimationFrame(onFrame);
    return () => cancelAnimationFrame(request);
  },
  clock: () => performance.now(),
};
