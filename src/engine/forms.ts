// What a piece of text stands for, where a level, a plan or a script is wanted. All else is a URL.

const LEVEL_ID = /^[\w -]+$/;
const JSON_TEXT = /^["'`]?\s*[{[]/;
const SHARE_LINK = /(^|#|%23)play(=|%3d)/i;
const PLAIN_URL = /^(https?:|blob:|data:|\.\.?\/)\S*$/i;
/** Any script calls something or assigns something. A file's name may have brackets too. */
const CODE = /\(.*\)(?!\S*\.js\b)|[{;\n]| = /;

export function isLevelId(text: string): boolean {
  return LEVEL_ID.test(text);
}

export function isJson(text: string): boolean {
  return JSON_TEXT.test(text);
}

/** A whole link, or only its fragment. */
export function isShareLink(value: unknown): value is string {
  const text = typeof value === 'string' ? value.trim() : '';
  return !isJson(text) && SHARE_LINK.test(text);
}

export function isCode(text: string): boolean {
  return !PLAIN_URL.test(text) && CODE.test(text);
}
