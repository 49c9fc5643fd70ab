import { asCode } from '../../../src/levels/as-code/as-code.ts';

/** A card plan as the script plan that plays the same. */
export const scriptOf = (level, plan) => ({
  ...plan,
  designs: [],
  script: { modules: asCode(level, plan) },
});
