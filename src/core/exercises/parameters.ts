/** The statistics that exercises ask about. Released sets are drawn from this list, so it may never change. */
export const PARAMETERS = ['levels', 'internalNodes', 'rootArity', 'rootLeaves', 'binaryNodes'] as const;
export type Parameter = (typeof PARAMETERS)[number];
