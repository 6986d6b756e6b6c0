// Runs the linters and the type checker side by side, as each uses only one core.
import { spawn } from 'node:child_process';

for (const script of ['lint', 'typecheck']) {
  spawn(`npm run ${script}`, { shell: true, stdio: 'inherit' }).on('close', (status) => {
    if (status !== 0) process.exitCode = 1;
  });
}
