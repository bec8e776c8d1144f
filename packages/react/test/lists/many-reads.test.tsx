import { useActiveRequests, useFetchAll } from '@roundtrip/react';
import { act, renderHook } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { browser, flush, forbidWarnings } from '../support/suspense-stage';

forbidWarnings();

test('useFetchAll follows a list that changes in length and order, with one request for each', async () => {
  const { network, wrapper } = browser({ staleTime: 0 });
  const useData = (urls) => useFetchAll({ requests: urls.map((url) => ({ url })) }).map(({ data }) => data);
  const { result, rerender } = renderHook(useData, { wrapper, initialProps: ['/a', '/b'] });
  await network.reply('GET /a', 1);
  await network.reply('GET /b', 2);
  rerender(['/c', '/b', '/a']);
  expect(result.current).toEqual([undefined, 2, 1]);
  await network.reply('GET /c', 3);
  expect(result.current).toEqual([3, 2, 1]);
  rerender([]);
  expect(result.current).toEqual([]);
  expect(await network.sent()).toEqual(['GET /a', 'GET /b', 'GET /c']);
});

test('useFetchAll renders only for the fields that were read of each item', async () => {
  const { client, network, wrapper } = browser();
  const rendered = vi.fn();
  const useFirst = () => {
    const states = useFetchAll({ requests: ['/a', '/b'] });
    rendered(states[0].data);
    return states;
  };
  const { result } = renderHook(useFirst, { wrapper });
  await network.reply('GET /a', 1);
  expect(rendered).toHaveBeenLastCalledWith(1);
  rendered.mockClear();

  await network.reply('GET /b', 2);
  act(() => void client.invalidate('/a'));
  await network.reply('GET /a', 1);
  expect(rendered).not.toHaveBeenCalled();
  expect(result.current[1].data).toBe(2);
});

test.each([
  [undefined, 4],
  ['/todos', 1],
  ['/todos/*', 2],
  [{ url: '/todos', query: { page: 2 } }, 1],
  [{ url: '/todos', query: { page: 3 } }, 0],
  [/users/, 1],
  [{ tag: 'people' }, 1],
  [{ cacheKey: 'sdk' }, 1],
  [({ method }) => method === 'PUT', 1],
  [['/todos', '/todos/*', '/users'], 3],
])('useActiveRequests counts the reads and writes that match %o', async (filter, count) => {
  const { client, network, wrapper } = browser({ autoInvalidate: false });
  const { result } = renderHook(() => useActiveRequests(filter), { wrapper });
  expect(result.current).toBe(0);
  act(() => {
    void client.prefetch('/todos?page=2');
    void client.prefetch('/todos?page=2');
    void client.request({ method: 'PUT', url: '/todos/1' });
    void client.prefetch({ url: '/users', tags: ['people'] });
    void client.prefetch({ cacheKey: ['sdk', 1], fetcher: () => new Promise(() => {}) });
  });
  await flush();
  expect(result.current).toBe(count);

  await network.fail('PUT /todos/1');
  act(() => client.cancel());
  expect(result.current).toBe(0);
});
