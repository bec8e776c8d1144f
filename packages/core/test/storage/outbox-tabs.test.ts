import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { settle } from '../support/held-transport';
import { runsOf } from '../support/property-runs';
import { asyncStorage, webStorage, withOutbox } from '../support/storages';
import { elapse, fakeClock, track } from '../support/watch';

// Web Locks are tried in a real browser. Here tabs agree through the storage, as they do wherever there are none.

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 2 });
const offline = () => Promise.reject(new TypeError('fetch failed'));

test("a tab lists another's write, and does not send it while that one does", async () => {
  fakeClock();
  const storage = webStorage();
  const [here, there] = [withOutbox(storage), withOutbox(storage)];
  void here.post('a');
  await until(() => expect(there.bodies().pending).toEqual(['a']));
  await elapse(20_000);
  await here.network.reply('POST /notes');
  await until(() => expect(there.bodies().pending).toEqual([]));
  expect(there.network.requests).toEqual([]);
});

test.each([
  [201, { ok: true, data: { id: 7 }, statusCode: 201 }],
  [422, { ok: false, error: { kind: 'http', statusCode: 422, body: { id: 7 } } }],
])('a caller gets the %i that another tab got for its write', async (status, expected) => {
  const storage = webStorage();
  const here = withOutbox(storage, { transport: offline });
  const result = here.post('a');
  await settle();
  withOutbox(storage, { transport: async () => Response.json({ id: 7 }, { status }) });
  expect(await result).toMatchObject(expected);
});

test('a caller is told when another tab discards its write', async () => {
  const storage = webStorage();
  const [here, there] = [0, 1].map(() => withOutbox(storage, { transport: offline }));
  const result = here.post('a');
  await until(() => expect(there.bodies().pending).toEqual(['a']));
  await there.outbox.discard(there.outbox.getState().pending[0].id);
  expect((await result).error.message).toMatch(/discarded/);
});

test('a caller does not wait for ever for a write that has vanished from storage', async () => {
  fakeClock();
  const storage = webStorage();
  const result = track(withOutbox(storage, { transport: offline }).post('a'));
  await settle();
  storage.items.clear();
  await elapse(5000);
  expect(result.value.error.kind).toBe('abort');
});

test('a tab takes over, under the same key, from one that died in mid-request', async () => {
  fakeClock();
  const dying = asyncStorage();
  const first = withOutbox(dying);
  void first.post('a');
  const { headers } = await first.network.take();
  dying.hold('before');
  const { network } = withOutbox(asyncStorage(dying.items));
  await elapse(4000);
  expect(network.requests).toEqual([]);
  await elapse(2000);
  expect((await network.take()).headers['idempotency-key']).toBe(headers['idempotency-key']);
});

test('a frame that is refused Web Locks still sends', async () => {
  vi.stubGlobal('navigator', { locks: { request: () => Promise.reject(new DOMException('', 'SecurityError')) } });
  onTestFinished(() => vi.unstubAllGlobals());
  const { network, post } = withOutbox(webStorage());
  const result = post('a');
  await network.reply('POST /notes');
  expect((await result).ok).toBe(true);
});

const { testTimeout, ...runs } = runsOf(30);

test('through any failures and reloads, each write takes effect once, in its tab’s order, and every promise settles', {
  timeout: testTimeout,
}, async () => {
  fakeClock();
  const steps = fc.array(fc.tuple(fc.constantFrom('write', 'write', 'write', 'reload', 'wait'), fc.nat(1)), {
    minLength: 4,
    maxLength: 20,
  });
  const fates = fc.array(fc.constantFrom('ok', 'unreached', 'answer lost', 'busy'), { maxLength: 12 });
  const lags = fc.array(fc.nat(8), { minLength: 1 });
  let run = 0;
  const property = fc.asyncProperty(steps, fates, lags, async (plan, fate, lag) => {
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    const storage = asyncStorage();
    storage.before = () => sleep(lag[storage.log.length % lag.length]);
    const applied = new Map();
    const open = new Set();
    let [tries, mostAtOnce] = [0, 0];
    const transport = async (_url, { headers, body, signal }) => {
      const outcome = fate[tries++];
      if (outcome !== 'unreached' && outcome !== 'busy') applied.set(headers['idempotency-key'], JSON.parse(body));
      open.add(signal);
      mostAtOnce = Math.max(mostAtOnce, [...open].filter(({ aborted }) => !aborted).length);
      await sleep(40);
      open.delete(signal);
      return /unreached|lost/.test(outcome)
        ? offline()
        : new Response(null, { status: outcome === 'busy' ? 503 : 201 });
    };
    const name = `run ${run++}`;
    const tabs = [0, 1].map(() => withOutbox(storage, { transport }, name));
    const [made, results] = [[], []];
    for (const [action, tab] of plan) {
      if (action === 'write') results.push(track(tabs[tab].post(made[made.push({ tab, n: made.length }) - 1])));
      if (action === 'wait') await elapse(100);
      if (action !== 'reload') continue;
      // A real page takes its unfinished storing with it, where a stopped outbox goes on with that.
      await elapse(1500);
      tabs[tab].outbox.stop();
      tabs[tab] = withOutbox(storage, { transport }, name);
    }
    await elapse(2000);
    for (let round = 0; round < 400 && (storage.items.size || results.some(({ settled }) => !settled)); round++)
      await elapse(1000);
    for (const { outbox } of tabs) outbox.stop();

    const byTab = (writes) => [0, 1].map((tab) => writes.filter((write) => write.tab === tab));
    expect(byTab([...applied.values()])).toEqual(byTab(made));
    expect([mostAtOnce <= 1, storage.items.size, results.filter(({ settled }) => !settled)]).toEqual([true, 0, []]);
  });
  await fc.assert(property, runs);
});
