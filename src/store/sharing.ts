import { create } from 'zustand';

/** A view whose address would not work in another browser sets its own action for Copy link here. */
export const useOwnCopyLink = create<{ copyLink?(): void }>(() => ({}));
