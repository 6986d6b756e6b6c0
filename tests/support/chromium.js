import { chromium } from '@playwright/test';
import { findOnPath, isProgram, namedBy } from './programs.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

// A full Chromium starts hidden pages for the address bar of each test's window, which cost more than loading the app.
// This list replaces Playwright's, so it repeats the features that would use the network or disturb a test.
const UNWANTED_FEATURES = [
  'WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup InitialWebUI WebUIReloadButton PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose PaintHolding',
  'HttpsUpgrades HttpsFirstBalancedModeAutoEnable SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning',
  'AimEnabled LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PreconnectToSearch',
].flatMap((line) => line.split(' '));

// These keep the browser off the network and make it behave alike with and without a graphics card.
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  `--disable-features=${UNWANTED_FEATURES}`,
];

/** The browser that CHROMIUM_PATH names, else one on PATH, else Playwright's own, else undefined. */
export function findChromium() {
  return (
    namedBy('CHROMIUM_PATH') ?? COMMANDS.map(findOnPath).find(Boolean) ?? [chromium.executablePath()].find(isProgram)
  );
}

/** Chromium without its windows, which Playwright also prefers. It opens a page faster, but cannot measure memory. */
export const HEADLESS_SHELL = 'chromium-headless-shell';

/** The browser of the tests. The benchmarks need a whole Chromium. */
export function findTestBrowser() {
  return namedBy('CHROMIUM_PATH') ?? findOnPath(HEADLESS_SHELL) ?? findChromium();
}

/** Options for Playwright's `chromium.launch`, shared by the browser tests and the benchmarks. */
export function launchOptions(executablePath = findChromium()) {
  if (!executablePath) throw new Error('No Chromium was found. Set CHROMIUM_PATH, or run node .ci/install-browser.js.');
  return { executablePath, args: [...FLAGS] };
}
