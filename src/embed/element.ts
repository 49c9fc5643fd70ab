import type { Commands } from './api.ts';
import { createEmbed } from './embed.ts';
import { inPage } from './mount.ts';
import { hyphenated, OPTION_NAMES } from './options/options.ts';

const TAG = 'hive-loop';

/** Does nothing on a server, or where another copy of the library came first. */
export function defineElement(siteUrl: string | null): void {
  if (typeof customElements === 'undefined' || customElements.get(TAG)) return;

  class HiveLoop extends HTMLElement implements Commands {
    static readonly observedAttributes = OPTION_NAMES.map(hyphenated);

    readonly #embed = createEmbed(this, inPage(this, siteUrl));
    #isOpen = false;

    readonly play = this.#embed.commands.play;
    readonly pause = this.#embed.commands.pause;
    readonly seek = this.#embed.commands.seek;
    readonly load = this.#embed.commands.load;
    readonly getPlan = this.#embed.commands.getPlan;

    attributeChangedCallback(): void {
      const options = OPTION_NAMES.map((name) => [name, this.getAttribute(hyphenated(name))]);
      this.#embed.configure(Object.fromEntries(options.filter(([, value]) => value !== null)));
    }

    connectedCallback(): void {
      if (!this.#isOpen) this.#embed.open();
      this.#isOpen = true;
    }

    disconnectedCallback(): void {
      // A move is a removal and then an insertion, and the game plays on through it.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#isOpen = false;
        this.#embed.close();
      });
    }
  }

  customElements.define(TAG, HiveLoop);
}
