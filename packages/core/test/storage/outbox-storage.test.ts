import { observeFetch, persist } from '@roundtrip/core';
import { describe, expect, test, vi } from 'vitest';
import { settle } from '../support/held-transport';
import { asyncStorage, contentsOf, keysOf, webStorage, withOutbox } from '../support/storages';
import { catchReports, elapse, fakeClock, track, watch } from '../support/watch';

/** Makes writes in a page that then closes, and gives the first request that it sent. */
async function leaveBehind(storage, write, clientOptions) {
  const page = withOutbox(storage, clientOptions);
  write(page);
  const request = await page.network.take();
  page.outbox.stop();
  await settle();
  return request;
}

describe('after a reload', () => {
  test.each([
    { url: '/a/:id/\\:b', params: { id: 'x/{y}' }, query: { q: ['é', 2] }, method: 'put', body: { at: new Date(0) } },
    { body: new URLSearchParams('a=1&a=2') },
    { body: { a: [1] }, headers: { 'Content-Type': 'application/x-www-form-urlencoded' } },
    { body: 'true', headers: { 'If-Match': '"1"', 'x-app': undefined }, init: { credentials: 'include' } },
    { body: 0, baseUrl: 'https://other.test/v2' },
    { body: false, url: 'https://other.test/notes' },
  ])('the same request is sent (%#)', async (request) => {
    const storage = webStorage();
    const options = { headers: { 'x-app': '1' } };
    const first = await leaveBehind(storage, ({ post }) => post(undefined, request), options);
    const second = await withOutbox(storage, options).network.take();
    const essence = ({ line, headers, init: { body, credentials } }) => [
      line,
      headers,
      typeof body,
      `${body}`,
      credentials,
    ];
    expect(essence(second)).toEqual(essence(first));
  });

  test("a write has the present credentials and its view's other headers; none was stored", async () => {
    const storage = webStorage();
    const write = ({ client, outbox }) =>
      client.extend({ headers: { 'x-tenant': 'acme', 'x-api-key': 'hush' } }).request({
        method: 'POST',
        url: '/notes',
        headers: { Cookie: 'hush', 'X-CSRF-Token': 'hush', 'Proxy-Authorization': 'hush' },
        outbox,
      });
    const first = await leaveBehind(storage, write, { headers: { authorization: 'hush' } });
    expect(first.headers).toMatchObject({ 'x-api-key': 'hush', 'x-csrf-token': 'hush' });
    expect(contentsOf(storage)).not.toContain('hush');
    const { headers } = await withOutbox(storage, { headers: { authorization: 'new' } }).network.take();
    expect(headers).toMatchObject({ authorization: 'new', 'x-tenant': 'acme' });
  });

  test.each([
    ['x-signing-key', false],
    ['X-Encryption-Key', false],
    ['x_api_key', false],
    ['x-app-key', false],
    ['x-functions-key', false],
    ['x-hub-signature-256', false],
    ['x-sync-token', false],
    ['x-session-id', false],
    ['x-secret-arn', false],
    ['x-pass-word', false],
    ['x-bypass-warnings', true],
    ['x-author', true],
    ['idempotency-key', true],
    ['x-partition-key', true],
  ])('the header %s is sent; that it is also stored is %s', async (name, isStored) => {
    const storage = webStorage();
    const sent = await leaveBehind(storage, ({ post }) => post('a', { headers: { [name]: 'hush' } }));
    expect(sent.headers[name.toLowerCase()]).toBe('hush');
    expect(contentsOf(storage).includes('hush')).toBe(isStored);
  });

  test('older writes go before a new one, although the clock has gone back', async () => {
    fakeClock();
    const storage = asyncStorage();
    await leaveBehind(storage, ({ post }) => [...'abcdefghijkl'].map((letter) => post(letter)));
    vi.setSystemTime(Date.now() - 3_600_000);
    const { network, post } = withOutbox(storage);
    void post('m');
    for (let count = 0; count < 13; count++) await network.reply('POST /notes');
    expect(network.requests.map(({ body }) => body).join('')).toBe('abcdefghijklm');
  });

  test("a replay refreshes what it touched and runs the client's callback, once it is answered", async () => {
    fakeClock();
    const storage = webStorage();
    await leaveBehind(storage, ({ post }) => post('a', { invalidates: ['/stats', /inbox/] }));
    const onSuccess = vi.fn();
    const { client, network } = withOutbox(storage, { staleTime: Infinity, onSuccess });
    for (const url of ['/notes', '/stats', '/inbox', '/other']) {
      client.setData(url, []);
      watch(observeFetch(client, url));
    }
    await (await network.take()).drop();
    await elapse(300);
    await network.reply('POST /notes', { id: 1 });
    expect((await network.sent()).slice(2)).toEqual(['GET /notes', 'GET /stats', 'GET /inbox']);
    expect(onSuccess.mock.calls.map(([data]) => data)).toEqual([{ id: 1 }]);
  });

  test('an outbox with another name or scope leaves the write alone', async () => {
    const storage = webStorage();
    await leaveBehind(storage, ({ post }) => post('a'));
    const others = [withOutbox(storage, {}, 'other'), withOutbox(storage, { scope: 'bob' })];
    for (const { network } of others) expect(await network.sent()).toEqual([]);
    expect(keysOf(storage, 'write')).toHaveLength(1);
  });

  test.each([
    ['cut off', (text) => text.slice(0, -9), /damaged/],
    ['from a later version', (text) => text.replace('write 1', 'write 2'), /later version/],
  ])('a record that is %s is reported once and left in place, and the next goes', async (_name, spoil, message) => {
    const reports = catchReports();
    const storage = webStorage();
    await leaveBehind(storage, ({ post }) => [post('a'), post('b')]);
    const [key] = keysOf(storage, 'write');
    const spoiled = spoil(storage.getItem(key));
    storage.setItem(key, spoiled);
    const { network, outbox } = withOutbox(storage);
    await network.reply('POST /notes');
    const [{ id, error }] = outbox.getState().failed;
    await outbox.retry(id);
    await settle();
    expect([network.requests.map(({ body }) => body), [...storage.items.values()]]).toEqual([['b'], [spoiled]]);
    expect(error.message).toMatch(message);
    expect(reports).toEqual([error]);
    await outbox.discard(id);
    expect(storage.length).toBe(0);
  });
});

describe('a write is refused, and nothing is sent or kept,', () => {
  const cyclic = {};
  cyclic.self = cyclic;

  test.each([
    [{ body: new Blob(['x']) }, /Blob/],
    [{ body: new FormData() }, /FormData/],
    [{ body: new ReadableStream() }, /ReadableStream/],
    [{ body: new Uint8Array(1) }, /Uint8Array/],
    [{ body: { photo: new File([], 'a') } }, /photo is a File/],
    [{ body: cyclic }, /JSON/],
    [{ fetcher: async () => 1 }, /fetcher/],
  ])('when it has no stored form (%#)', async (request, message) => {
    const storage = webStorage();
    const { network, post } = withOutbox(storage);
    const { error } = await post(undefined, request);
    expect(error).toMatchObject({ kind: 'usage', message: expect.stringMatching(message) });
    expect([await network.sent(), storage.length]).toEqual([[], 0]);
  });

  test.each([
    ['is full', () => webStorage(10), /quota/],
    ['is missing', () => undefined, /no storage/],
    ['does not list what it holds', () => ({ ...asyncStorage(), getKeys: () => [] }), /does not give back/],
  ])('when the storage %s', async (_name, make, message) => {
    const storage = make();
    const { network, post } = withOutbox(storage);
    expect((await post('a')).error.message).toMatch(message);
    expect([await network.sent(), storage?.items.size ?? 0]).toEqual([[], 0]);
  });

  test.each([undefined, 'setItem'])('when the storage hangs (%s), even if it wakes later', async (operation) => {
    fakeClock();
    const storage = asyncStorage();
    const release = storage.hold('before', operation);
    const { network, post } = withOutbox(storage);
    const results = [post('a'), post('b'), post('c')].map(track);
    await elapse(3000);
    expect(results.map(({ value }) => value.error.kind)).toEqual(['usage', 'usage', 'usage']);
    await release();
    await elapse(60_000);
    expect([network.requests, storage.items.size]).toEqual([[], 0]);
  });

  test('when the outbox is that of another client', async () => {
    const { outbox } = withOutbox(webStorage());
    expect((await withOutbox(webStorage()).post('a', { outbox })).error.message).toMatch(/another client/);
  });
});

describe('a storage in trouble', () => {
  test('gives up cached replies to make room for a write', async () => {
    const storage = webStorage();
    const { client, network, post } = withOutbox(storage);
    client.setData('/big', 'x'.repeat(2000));
    await persist(client, { storage }).flush();
    storage.quota = storage.used();
    void post('a');
    expect((await network.take()).body).toBe('a');
  });

  test('is emptied although it is full', async () => {
    const storage = webStorage();
    await leaveBehind(storage, ({ post }) => post('a'));
    storage.quota = storage.used();
    await withOutbox(storage).network.reply('POST /notes');
    expect(storage.length).toBe(0);
  });

  test('is read when it is back', async () => {
    fakeClock();
    const storage = asyncStorage();
    await leaveBehind(storage, ({ post }) => post('a'));
    storage.before = () => Promise.reject(new Error('down'));
    const { network } = withOutbox(storage);
    await elapse(5000);
    storage.before = undefined;
    await elapse(20_000);
    expect((await network.take()).body).toBe('a');
  });

  test('does not have a write sent twice because it cannot remove it', async () => {
    fakeClock();
    catchReports();
    const storage = asyncStorage();
    storage.before = (operation, key) =>
      operation === 'removeItem' && key.includes(':write:') && Promise.reject(new Error('no'));
    const { network, post } = withOutbox(storage);
    const result = post('a');
    await network.reply('POST /notes');
    await elapse(60_000);
    expect([(await result).ok, network.requests.length]).toEqual([true, 1]);
  });
});
