// Runs the linters and the type checker side by side, as each uses only one core. npm puts them on PATH.
import { spawn } from 'node:child_process';

for (const command of ['eslint .', 'prettier --check .', 'tsc']) {
  spawn(command, { shell: true, stdio: 'inherit' }).on('close', (status) => {
    if (status !== 0) process.exitCode = 1;
  });
}
