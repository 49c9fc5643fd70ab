export const ACTIVITIES = ['working', 'walking', 'tired', 'idle'] as const;

/** How a creep spent one tick. */
export type Activity = (typeof ACTIVITIES)[number];
