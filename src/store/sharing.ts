import { create } from 'zustand';

/** A view whose address would mean nothing in another browser puts here what Copy link should do instead. */
export const useOwnCopyLink = create<{ copyLink?(): void }>(() => ({}));
