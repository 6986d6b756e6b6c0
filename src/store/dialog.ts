import { create } from 'zustand';
import type { PictureOffer } from './pictures.ts';
import { useRoute } from './route.ts';

export interface OpenDialog {
  name: 'open' | 'export' | 'lineages' | 'shortcuts' | 'embed' | 'about' | 'typical' | 'homework';
  /** The format that Export opens on, and the pictures that it offers in place of Explore's tree. */
  format?: 'newick';
  offers?: PictureOffer[];
}

export const useDialog = create<{ dialog?: OpenDialog }>(() => ({}));

export function openDialog(dialog: OpenDialog): void {
  useDialog.setState({ dialog });
}

export function closeDialog(): void {
  useDialog.setState({ dialog: undefined });
}

// A dialog belongs to the page that it was opened on, so any navigation closes it.
useRoute.subscribe(({ arrived }) => arrived && closeDialog());
