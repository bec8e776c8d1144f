import { spawnSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { findChromium, launchChromium } from '../../../../checks/src/programs';
import type { Sample } from '../probe/measure';
import { serve } from '../scale/flow';

const LIMIT_SECONDS = 60;
const KILLED = `killed at ${LIMIT_SECONDS} s`;

/** Runs a bundled program in a Node process of its own. */
export function runInNode(file: string, task = ''): Sample {
  const child = spawnSync(process.execPath, ['--expose-gc', file, task], {
    env: { ...process.env, NODE_ENV: 'production' },
    encoding: 'utf8',
    timeout: LIMIT_SECONDS * 1000,
    killSignal: 'SIGKILL',
  });
  if ((child.error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT') return KILLED;
  if (child.status !== 0) throw new Error(child.stderr || `The program ended with ${child.status ?? child.signal}.`);
  return JSON.parse(child.stdout);
}

let blankPage: Promise<string> | undefined;

/** Runs a bundled program, which sets `program.run`, in a browser of its own. */
export async function runInChromium(file: string, task: string): Promise<Sample> {
  if (!findChromium()) return 'no Chromium';
  // Not about:blank: without an origin, a library that touches `localStorage` would throw.
  blankPage ??= serve((_request, response) => response.setHeader('content-type', 'text/html').end('<!doctype html>'));
  const browser = await launchChromium({ args: ['--js-flags=--expose-gc'] });
  try {
    const page = await browser.newPage();
    await page.goto(await blankPage);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable');
    await page.exposeFunction('pageCpuTime', async () => {
      const { metrics } = await devtools.send('Performance.getMetrics');
      return (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN) * 1000;
    });
    await page.addScriptTag({ path: file });
    const running = page.evaluate<Sample>(`program.run(${JSON.stringify(task)})`);
    return await Promise.race([running, setTimeout(LIMIT_SECONDS * 1000, KILLED, { ref: false })]);
  } finally {
    await browser.close();
  }
}
