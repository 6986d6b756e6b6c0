// The parts of a link, and the refusal of a damaged one.
import { InputError } from '../../core/inputError.ts';
import { grouped, quoted } from '../../core/words.ts';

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

/** The refusal of a parameter's text. `rule` says what the text must do. */
export function badParam(name: string, rule: string, text: string): InputError {
  return new InputError(`Its ${name} must ${rule}, not ${quoted(text)}.`);
}

export function wholeOf(text: string, name: string, least: number = 0): bigint {
  if (/^\d+$/.test(text) && Number(text) >= least) return BigInt(text);
  throw badParam(name, `be a whole number, ${grouped(least)} or more`, text);
}

export function oneOf<Value extends string>(text: string, name: string, values: readonly Value[]): Value {
  if (values.includes(text as Value)) return text as Value;
  throw badParam(name, `be ${values.join(' or ')}`, text);
}

export function wholeParam(params: URLSearchParams, name: string, least?: number): number | undefined {
  return params.has(name) ? Number(wholeOf(params.get(name)!, name, least)) : undefined;
}

export function oneOfParam<Value extends string>(
  params: URLSearchParams,
  name: string,
  values: readonly Value[],
): Value | undefined {
  return params.has(name) ? oneOf(params.get(name)!, name, values) : undefined;
}

/** Whether a link becomes a new entry of the browser's history, or takes the place of the current one. */
export type HistoryEntry = 'push' | 'replace';

/** The views whose links can stand in a lecture as figures. */
export const FIGURE_VIEWS = ['explore', 'catalogue', 'laws', 'learn', 'practice'];

/** A value read from a link. What is damaged keeps its initial value, and `refusal` says what came first. */
export interface Lenient<Value> {
  value: Value;
  refusal?: string;
}

/** What the user is told of a link's refusal. */
export function damaged(refusal: string): string {
  return `This link is damaged or out of range. ${refusal}`;
}
