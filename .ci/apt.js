import { existsSync, readFileSync } from 'node:fs';
import { findOnPath } from '../tests/support/programs.js';
import { runCommand } from './run-command.js';

function isDebian() {
  return existsSync('/etc/os-release') && /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

/** Only root on Debian can. Ubuntu has apt too, but its browsers are stubs for snaps, which do not run in a container. */
function canUseApt() {
  return process.getuid?.() === 0 && Boolean(findOnPath('apt-get')) && isDebian();
}

export function installWithApt(packages) {
  if (!canUseApt()) return;
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  runCommand('apt-get update -qq', env);
  runCommand(`apt-get install -y -qq -o DPkg::Lock::Timeout=300 --no-install-recommends ${packages.join(' ')}`, env);
}
