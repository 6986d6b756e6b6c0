/**
 * The slides of the paper's lecture that make a whole talk of fifty minutes, in the order that they are given.
 * Each term and symbol on them is defined on one of them, so none may come to lean on a slide that is left out.
 */
export const FIFTY_MINUTES = '1,3-4,8-9,11-13,15,26-27,38,41,43,46-47,50,65,53,63,66,69';
