import { create } from 'zustand';
import { PAPERS, type Paper } from '../../../drawing/paper.ts';
import type { Notation } from '../../../formats/write/treeText.ts';

export const FORMAT_NAMES = {
  svg: 'SVG',
  png: 'PNG',
  tikz: 'TikZ',
  gif: 'GIF',
  steps: 'Steps',
  newick: 'Newick',
  text: 'Text',
  batch: 'Batch',
};
export type ExportFormat = keyof typeof FORMAT_NAMES;

/** The formats of a picture that does not move. */
export const STILL_FORMATS = (['svg', 'png', 'tikz'] as const).map((format) => [format, FORMAT_NAMES[format]] as const);
export type StillFormat = (typeof STILL_FORMATS)[number][0];

export interface ExportSettings {
  format: ExportFormat;
  /** Whether to export the finished tree while Explore shows an earlier step. */
  finished: boolean;
  /** The whole tree, the clade on screen, or only what zooming has left in view. */
  part: 'tree' | 'clade' | 'view';
  /** The kind of file for steps side by side, and whether each comes with its choices. */
  stepsFormat: StillFormat;
  choices: boolean;
  paper: Paper;
  /** Whether a tree's picture is as wide as it needs, whatever the paper's width and type. */
  fitted: boolean;
  /** The pieces of a tree's picture that can be left out. */
  axis: boolean;
  bands: boolean;
  matching: boolean;
  plot: boolean;
  sentences: boolean;
  transparent: boolean;
  /** A PNG's dots an inch. */
  dpi: number;
  notation: Notation;
  /** Whether Newick's lengths are a file's own, where it has them, rather than levels. */
  dates: boolean;
  bare: boolean;
  numbered: boolean;
}

/** The settings are kept when the dialog closes, so that a series of figures comes out alike. */
export const useSettings = create<ExportSettings>(() => ({
  format: 'svg',
  finished: false,
  part: 'tree',
  stepsFormat: 'svg',
  choices: true,
  paper: PAPERS.slide,
  fitted: true,
  axis: true,
  bands: true,
  matching: true,
  plot: true,
  sentences: true,
  transparent: false,
  dpi: 300,
  notation: 'plain',
  dates: true,
  bare: false,
  numbered: true,
}));

export const changeSettings: (changes: Partial<ExportSettings>) => void = useSettings.setState;
