import { type CacheEditor, observeFetch, observeRequest } from '@roundtrip/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { type HeldRequest, heldClient, settle } from '../support/held-transport';
import { runsOf } from '../support/property-runs';
import { fakeClock } from '../support/watch';

const POLL = 1000;

/** Write `n` touches only row `n`, so each has a mark of its own that a screen shows 0, 1 or (wrongly) 2 times. */
interface Row {
  id: number;
  likes: number;
}
const changes = {
  add: (rows: Row[], id: number) => [...rows, { id, likes: 0 }].sort((a, b) => a.id - b.id),
  like: (rows: Row[], id: number) => rows.map((row) => (row.id === id ? { id, likes: row.likes + 1 } : row)),
  remove: (rows: Row[], id: number) => rows.filter((row) => row.id !== id),
};
const timesShown = {
  add: (rows: Row[], id: number) => rows.filter((row) => row.id === id).length,
  like: (rows: Row[], id: number) => rows.find((row) => row.id === id)?.likes,
  remove: (rows: Row[], id: number) => (rows.some((row) => row.id === id) ? 0 : 1),
};

const plan = fc.record({
  kind: fc.constantFrom('add', 'like', 'remove'),
  /** `lost` and `dropped` both end without an answer; the server has carried out only the first. */
  outcome: fc.constantFrom('saved', 'saved', 'refused', 'lost', 'dropped'),
  edit: fc.constantFrom('update', 'updateAll'),
  withUpdate: fc.boolean(),
  viaObserver: fc.boolean(),
  /** Off its path, nothing but the layer ties the write to the list. */
  path: fc.constantFrom('/rows', '/commands'),
});
type Plan = typeof plan extends fc.Arbitrary<infer Value> ? Value : never;

const step = fc.tuple(
  fc.constantFrom(
    ...(['write', 'write', 'process', 'process', 'process', 'deliver', 'deliver', 'deliver', 'deliver'] as const),
    ...(['refetch', 'invalidate', 'poll', 'failRead', 'otherUser'] as const),
  ),
  fc.nat(7),
);
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

async function play(plans: Plan[], steps: Step[]) {
  const { client, network } = heldClient();
  let rows: Row[] = plans.flatMap(({ kind }, id) => (kind === 'add' ? [] : [{ id, likes: 0 }]));
  let others = 0;
  const list = observeFetch<Row[]>(client, { url: '/rows', pollingInterval: POLL });
  /** How often each write may show now. It is set before whatever makes it so. */
  const allowed = plans.map(() => [0]);
  const faults: string[] = [];
  const check = (data = list.getState().data) => {
    if (!data) return void faults.push('the list went blank');
    plans.forEach(({ kind, outcome }, id) => {
      const times = timesShown[kind](data, id) as number;
      if (!allowed[id].includes(times)) faults.push(`write ${id} shows ${times} times, not ${allowed[id]}`);
      if (outcome === 'lost' && allowed[id].length > 1 && times && !ending.has(id)) allowed[id] = [1];
    });
  };
  const ending = new Set<number>();

  const stopLoading = list.subscribe(() => {});
  await network.reply('GET /rows', rows);
  const stop = list.subscribe(({ data }) => check(data));
  stopLoading();

  const writes: Promise<unknown>[] = [];
  function write() {
    const id = writes.length;
    if (!plans[id]) return;
    const { kind, edit, withUpdate, viaObserver, path } = plans[id];
    const apply = (cache: CacheEditor) => cache[edit]<Row[]>('/rows', (shown) => changes[kind](shown, id));
    const request = { method: 'POST', url: path, body: id, optimistic: apply, update: withUpdate ? apply : undefined };
    allowed[id] = [1];
    writes.push(viaObserver ? observeRequest(client, request).getState().fetch() : client.request(request));
  }

  /** The server handles a request at one moment, and its answer arrives at a later one. */
  const answers = new Map<HeldRequest, () => Promise<void>>();
  const unanswered = () => network.requests.filter((request) => !request.answered);
  function process(request?: HeldRequest) {
    if (!request || answers.has(request)) return;
    if (request.method === 'GET') {
      const snapshot = rows;
      answers.set(request, () => request.reply(snapshot));
      return;
    }
    const id = request.body as number;
    const { kind, outcome } = plans[id];
    if (outcome === 'saved' || outcome === 'lost') rows = changes[kind](rows, id);
    answers.set(request, async () => {
      if (outcome === 'saved') return request.reply();
      // A write with no answer must go, as a failure; it comes back, for good, when a refresh finds it.
      allowed[id] = outcome === 'lost' ? [0, 1] : [0];
      ending.add(id);
      await (outcome === 'refused' ? request.fail(422) : request.drop());
      ending.delete(id);
    });
  }
  const pick = (requests: HeldRequest[], index: number) => requests[index % requests.length];
  async function deliver(request?: HeldRequest) {
    process(request);
    if (request) await answers.get(request)?.();
  }

  const actions = {
    write,
    process: (index: number) => process(pick(unanswered(), index)),
    deliver: (index: number) => deliver(pick(unanswered(), index)),
    refetch: () => void list.getState().refetch(),
    invalidate: () => void client.invalidate('/rows'),
    poll: () => vi.advanceTimersByTimeAsync(POLL),
    failRead: () =>
      network
        .open()
        .find(({ method }) => method === 'GET')
        ?.fail(500),
    otherUser() {
      rows = changes.add(rows, 100 + others++);
      void client.invalidate('/rows');
    },
  };
  try {
    for (const [name, index] of steps) {
      await actions[name](index);
      await settle();
      check();
    }
    for (let left = 50; unanswered().length; left--) {
      if (!left) throw new Error('the requests never end');
      await deliver(unanswered()[0]);
      check();
    }
    await Promise.all(writes);
    // Only a refresh that itself failed may leave the list behind the server.
    if (steps.some(([name]) => name === 'failRead')) {
      await actions.poll();
      await deliver(await network.take());
    }
    expect(faults).toEqual([]);
    expect(list.getState()).toMatchObject({ status: 'SUCCESS', fetching: false, data: rows });
  } finally {
    stop();
  }
}

const runs = runsOf(400);

test('overlapping optimistic writes never show a ghost, a double or a flicker', { timeout: runs.testTimeout }, () => {
  fakeClock();
  const plans = fc.array(plan, { minLength: 1, maxLength: 5, size: 'max' });
  return fc.assert(fc.asyncProperty(plans, fc.array(step, { maxLength: 40, size: 'max' }), play), runs);
});
