import type { FetchOptions } from '@roundtrip/core';
import { useFetch, useRequest } from '@roundtrip/react';
import { useEffect, useLayoutEffect, useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fakeClock, track } from '../../../core/test/support/watch';
import { elapse, heldReactClient, renderStrict, renderStrictHook, step } from '../support/strict-render';

function mountFetch(options: FetchOptions) {
  const { client, network } = heldReactClient();
  const hook = renderStrictHook((more?: FetchOptions) => useFetch({ url: '/x', ...options, ...more }), client);
  return { client, network, hook };
}

describe('useFetch under StrictMode', () => {
  test.each<FetchOptions>([
    {},
    { gcTime: 0 },
    { fetchPolicy: 'network-only' },
    { debounce: 60_000 },
    { throttle: 60_000 },
  ])('sends one request at once with %j, and runs its callback once', async (options) => {
    const onSuccess = vi.fn();
    const { network, hook } = mountFetch({ ...options, onSuccess });
    await network.reply('GET /x', 1);
    expect([hook.result.data, network.requests.length, onSuccess.mock.calls.length]).toEqual([1, 1, 1]);
  });

  test.each([true, false])('with abortOnUnmount %s, that decides whether leaving aborts', async (abortOnUnmount) => {
    const { network, hook } = mountFetch({ abortOnUnmount });
    const request = await network.take();
    hook.unmount();
    await step();
    expect(request.aborted).toBe(abortOnUnmount);
  });

  test.each([true, false])('with abortOnUnmount %s, cancel aborts', async (abortOnUnmount) => {
    const { network, hook } = mountFetch({ abortOnUnmount });
    const request = await network.take();
    await step(hook.result.cancel);
    expect([request.aborted, hook.result.status]).toEqual([true, 'NOT_SEND']);
    hook.rerender();
    expect(await network.sent()).toHaveLength(1);
  });

  test('aborts the request that it moves away from, and runs no callback for it', async () => {
    const onSuccess = vi.fn();
    const { network, hook } = mountFetch({ onSuccess });
    const first = await network.take();
    hook.rerender({ url: '/y' });
    await step();
    await first.reply(1);
    expect([first.aborted, hook.result.status, onSuccess.mock.calls.length]).toEqual([true, 'LOADING', 0]);
  });

  test('debounces typing, and is LOADING meanwhile', async () => {
    fakeClock();
    const { network, hook } = mountFetch({ debounce: 100 });
    await network.reply('GET /x', 1);
    for (const q of ['a', 'ab']) {
      hook.rerender({ query: { q } });
      await elapse(60);
      expect(hook.result.status).toBe('LOADING');
    }
    await elapse(40);
    expect(await network.sent()).toEqual(['GET /x', 'GET /x?q=ab']);
  });

  test('polls although it renders faster than that', async () => {
    fakeClock();
    const { network, hook } = mountFetch({ pollingInterval: 100 });
    await network.reply('GET /x', 1);
    for (let time = 0; time < 300; time += 25) {
      hook.rerender();
      await elapse(25);
    }
    expect(await network.sent()).toHaveLength(2);
  });

  test('shows its loader after loaderDelay', async () => {
    fakeClock();
    const { hook } = mountFetch({ loaderDelay: 100 });
    await elapse(99);
    expect(hook.result.withLoader).toBe(false);
    await elapse(1);
    expect(hook.result.withLoader).toBe(true);
  });

  test('shows nothing of the old user in any render after a logout', async () => {
    const { client, network, hook } = mountFetch({ keepPreviousData: true });
    await network.reply('GET /x', 'of ann');
    hook.rerender({ url: '/y' });
    const late = await network.take();
    const { length } = hook.renders;
    await step(() => client.setScope('bob'));
    await late.reply('of ann');
    await network.reply('GET /y', 'of bob');
    expect([...new Set(hook.renders.slice(length).map(({ data }) => data))]).toEqual([undefined, 'of bob']);
  });
});

describe('the events of the page', () => {
  function setVisibility(state: DocumentVisibilityState) {
    const spy = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(state);
    onTestFinished(() => spy.mockRestore());
    return step(() => document.dispatchEvent(new Event('visibilitychange')));
  }

  test('pause polling while the tab is hidden', async () => {
    fakeClock();
    const { network } = mountFetch({ pollingInterval: 100 });
    await network.reply('GET /x', 1);
    await setVisibility('hidden');
    await elapse(1000);
    expect(network.requests).toHaveLength(1);
    await setVisibility('visible');
    expect(network.requests).toHaveLength(2);
  });

  test.each(['focus', 'online'])('refresh on %s, until the component leaves', async (type) => {
    fakeClock();
    const { network, hook } = mountFetch({ refetchOnFocus: true });
    const happen = () => elapse(10_000).then(() => step(() => window.dispatchEvent(new Event(type))));
    await network.reply('GET /x', 1);
    await happen();
    await network.reply('GET /x', 2);
    hook.unmount();
    await happen();
    expect(network.requests).toHaveLength(2);
  });
});

test('callbacks see the latest state of the component', async () => {
  const { client, network } = heldReactClient();
  const seen: number[] = [];
  const app = renderStrictHook(() => {
    const [count, setCount] = useState(0);
    useFetch({ url: '/read', onSuccess: () => seen.push(count) });
    return { setCount, fetch: useRequest({ url: '/call', onSuccess: () => seen.push(count) }).fetch };
  }, client);
  await step(app.result.fetch);
  await step(() => app.result.setCount(5));
  await network.reply('GET /read');
  await network.reply('GET /call');
  expect(seen).toEqual([5, 5]);
});

describe('useRequest', () => {
  test('a call from a mount effect survives the second mount of StrictMode', async () => {
    const { client, network } = heldReactClient();
    const hook = renderStrictHook(() => {
      const call = useRequest({ url: '/x', concurrency: 'ignore' });
      const { fetch } = call;
      useEffect(() => void fetch(), [fetch]);
      return call;
    }, client);
    await network.reply('GET /x', 1);
    expect([hook.result.data, network.requests.length]).toEqual([1, 1]);
  });

  test('leaving aborts a GET; a POST goes on, runs its callback and refreshes the cache', async () => {
    const { client, network } = heldReactClient({ staleTime: Infinity });
    const onSuccess = vi.fn();
    client.setData('/todos', 'old');
    const list = renderStrictHook(() => useFetch('/todos'), client);
    const form = renderStrictHook(() => useRequest({ url: '/todos/1', onSuccess }), client);
    let calls: ReturnType<typeof track>[] = [];
    await step(() => (calls = [form.result.fetch(), form.result.fetch({ method: 'POST' })].map(track)));
    form.unmount();
    await network.reply('POST /todos/1', 'saved');
    await network.reply('GET /todos', 'new');
    expect(calls.map(({ value }) => value)).toMatchObject([{ error: { kind: 'abort' } }, { data: 'saved' }]);
    expect(onSuccess).toHaveBeenCalledOnce();
    expect(list.result.data).toBe('new');
  });
});

describe.each([
  ['an effect', useEffect],
  ['a layout effect', useLayoutEffect],
])('in %s of a child, which runs before those of the hook', (_, useSomeEffect) => {
  function Child({ id, run }: { id: number; run: (id: number) => unknown }) {
    useSomeEffect(() => {
      if (id === 2) run(id);
    }, [id, run]);
    return null;
  }

  async function moveToSecond(useRun: (id: number) => (id: number) => unknown) {
    const { client, network } = heldReactClient({ staleTime: Infinity });
    for (const id of [1, 2]) client.setData(`/${id}`, 'cached');
    function Parent({ id }: { id: number }) {
      return <Child id={id} run={useRun(id)} />;
    }
    renderStrict(<Parent id={1} />, client).rerender(<Parent id={2} />);
    return { client, sent: await network.sent() };
  }

  test('setData sets the request of this render', async () => {
    const { client } = await moveToSecond(function useRun(id) {
      return useFetch(`/${id}`).setData;
    });
    expect([client.getData('/1'), client.getData('/2')]).toEqual(['cached', 2]);
  });

  test('refetch asks for the request of this render', async () => {
    const { sent } = await moveToSecond(function useRun(id) {
      return useFetch(`/${id}`).refetch;
    });
    expect(sent).toEqual(['GET /2']);
  });

  test('fetch sends the request of this render', async () => {
    const { sent } = await moveToSecond(function useRun(id) {
      return useRequest({ request: () => `/${id}` }).fetch;
    });
    expect(sent).toEqual(['GET /2']);
  });
});
