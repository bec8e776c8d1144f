import { inspect } from 'node:util';
import type { FetchState } from '@roundtrip/core';
import { useFetch, useRequest } from '@roundtrip/react';
import { memo, Profiler, type ReactNode, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { heldReactClient, renderStrict, renderStrictHook, step } from '../support/strict-render';

/** Mounts a component that shows `show(result)`, and counts its commits. */
async function mountReading(show: (result: FetchState<{ n: number }>) => ReactNode) {
  const { client, network } = heldReactClient();
  const probe = { commits: 0, result: undefined as unknown as FetchState<{ n: number }> };
  function Reader() {
    probe.result = useFetch<{ n: number }>('/x');
    return show(probe.result);
  }
  const { text } = renderStrict(
    <Profiler id="reader" onRender={() => probe.commits++}>
      <Reader />
    </Profiler>,
    client,
  );
  await network.reply('GET /x', { n: 1 });
  probe.commits = 0;
  return { client, network, probe, text };
}

describe('a component renders again only for fields that it has read', () => {
  test('data: not for a refresh that brings the same, and once for one that does not', async () => {
    const { client, network, probe, text } = await mountReading(({ data }) => data?.n);
    await step(client.invalidate);
    await network.reply('GET /x', { n: 1 });
    expect(probe.commits).toBe(0);
    await step(client.invalidate);
    await network.reply('GET /x', { n: 2 });
    expect([probe.commits, text()]).toEqual([1, '2']);
  });

  test('fetching: at both ends of a refresh', async () => {
    const { client, network, probe, text } = await mountReading(({ fetching }) => `${fetching}`);
    await step(client.invalidate);
    expect(text()).toBe('true');
    await network.reply('GET /x', { n: 1 });
    expect([probe.commits, text()]).toEqual([2, 'false']);
  });

  test('a field that is first read later is current, and is followed from then on', async () => {
    const { client, probe } = await mountReading(({ status }) => status);
    await step(() => client.setData('/x', { n: 2 }));
    expect([probe.commits, probe.result.data]).toEqual([0, { n: 2 }]);
    await step(() => client.setData('/x', { n: 3 }));
    expect(probe.commits).toBe(1);
  });

  test('so is one that a memoised child reads when it opens', async () => {
    let open = (_: boolean) => {};
    const Details = memo(({ result }: { result: FetchState<{ n: number }> }) => {
      const [isOpen, setOpen] = useState(false);
      open = setOpen;
      return isOpen && result.data?.n;
    });
    const { client, text } = await mountReading((result) => <Details result={result} />);
    await step(() => open(true));
    expect(text()).toBe('1');
    await step(() => client.setData('/x', { n: 2 }));
    expect(text()).toBe('2');
  });

  test('a selection: only when that changes', async () => {
    const { client } = heldReactClient();
    client.setData('/me', { name: 'Ann', visits: 1 });
    const me = renderStrictHook(
      () => ({ data: useFetch({ url: '/me', select: ({ name }: { name: string }) => ({ name }) }).data }),
      client,
    );
    await step();
    const { length } = me.renders;
    await step(() => client.setData('/me', { name: 'Ann', visits: 2 }));
    expect(me.renders).toHaveLength(length);
    await step(() => client.setData('/me', { name: 'Bea', visits: 2 }));
    expect(me.result.data).toEqual({ name: 'Bea' });
  });

  test('only fetch, of useRequest: never', async () => {
    const { client, network } = heldReactClient();
    const save = renderStrictHook(() => ({ fetch: useRequest({ method: 'POST', url: '/x' }).fetch }), client);
    const { length } = save.renders;
    await step(save.result.fetch);
    await network.reply('POST /x', 1);
    expect(save.renders).toHaveLength(length);
  });
});

test('spread, rest, toEqual and console.log work on the result', async () => {
  const { probe } = await mountReading(({ status }) => status);
  const { data, ...rest } = probe.result;
  expect(data).toEqual({ n: 1 });
  expect(rest).toMatchObject({ status: 'SUCCESS', fetching: false, refetch: expect.any(Function) });
  expect(probe.result).toEqual({ data, ...rest });
  expect(inspect(probe.result)).toContain('data: { n: 1 }');
});

test('the functions never change identity', async () => {
  const { client, network } = heldReactClient();
  const app = renderStrictHook(
    (id: number) => {
      const { refetch, cancel, setData } = useFetch(`/${id}`);
      const call = useRequest({ url: `/call/${id}`, fetchKey: () => id });
      return {
        status: call.status,
        functions: [call.fetch, call.refetch, call.cancel, call.reset, refetch, cancel, setData],
      };
    },
    client,
    1,
  );
  await network.reply('GET /1', 1);
  app.rerender(2);
  await step(() => app.result.functions[0](undefined));
  await network.reply('GET /call/2', 1);
  // In React 18, StrictMode throws the very first render away, state and all.
  expect(new Set(app.renders.slice(1).flatMap(({ functions }) => functions)).size).toBe(7);
});

describe('inline options cause no request and no loop', () => {
  class Model {}

  test.each<[string, () => object]>([
    [
      'query, params and headers',
      () => ({ params: {}, query: { a: [1], at: new Date(0) }, headers: new Headers({ a: '1' }) }),
    ],
    ['a body and deps', () => ({ method: 'POST', body: { a: {} }, deps: [new Set([1])], tags: ['t'], init: {} })],
    [
      'functions',
      () => ({ onSuccess() {}, pollingInterval: () => false, retry: { when: () => false }, interceptors: [] }),
    ],
    ['a signal and a schema', () => ({ signal: new AbortController().signal, schema: z.number() })],
    ['a placeholder', () => ({ placeholderData: [new Model()] })],
    ['a selection that cannot be compared', () => ({ placeholderData: {}, select: () => new Model() })],
    ['a selection that throws', () => ({ select: () => JSON.parse('{') })],
  ])('%s', async (_, options) => {
    const { client, network } = heldReactClient({ staleTime: 0 });
    const hook = renderStrictHook(() => useFetch({ url: '/x', ...options() }), client);
    hook.rerender();
    await (await network.take()).reply(1);
    const { length } = hook.renders;
    hook.rerender();
    expect(await network.sent()).toHaveLength(1);
    // StrictMode renders twice.
    expect(hook.renders.length - length).toBe(2);
  });

  test('a fetcher, of which the latest is used', async () => {
    const { client } = heldReactClient();
    const hook = renderStrictHook(
      (text: string) => useFetch({ cacheKey: ['sdk'], fetcher: async () => text }),
      client,
      'old',
    );
    await step();
    hook.rerender('new');
    await step();
    expect(hook.result.data).toBe('old');
    await step(hook.result.refetch);
    expect(hook.result.data).toBe('new');
  });

  test('a wrong request, which keeps one error', async () => {
    const { client } = heldReactClient();
    const hook = renderStrictHook(() => useFetch({ url: '/users/:id', params: {} }), client);
    await step();
    const { error } = hook.result;
    hook.rerender();
    expect(hook.result.error).toBe(error);
    expect(new Set(hook.renders.map(({ status }) => status))).toEqual(new Set(['FAILED']));
  });
});

test.each([false, true])(
  'with keepPreviousData %s, that decides whether a render shows the last request',
  async (keep) => {
    const { client, network } = heldReactClient();
    const page = renderStrictHook(
      (id: number) => ({ id, ...useFetch({ url: `/${id}`, keepPreviousData: keep }) }),
      client,
      1,
    );
    await network.reply('GET /1', 'one');
    page.rerender(2);
    await network.reply('GET /2', 'two');
    const shown = page.renders.filter(({ id }) => id === 2).map(({ status, data }) => `${status} ${data}`);
    expect([...new Set(shown)]).toEqual([keep ? 'SUCCESS one' : 'LOADING undefined', 'SUCCESS two']);
  },
);
