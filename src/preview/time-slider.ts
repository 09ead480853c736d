/** How every kind of target sets the time slider. */

/** Its length for an animation that has no end. */
export const OPEN_ENDED_MILLIS = 5000;

/** Far enough into a cycle to look under way, and at no point of symmetry. */
export const SHARE_OF_CYCLE = 0.35;
