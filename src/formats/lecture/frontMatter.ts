import { isMap, parseDocument } from 'yaml';
import { InputError } from '../../core/inputError.ts';
import { takeDefinitions, type Macros } from './formulas.ts';

/** A saved format. Front matter may state it, as `version: 1`, and a lecture that does not is of version 1. */
const LECTURE_VERSION = 1;
const FENCED = /^\s*---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const ONLY_SETTINGS = /^(?:(?:[\w-]+:.*|[ \t].*)\n)+$/;
const SETTING = /^(?!notes?$)[a-z][\w-]*$/;
const USED = ['version', 'marp', 'headingDivider'];

interface FrontMatter {
  /** How many lines it takes. */
  lines: number;
  title?: string;
  marp?: boolean;
  /** The levels of the headings that start a slide. */
  dividing: number[];
  macros: Macros;
  /** Says what in it has no effect. */
  flag?: string;
}

/** A first slide may follow `---` too, and be valid YAML by chance, so a setting's name must be in lower case. */
export function readFrontMatter(text: string): FrontMatter {
  const [whole = '', yaml = ''] = FENCED.exec(text) ?? [];
  const { contents, errors } = parseDocument(yaml, { schema: 'failsafe', uniqueKeys: false });
  const settings = new Map(isMap(contents) ? contents.items.map(({ key, value }) => [`${key}`, `${value}`]) : []);
  const keys = [...settings.keys()];
  const isYaml = errors.length === 0 && keys.some((key) => SETTING.test(key));
  if (!isYaml && !(whole.startsWith('-') && ONLY_SETTINGS.test(yaml))) return { lines: 0, dividing: [], macros: {} };
  const version = settings.get('version') ?? '';
  if (/^\d+$/.test(version) && Number(version) > LECTURE_VERSION)
    throw new InputError(
      `This lecture is of version ${version}, and this release reads version ${LECTURE_VERSION}. Reload to update the app, or rename “version” if the number is your own.`,
    );
  const marp = settings.get('marp') === 'true';
  const divider = (marp && settings.get('headingDivider')) || '';
  const unused = keys.filter((key) => !USED.includes(key) || (key === 'headingDivider' && !marp));
  return {
    lines: whole.split('\n').length - 1,
    title: settings.get('title'),
    marp,
    dividing: [1, 2, 3, 4, 5, 6].filter((level) => level <= Number(divider) || divider.includes(`${level}`)),
    macros: takeDefinitions(yaml, {}).macros,
    flag: errors[0]
      ? `The front matter is not valid YAML. ${errors[0].message.replace(/ at line [^]*/, '')}.`
      : unused[0] && `The slides do not show or follow these settings: ${unused.join(', ')}.`,
  };
}
