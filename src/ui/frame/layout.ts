/** `wide` and `short` have the panel beside the room, `stacked` below it, and `poster` has none. */
export type Layout = 'wide' | 'short' | 'stacked' | 'poster';

/** The least sizes in CSS pixels. `.scrolls` in `styles/layouts/poster.css` keeps to them too. */
const BESIDE = { width: 540, height: 300 };
const BELOW = { width: 300, height: 460 };

/** The game lays itself out by its own size, not by the window's. */
export function layoutOf(root: HTMLElement): Layout {
  const { offsetWidth: width, offsetHeight: height } = root;
  const fits = [BESIDE, BELOW].some((least) => width >= least.width && height >= least.height);
  // A hidden game has no size, and one in full screen has all that it can get.
  if (!fits && width > 0 && !root.matches(':fullscreen')) return 'poster';
  if (width < BESIDE.width) return 'stacked';
  if (height < 520) return 'short';
  return width < 620 || (width < 900 && width < 0.9 * height) ? 'stacked' : 'wide';
}
