import type { Interceptor } from '@roundtrip/core';
import { RequestProvider } from '@roundtrip/react';
import { HttpResponse } from 'msw';
import { beforeEach, expect, test } from 'vitest';
import { CurrentUser, createLegacyClient, createProClient, readGbk, trace } from '../src/ant-design-pro';
import { mockApi } from './support/api';
import { elapse, testPage, text } from './support/page';

const api = mockApi();
const { show } = testPage();
const refusal = { success: false, errorCode: 'E7', errorMessage: 'Locked' };

let shown: string[];
const screen = {
  message: {
    warning: (message: string) => shown.push(`warning ${message}`),
    error: (message: string) => shown.push(`error ${message}`),
  },
  notification: { open: (notice: object) => void shown.push(`notice ${Object.values(notice).join(': ')}`) },
  navigate: (to: string) => void shown.push(`page ${to}`),
};
beforeEach(() => {
  shown = [];
});

const showUser = (silent?: boolean, middleware?: Interceptor[]) =>
  show(
    <RequestProvider client={createProClient(screen, middleware)}>
      <CurrentUser silent={silent} />
    </RequestProvider>,
  );

test('the envelope is unwrapped, inside middleware that nests like an onion', async () => {
  const lines: string[] = [];
  api.on('GET /currentUser', () => ({ success: true, data: { name: 'Ada' } }));
  await showUser(
    false,
    ['outer', 'inner'].map((name) => trace(name, (line) => lines.push(line))),
  );
  expect([text(), shown]).toEqual(['Ada', []]);
  expect(lines).toEqual(['outer in', 'inner in', 'inner out', 'outer out']);
});

test.each([
  [0, []],
  [1, ['warning Locked']],
  [2, ['error Locked']],
  [undefined, ['error Locked']],
  [4, ['notice Error E7: Locked']],
  [9, ['page /exception?code=E7']],
])('showType %s shows %j', async (showType, expected) => {
  api.on('GET /currentUser', () => ({ ...refusal, showType }));
  await showUser();
  expect(shown).toEqual(expected);
});

test('a silent request skips the handler, and still has its error', async () => {
  api.on('GET /currentUser', () => refusal);
  await showUser(true);
  expect([text(), shown]).toEqual(['Locked', []]);
});

test('a request times out after five seconds', async () => {
  api.on('GET /currentUser', () => ({}));
  api.hold();
  await showUser();
  await elapse(4999);
  expect(shown).toEqual([]);
  await elapse(1);
  expect(shown).toEqual([expect.stringMatching(/^error GET .* 5000 ms/)]);
  expect(api.last().signal.aborted).toBe(true);
});

test('an adaptor reads another envelope', async () => {
  api.on('GET /legacy/open', () => ({ code: 0, result: [1, 2] }));
  api.on('GET /legacy/locked', () => ({ code: 7, msg: 'Locked' }));
  const legacy = createLegacyClient(screen);
  expect(await legacy.get('/open')).toEqual([1, 2]);
  await expect(legacy.get('/locked')).rejects.toMatchObject({ kind: 'business', info: { errorCode: 7 } });
  expect(shown).toEqual(['error Locked']);
});

test('GBK is read, whether or not the server declares it', async () => {
  const json = Buffer.from('{"code":0,"result":"\xd6\xd0\xce\xc4"}', 'latin1');
  const reply = (type: string) => () => new HttpResponse(json, { headers: { 'content-type': type } });
  api.on('GET /legacy/declared', reply('application/json; charset=gbk'));
  api.on('GET /legacy/undeclared', reply('application/json'));
  const legacy = createLegacyClient(screen);
  expect(await legacy.get('/declared')).toBe('中文');
  expect(await readGbk(legacy, '/undeclared')).toBe('{"code":0,"result":"中文"}');
});
