import puppeteer from 'puppeteer-core';
import { findOnPath, isProgram, namedBy } from '../support/programs.js';

const USUAL = ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'];

function find() {
  return namedBy('FIREFOX_PATH') ?? ['firefox-esr', 'firefox'].map(findOnPath).find(Boolean) ?? USUAL.find(isProgram);
}

async function start() {
  const defaultViewport = { width: 1440, height: 900 };
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: find(), defaultViewport });
  const page = await browser.newPage();
  const element = (xpath) => page.$(`xpath/${xpath}`);
  return {
    goto: (url) => page.goto(url),
    evaluate: (code, ...args) => page.evaluate(code, ...args),
    click: async (xpath) => (await element(xpath)).click(),
    keys: async (xpath, text) => (await element(xpath)).type(text),
    choose: async (xpath, path) => (await element(xpath)).uploadFile(path),
    stop: () => browser.close(),
  };
}

export const firefox = {
  name: 'Firefox',
  packages: ['firefox-esr'],
  lack: () => (find() ? undefined : 'there is no firefox on PATH, and FIREFOX_PATH is not set'),
  start,
};
