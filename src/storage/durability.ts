import { type Message, msg } from '../words/message.ts';

const RISKS = {
  frame: msg(
    'This game is inside another site’s page, where some browsers keep your work only until you quit them.',
  ),
  week: msg('If you stay away from this site for a week, the browser may delete your work.'),
};

/** Facts about this browser. As settings, they would travel to another one in a backup. */
type Done = keyof typeof RISKS | 'prompt';

const DONE = 'hiveloop:done-once:';

/** Why this browser may not keep the player's work; null if it does so while it has room. */
export async function riskToWork(): Promise<Message | null> {
  const risk = await findRisk();
  return risk && RISKS[risk];
}

/** Asks for persistent storage. Gives the risk that is left, unless the player has heard of it. */
export async function askToKeep(isSite: boolean, life: AbortSignal): Promise<Message | null> {
  // Firefox alone asks the player, in the name of the page, and they may never answer.
  if (!navigator.userAgent.includes('Firefox/')) await askStorage('persist');
  else if (isSite && isFirst('prompt')) void askStorage('persist');
  const risk = await findRisk();
  return risk && !life.aborted && isFirst(risk) ? RISKS[risk] : null;
}

/** The next player has been neither told nor asked. */
export function forgetAdvice(): void {
  try {
    for (const done of [...Object.keys(RISKS), 'prompt']) localStorage.removeItem(DONE + done);
  } catch {
    // Where storage is blocked, nothing was noted.
  }
}

async function findRisk(): Promise<keyof typeof RISKS | null> {
  if (isInForeignFrame()) return 'frame';
  // No feature tells of WebKit's seven days. Every browser on iOS names this vendor too.
  const isWebKit = navigator.vendor.startsWith('Apple');
  const isInstalled = matchMedia('(display-mode: standalone)').matches;
  return isWebKit && !isInstalled && !(await askStorage('persisted')) ? 'week' : null;
}

function isInForeignFrame(): boolean {
  try {
    return top?.location.origin !== location.origin;
  } catch {
    // The address of a page from another origin cannot be read.
    return true;
  }
}

async function askStorage(question: 'persist' | 'persisted'): Promise<boolean> {
  try {
    return await navigator.storage[question]();
  } catch {
    // A page without HTTPS has no `navigator.storage`, and a sandboxed frame is refused.
    return false;
  }
}

function isFirst(done: Done): boolean {
  try {
    if (localStorage.getItem(DONE + done)) return false;
    localStorage.setItem(DONE + done, 'yes');
  } catch {
    // What cannot be noted is done once for each visit.
  }
  return true;
}
