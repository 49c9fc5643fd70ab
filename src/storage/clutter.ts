/** Whether a file or folder inside a bot's folder is none of the bot's business. */
export function isClutter(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === '__MACOSX';
}
