/** Far above real use. Anything beyond is refused at once, before it can cost time or memory. */
export const LIMITS = {
  /** A level, a plan or the contents of a link, also after decompression. */
  bytes: 2_000_000,
  /** A file with everything that a player has saved. */
  backupBytes: 50_000_000,
  nesting: 32,
  designs: 32,
  /** In one design. */
  cards: 32,
  /** On one card or design. */
  conditions: 4,
  /** Over all designs. */
  creeps: 500,
  pieces: 5000,
  modules: 500,
  objects: 5000,
  raids: 200,
  /** In one raid. */
  raiders: 50,
  /** The tiles that one raid may come from. */
  entries: 16,
  ticks: 100_000,
  nameLength: 60,
  textLength: 1000,
  hints: 10,
  /** Energy, hits, progress and prices. */
  amount: 1_000_000_000,
} as const;
