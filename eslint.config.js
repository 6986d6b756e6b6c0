import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = [
  'core',
  'text',
  'statistics',
  'exercises',
  'formats',
  'lessons',
  'drawing',
  'worker',
  'store',
  'ui',
  'figures',
  'cli',
];
const upTo = (layer) => LAYERS.slice(0, LAYERS.indexOf(layer) + 1);

const PACKAGES = {
  React: '^(react|react-dom|lucide-react)(/|$)|^zustand(/react|$)',
  zustand: '^zustand(/|$)',
  d3: '^(d3(-[^/]+)?|@observablehq/plot)(/|$)',
  Node: '^node:',
};

/** Lets `files` import only from the layers in `uses`, and from none of the `without` packages. */
function imports(files, { uses, without }) {
  const layers = LAYERS.filter((layer) => !uses.includes(layer));
  const patterns = [
    {
      regex: `^(\\.\\.?/)+(src/)?(${layers.join('|')})/`,
      message: `Imports point one way, and this code may use only ${uses.join(', ')}.`,
    },
    { regex: '^(\\.\\./)+index(\\.ts)?$', message: 'Import from the module itself, as the library spans layers.' },
    ...without.map((name) => ({ regex: PACKAGES[name], message: `This code must work without ${name}.` })),
  ];
  // The first rule does not see import(), so the second repeats the patterns for it.
  const lazyImports = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
    message,
  }));
  return {
    files: [files],
    rules: { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-syntax': ['error', ...lazyImports] },
  };
}

const browserOnly = Object.keys(globals.browser).filter((name) => !(name in globals['shared-node-browser']));

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { 'react-hooks': reactHooks },
    files: ['src/**/*.{ts,tsx}'],
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  // Tests and benchmarks hand functions to the page, where they run among the browser's globals.
  { files: ['tests/**/*.{js,mjs}'], languageOptions: { globals: globals.browser } },

  imports('src/core/**', { uses: upTo('core'), without: ['React', 'zustand', 'd3', 'Node'] }),
  imports('src/text/**', { uses: upTo('text'), without: ['React', 'zustand', 'd3', 'Node'] }),
  imports('src/statistics/**', { uses: upTo('statistics'), without: ['React', 'zustand', 'd3', 'Node'] }),
  imports('src/exercises/**', { uses: upTo('exercises'), without: ['React', 'zustand', 'd3', 'Node'] }),
  imports('src/{formats/**,index.ts}', { uses: upTo('formats'), without: ['React', 'zustand', 'd3', 'Node'] }),
  imports('src/lessons/**', { uses: upTo('lessons'), without: ['React', 'zustand', 'Node'] }),
  imports('src/drawing/**', { uses: upTo('drawing'), without: ['React', 'zustand', 'Node'] }),
  imports('src/worker/**', { uses: upTo('worker'), without: ['React', 'zustand', 'Node'] }),
  imports('src/store/**', { uses: upTo('store'), without: ['Node'] }),
  imports('src/store/stage/**', { uses: upTo('store'), without: ['React', 'Node'] }),
  imports('src/ui/**', { uses: upTo('ui'), without: ['Node'] }),
  // Figures are made of the UI's parts, and the pages and frames that show them come after both.
  imports('src/{figures,ui/figures,ui/views,ui/shell}/**', { uses: upTo('figures'), without: ['Node'] }),
  imports('src/cli/**', { uses: [...upTo('formats'), 'cli'], without: ['React', 'zustand', 'd3'] }),
  { files: ['src/{core,cli}/**'], rules: { 'no-restricted-globals': ['error', ...browserOnly] } },
);
