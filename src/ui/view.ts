import type { Send } from '../game/events.ts';
import type { GameState } from '../game/state.ts';

/** What the page around a game gives its panels. */
export interface Host {
  /** The site has the campaign and the editor. An embed keeps to its own level. */
  readonly isSite: boolean;
  /** The site that share links and embed code point at; null where that is not known. */
  readonly siteUrl: string | null;
  toggleFullScreen(): void;
  importFiles(files: readonly File[]): void;
  exportEverything(): void;
  /** The game then starts again, as on a first visit. If it rejects, nothing was erased. */
  eraseWork(): Promise<void>;
}

/** A panel reads the state and sends events. It holds no game facts of its own. */
export interface View {
  readonly state: GameState;
  readonly send: Send;
}

export interface HostedView extends View {
  readonly host: Host;
}
