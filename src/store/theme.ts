import { create } from 'zustand';
import type { Theme } from '../drawing/palette.ts';
import { useExplore } from './explore.ts';
import { usePrinting } from './printing.ts';
import { savedValue } from './storage.ts';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemIsDark.matches ? 'dark' : 'light');
const useSystemTheme = create<Theme>(systemTheme);
systemIsDark.addEventListener('change', () => useSystemTheme.setState(systemTheme()));

const { use: useChosenTheme, update } = savedValue<Theme | null>('theme', (json) =>
  json === 'light' || json === 'dark' ? json : null,
);

/** A projector and paper always get the light theme. */
export function useTheme(): Theme {
  const presenting = useExplore(({ options }) => options.presenting);
  const printing = usePrinting(({ preparing, printing }) => preparing || printing);
  const system = useSystemTheme();
  const chosen = useChosenTheme();
  return presenting || printing ? 'light' : (chosen ?? system);
}

/** Choosing the system's own theme goes back to following the system. */
export function chooseTheme(theme: Theme): void {
  const chosen = theme === systemTheme() ? null : theme;
  update('all', () => chosen);
}
