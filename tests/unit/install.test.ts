import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import semver from 'semver';
import { expect, onTestFinished, test } from 'vitest';

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

/** Runs the installer as a given Node, in a project of its own whose commands are only printed. */
function install(node, locked, present = []) {
  const folder = mkdtempSync(join(tmpdir(), 'install-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  write('.ci/run-command.js', 'export const runCommand = (line) => !console.log(line);');
  write('package-lock.json', JSON.stringify({ packages: locked }));
  write('node.cjs', `Object.defineProperty(process.versions, 'node', { value: '${node}' });`);
  for (const name of present) write(`${name}/package.json`, JSON.stringify(locked[name]));
  for (const file of ['package.json', '.ci/install-packages.js']) cpSync(file, join(folder, file));
  return spawnSync(process.execPath, ['-r', './node.cjs', '.ci/install-packages.js'], {
    cwd: folder,
    encoding: 'utf8',
  });
}

test('the stated range of Node is the one that every locked package allows', () => {
  const ranges = Object.entries(packages).flatMap(([name, entry]) => (name && entry.engines?.node) || []);
  for (let major = 16; major <= 30; major++) {
    for (let minor = 0; minor <= 25; minor++) {
      const node = `${major}.${minor}.0`;
      const allowed = [...new Set(ranges)].every((range) => semver.satisfies(node, range));
      expect(semver.satisfies(node, engines.node), node).toBe(allowed);
    }
  }
});

test.each(['18.20.4', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.13.0', '23.11.0', '24.0.0', '25.1.0'])(
  'Node %s is checked before anything is installed',
  (node) => {
    const { status, stdout, stderr } = install(node, { 'node_modules/tool': { version: '1.0.0' } });
    const allowed = semver.satisfies(node, engines.node);
    expect([status === 0, stdout.includes('npm ci')]).toEqual([allowed, allowed]);
    if (!allowed) expect(stderr).toContain(`This is Node ${node}, and the project needs ${engines.node}.`);
  },
);

test('a missing native binding is installed, unless it is for another system', () => {
  const binding = { version: '1.0.0', optional: true, os: [process.platform], cpu: [process.arch] };
  const locked = {
    'node_modules/here': binding,
    'node_modules/other-os': { ...binding, os: ['other'] },
    'node_modules/other-cpu': { ...binding, cpu: ['other'] },
    'node_modules/other-libc': { ...binding, libc: ['other'] },
  };
  expect(install('24.0.0', locked).stdout).toContain('npm ci');
  expect(install('24.0.0', locked, ['node_modules/here'])).toMatchObject({ status: 0, stdout: '' });
});
