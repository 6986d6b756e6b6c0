import { InputError } from '../../core/inputError.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { quoted } from '../../text/words.ts';

/** A place in the app: `#/learn/gaps?screen=2` has the path `['learn', 'gaps']`. */
export interface Link {
  path: string[];
  params: URLSearchParams;
}

export function readLink(hash: string): Link {
  const [, path, query] = /^#?([^?]*)\??([^]*)$/.exec(hash)!;
  return { path: path.split('/').filter(Boolean), params: new URLSearchParams(query) };
}

export type LinkParams = Record<string, string | number | bigint | undefined>;

/** Leaves commas and bars as they are, so that a link can be read and typed from a handout. */
export function writeLink(path: string, params: LinkParams = {}): string {
  const given = Object.entries(params).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  const query = new URLSearchParams(given).toString().replace(/%2C|%7C/g, decodeURIComponent);
  return `#/${path}${query && `?${query}`}`;
}

export function wholeParam(params: URLSearchParams, name: string, least: number = 0): number | undefined {
  const text = params.get(name);
  if (text === null) return undefined;
  if (!/^\d+$/.test(text) || Number(text) < least) {
    throw new InputError(`Its ${name} must be a whole number, ${grouped(least)} or more, not ${quoted(text)}.`);
  }
  return Number(text);
}

export function bigParam(params: URLSearchParams, name: string): bigint | undefined {
  return wholeParam(params, name) === undefined ? undefined : BigInt(params.get(name)!);
}

export function oneOfParam<Value extends string>(
  params: URLSearchParams,
  name: string,
  values: readonly Value[],
): Value | undefined {
  const text = params.get(name);
  if (text === null) return undefined;
  if (!values.includes(text as Value))
    throw new InputError(`Its ${name} must be ${values.join(' or ')}, not ${quoted(text)}.`);
  return text as Value;
}

/** Whether a link becomes a new entry of the browser's history, or takes the place of the current one. */
export type HistoryEntry = 'push' | 'replace';

/** The views whose links can stand in a lecture as figures. */
export const FIGURE_VIEWS = ['explore', 'catalogue', 'laws', 'learn', 'practice'];
