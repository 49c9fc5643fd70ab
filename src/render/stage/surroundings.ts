import type { Size } from '../../game/view/camera.ts';

/** What the page and the device say about how to draw. */
interface Surroundings {
  /** The canvas's size in CSS pixels, and in device pixels. */
  readonly box: Size;
  readonly view: Size;
  /** The player prefers reduced motion. */
  readonly isStill: boolean;
}

/** Keeps a canvas's memory within reason on a huge screen, or under a huge page zoom. */
const MOST_PIXELS = 4096;

/** One pixel too many blurs the whole canvas, so the browser's own rounding counts where it is credible. */
function wholePixels(exact: number, snapped: number | undefined): number {
  return snapped !== undefined && Math.abs(snapped - exact) < 1 ? snapped : Math.round(exact);
}

export function watchSurroundings(
  canvas: HTMLCanvasElement,
  onChange: () => void,
  signal: AbortSignal,
): () => Surroundings {
  let box: Size = { width: canvas.clientWidth, height: canvas.clientHeight };
  let snapped: ResizeObserverSize | undefined;
  const observer = new ResizeObserver(([entry]) => {
    box = entry?.contentRect ?? box;
    // Safari does not report this.
    snapped = entry?.devicePixelContentBoxSize?.[0];
    onChange();
  });
  observer.observe(canvas);
  signal.addEventListener('abort', () => observer.disconnect());

  const stillness = matchMedia('(prefers-reduced-motion: reduce)');
  stillness.addEventListener('change', onChange, { signal });

  // There is no event for the pixel ratio, only a query that stops matching.
  function watchRatio(): void {
    const changed = (): void => {
      watchRatio();
      onChange();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
      signal,
      once: true,
    });
  }
  watchRatio();

  return () => {
    const ratio = Math.min(devicePixelRatio, MOST_PIXELS / Math.max(box.width, box.height));
    const view = {
      width: wholePixels(box.width * ratio, snapped?.inlineSize),
      height: wholePixels(box.height * ratio, snapped?.blockSize),
    };
    return { box, view, isStill: stillness.matches };
  };
}
