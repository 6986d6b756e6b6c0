// Makes sure that there is a Chromium for the browser tests, and fails rather than let them be skipped.
import { findChromium, findTestBrowser, HEADLESS_SHELL } from '../tests/support/chromium.js';
import { findOnPath } from '../tests/support/programs.js';
import { installWithApt } from './apt.js';
import { runCommand } from './run-command.js';

function installWithPlaywright() {
  // Only root can add the system libraries that the browser needs without being asked for a password.
  const libraries = process.getuid?.() === 0 && findOnPath('apt-get') ? ' --with-deps' : '';
  runCommand(`npx playwright install --no-shell${libraries} chromium`);
}

try {
  if (!findChromium()) installWithApt(['chromium', HEADLESS_SHELL, 'fonts-liberation']);
  else if (!process.env.CHROMIUM_PATH && !findOnPath(HEADLESS_SHELL)) installWithApt([HEADLESS_SHELL]);
  if (!findChromium()) installWithPlaywright();
  const path = findTestBrowser();
  if (!path) throw new Error('Chromium could not be installed. Install it by hand and set CHROMIUM_PATH to it.');
  console.log(`The browser tests use ${path}.`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
