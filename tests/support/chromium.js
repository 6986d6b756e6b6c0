import { chromium } from '@playwright/test';
import { findOnPath, isProgram, namedBy } from './programs.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

// These keep the browser off the network and make it behave alike with and without a graphics card.
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** The browser that CHROMIUM_PATH names, else one on PATH, else Playwright's own, else undefined. */
export function findChromium() {
  return (
    namedBy('CHROMIUM_PATH') ?? COMMANDS.map(findOnPath).find(Boolean) ?? [chromium.executablePath()].find(isProgram)
  );
}

/** ExploreOptions for Playwright's `chromium.launch`, shared by the browser tests and the benchmarks. */
export function launchOptions() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium was found. Set CHROMIUM_PATH, or run node .ci/install-browser.js.');
  return { executablePath, args: [...FLAGS] };
}
