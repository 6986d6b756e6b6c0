// Refuses a Node that the tools do not run on, and installs the packages when they are missing or behind the lock file.
// It compares versions rather than file times, because npm and git both touch the lock file without making
// node_modules stale.
import { existsSync, readFileSync } from 'node:fs';
import { runCommand } from './run-command.js';

const root = new URL('..', import.meta.url);
const readJson = (url) => JSON.parse(readFileSync(url, 'utf8'));

/** Reads `^20.19.0` and `>=24.0.0`. No package can help, as none may be installed yet. */
function allowsThisNode(range) {
  const [major, minor] = process.versions.node.split('.').map(Number);
  const [leastMajor, leastMinor] = range.match(/\d+/g).map(Number);
  return major === leastMajor ? minor >= leastMinor : major > leastMajor && range.includes('>=');
}

/** Native bindings are optional packages, one for each system. npm silently leaves them out on the wrong Node. */
function isBindingForThisSystem({ os, cpu, libc }) {
  if (!os?.includes(process.platform) || !cpu?.includes(process.arch)) return false;
  return !libc || libc.includes(process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl');
}

function isInstalled([folder, entry]) {
  if (folder === '') return true;
  const manifest = new URL(`${folder}/package.json`, root);
  if (existsSync(manifest)) return readJson(manifest).version === entry.version;
  return Boolean(entry.optional) && !isBindingForThisSystem(entry);
}

const { engines } = readJson(new URL('package.json', root));
if (!engines.node.split('||').some(allowsThisNode)) {
  console.error(`This is Node ${process.versions.node}, and the project needs ${engines.node}.`);
  console.error('Switch to one of those, and run the command again.');
  process.exit(1);
}

const { packages } = readJson(new URL('package-lock.json', root));
if (!Object.entries(packages).every(isInstalled)) {
  if (!runCommand('npm ci --ignore-scripts --include=dev --include=optional --no-audit --no-fund')) process.exit(1);
}
