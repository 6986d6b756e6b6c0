import { create } from 'zustand';
import { PAPERS, type Paper } from '../../../drawing/paper.ts';
import type { Notation } from '../../../formats/write/treeText.ts';

/** The formats of a picture that does not move. */
export const STILL_FORMATS = [
  ['svg', 'SVG'],
  ['png', 'PNG'],
  ['tikz', 'TikZ'],
] as const;
export const FORMATS = [
  ...STILL_FORMATS,
  ['gif', 'GIF'],
  ['steps', 'Steps'],
  ['newick', 'Newick'],
  ['text', 'Text'],
  ['batch', 'Batch'],
] as const;
export type StillFormat = (typeof STILL_FORMATS)[number][0];
export type ExportFormat = (typeof FORMATS)[number][0];

const INITIAL_SETTINGS = {
  /** The format that the dialog opens on. */
  lastFormat: 'svg' as ExportFormat,
  /** The kind of file for steps side by side, and whether each comes with its choices. */
  stepsFormat: 'svg' as StillFormat,
  choices: true,
  paper: PAPERS.slide as Paper,
  /** Whether a tree's picture is as wide as it needs, whatever the paper's width and type. */
  fitted: true,
  /** The pieces of a tree's picture that can be left out. */
  axis: true,
  bands: true,
  matching: true,
  plot: true,
  sentences: true,
  transparent: false,
  dpi: 300,
  notation: 'plain' as Notation,
  /** Whether Newick's lengths are a file's own, where it has them, rather than levels. */
  dates: true,
  /** Whether Newick's names go without quotes, and whether leaves with no names get numbers. */
  bare: false,
  numbered: true,
};
export type ExportSettings = typeof INITIAL_SETTINGS;

/** The settings are kept when the dialog closes, so that a series of figures comes out alike. */
export const useSettings = create<ExportSettings>(() => INITIAL_SETTINGS);

export const changeSettings: (changes: Partial<ExportSettings>) => void = useSettings.setState;
