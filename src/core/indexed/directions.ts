/** The ways that time can run in a picture. */
export const DIRECTIONS = ['down', 'right', 'radial'] as const;
export type Direction = (typeof DIRECTIONS)[number];
