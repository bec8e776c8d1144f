import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { DIST, serveDemo } from './support/stage';

const run = promisify(execFile);
const MAIN = join(DIST, 'server/main.js');
const REPORT = join(DIST, 'server/report.js');

describe('the server', () => {
  it('prints its address, on a free port when the chosen one is taken', async () => {
    const taken = new URL((await serveDemo()).url);
    const child = spawn(process.execPath, [MAIN], { env: { ...process.env, PORT: taken.port } });
    onTestFinished(() => void child.kill());
    const [line] = await once(child.stdout, 'data');
    const [address = ''] = String(line).match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];

    expect(address).not.toBe(taken.origin);
    expect(await (await fetch(address)).text()).toContain('<title>Board · Roundtrip</title>');
  });

  it('refuses a PORT that is not one', async () => {
    const started = run(process.execPath, [MAIN], { env: { ...process.env, PORT: 'eighty' } });
    await expect(started).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('PORT must be a number') });
  });

  it('runs a write once for each Idempotency-Key, also when the repeats overlap', async () => {
    const { call } = await serveDemo();
    const write = async (key: string) =>
      (await call('POST', '/notes', { text: 'Hi' }, { 'idempotency-key': key })).json();
    const [first, ...repeats] = await Promise.all([write('one'), write('one'), write('one')]);

    expect([...repeats, await write('one')]).toEqual([first, first, first]);
    expect(await write('two')).toEqual({ id: first.id + 1, text: 'Hi' });
  });
});

describe('the Node script', () => {
  it('prints the board and ends', async () => {
    const { stdout } = await run(process.execPath, [REPORT, (await serveDemo()).url]);
    expect(stdout).toMatch(/^platform: 8 of 20 points done\n {2}todo {3}Refund rides/);
  });

  it('says so when nothing answers', async () => {
    const { url, call } = await serveDemo();
    await call('PATCH', '/network', { offline: true });
    const failure = { code: 1, stderr: expect.stringContaining('No demo answers') };
    await expect(run(process.execPath, [REPORT, url])).rejects.toMatchObject(failure);
  });
});
