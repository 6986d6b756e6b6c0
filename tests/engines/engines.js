// An engine has a `name`, its Debian `packages`, `lack()`, which says what this machine is missing, and `start()`.
// That resolves to a driver, whose clicks and keys are real input:
//   goto(url), evaluate(function, ...args), click(xpath), keys(xpath, text), choose(xpath, path), stop()
import { firefox } from './firefox.js';
import { webkit } from './webkit.js';

export const ENGINES = [firefox, webkit];
