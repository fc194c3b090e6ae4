// WebKitGTK, which Puppeteer cannot drive, through the three WebDriver commands that a smoke test needs.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const PROGRAMS = ['WebKitWebDriver', 'xvfb-run'];
const PATIENCE_MS = 120_000;

export const hasWebKit = PROGRAMS.every((program) => spawnSync('which', [program]).status === 0);

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit() {
  const port = await freePort();
  // A process group of its own, so that the X server and the browser end with it.
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1440x900x24', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const stop = () => process.kill(-driver.pid);

  async function send(path, body) {
    const request = body && { method: 'POST', body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, request)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  try {
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await send('status').catch(() => Date.now() > deadline))) await sleep(100);
    const { sessionId } = await send('session', {
      capabilities: { alwaysMatch: { timeouts: { script: PATIENCE_MS } } },
    });
    return {
      stop,
      goto: (url) => send(`session/${sessionId}/url`, { url }),
      /** Runs `use` in the page, and awaits what it returns. */
      evaluate: (use, ...args) =>
        send(`session/${sessionId}/execute/sync`, { script: `return (${use})(...arguments)`, args }),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
