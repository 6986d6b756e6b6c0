import { ENGINES } from './engines.js';

/** Ends the run by naming each engine that was not tested. In CI, that is a failure. */
export default function reportLeftOut() {
  const lines = ENGINES.filter((engine) => engine.lack()).map(
    ({ name, lack, packages }) => `${name} was left out: ${lack()}. On Debian: sudo apt install ${packages.join(' ')}`,
  );
  if (lines.length === 0) return;
  if (process.env.CI === 'true') throw new Error(['CI needs every engine.', ...lines].join('\n'));
  console.warn(`\n${lines.join('\n')}`);
}
