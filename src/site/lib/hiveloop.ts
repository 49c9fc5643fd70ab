// The library as the site carries it. Unlike the package's, it knows where share links lead.
import type { Handle, Options } from '../../embed/api.ts';
import { defineElement } from '../../embed/element.ts';
import { inPage, mountGame } from '../../embed/mount.ts';

const siteUrl = new URL(/* @vite-ignore */ '..', import.meta.url).href;

defineElement(siteUrl);

export function mount(element: Element, options: Options = {}): Handle {
  return mountGame(element, options, inPage(element, siteUrl));
}
