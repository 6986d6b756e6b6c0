import { rgb } from 'd3-color';
import { interpolateRgb } from 'd3-interpolate';
import { clamp } from './arithmetic.ts';

export type Theme = 'light' | 'dark';

export interface Palette {
  paper: string;
  /** The ground of the permutation's strip. */
  well: string;
  ink: string;
  quiet: string;
  rule: string;
  future: string;
  /** A wheel of colours for the levels. Each has a contrast of 4.5 or more with the paper. */
  levels: string[];
  /** The first levels, which every small tree has, are told apart by more than their place on the wheel. */
  firstLevels: string[];
}

const MIXES = 40;
const mixed = new Map<string, Map<string, string[]>>();

/** Shares come in steps, so that a frame's hundreds of mixtures are found rather than made. */
export function mix(from: string, to: string, share: number): string {
  if (share <= 0 || share >= 1) return share <= 0 ? from : to;
  const step = Math.round(share * MIXES);
  if (mixed.size > 2_000) mixed.clear();
  const others = mixed.get(from) ?? mixed.set(from, new Map()).get(from)!;
  const shades = others.get(to) ?? others.set(to, []).get(to)!;
  return (shades[step] ??= rgb(interpolateRgb(from, to)(step / MIXES)).formatHex());
}

const BETWEEN = 8;

function ramp(stops: string[]): string[] {
  return Array.from({ length: (stops.length - 1) * BETWEEN + 1 }, (_, i) => {
    const stop = Math.floor(i / BETWEEN);
    return mix(stops[stop], stops[stop + 1], (i % BETWEEN) / BETWEEN);
  });
}

export const PALETTES: Record<Theme, Palette> = {
  light: {
    paper: '#ffffff',
    well: '#f6f4ee',
    ink: '#262421',
    quiet: '#5d584f',
    rule: '#b5afa3',
    future: '#b3ada2',
    levels: ramp(['#4040c0', '#146cb0', '#087c78', '#357f1f', '#946a00', '#c24d0c', '#bd2457', '#8e34a8', '#4040c0']),
    firstLevels: [
      '#4040c0',
      '#087c78',
      '#4f7a10',
      '#c24d0c',
      '#bd2457',
      '#8e34a8',
      '#8a6a00',
      '#4a5a68',
      '#0a74c4',
      '#6b3420',
      '#c4149a',
      '#0b4f2c',
    ],
  },
  dark: {
    paper: '#1f1e1c',
    well: '#292825',
    ink: '#ebe7df',
    quiet: '#b5afa3',
    rule: '#625d55',
    future: '#635e56',
    levels: ramp(['#a0a4ff', '#62b6f7', '#3fcfc0', '#86d265', '#e6bd45', '#ff9a5c', '#ff85a8', '#d9a0f5', '#a0a4ff']),
    firstLevels: [
      '#a0a4ff',
      '#3fcfc0',
      '#9cd04f',
      '#ff9a5c',
      '#ff85a8',
      '#d9a0f5',
      '#ecd045',
      '#aab8c4',
      '#45b8ff',
      '#d6ab94',
      '#ff6be0',
      '#c4f0d0',
    ],
  },
};

/** The colour that lies so many stops round the wheel. Each colour is a path to paint, so `coarse` uses a quarter of them. */
function onWheel({ levels }: Palette, stops: number, coarse?: boolean): string {
  const stride = coarse ? 4 : 1;
  return levels[(stride * Math.round((BETWEEN * stops) / stride)) % (levels.length - 1)];
}

/**
 * A level's colour depends on nothing else, so it is the same in every small tree. After the first dozen,
 * neighbouring levels are close on the wheel, which turns a tree of many levels into bands rather than confetti.
 */
export function levelColour(palette: Palette, level: number, coarse?: boolean): string {
  return palette.firstLevels[level - 1] ?? onWheel(palette, 10 * Math.log1p((level - 1) / 5), coarse);
}

/** A large tree goes from blue to red just once, so that its colours still tell early from late. */
export function shadeAt(palette: Palette, share: number, coarse?: boolean): string {
  return onWheel(palette, 6 * clamp(share, 0, 1), coarse);
}
