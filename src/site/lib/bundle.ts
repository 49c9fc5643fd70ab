// All of the library as one classic script, for a page that cannot load its modules.
import { defineElement } from '../../embed/element.ts';
import { startFrame } from '../../embed/frame.ts';

const script = document.currentScript;
if (script instanceof HTMLScriptElement) {
  defineElement(new URL('../..', script.src).href);
  script.dispatchEvent(new CustomEvent('exports', { detail: { startFrame } }));
}
