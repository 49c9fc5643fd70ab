// All of the package's game as one classic script, for a page that cannot load its modules.
import { defineElement } from './element.ts';

defineElement(null);
