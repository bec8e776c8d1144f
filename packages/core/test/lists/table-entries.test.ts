import { expect, test } from 'vitest';
import { settle } from '../support/held-transport';
import { heldTable, ids, page, rows } from '../support/lists';

test('updateAll is told which page of a table it has, a prefetched one too', async () => {
  const { client, network, table } = heldTable({ prefetchNext: true });
  await network.reply(page(1), rows(1, 2));
  await network.reply(page(2), rows(3, 4));
  const optimistic = (cache) => cache.updateAll('/rows', (list, { page }) => [{ id: -page }, ...list]);
  void client.request({ method: 'POST', url: '/rows', optimistic });
  expect([ids(table.state), client.getData('/rows?page=2')[0].id]).toEqual([[-1, 1, 2], -2]);
});

test('a cacheKey that names the whole table still gives each page and each size its own rows', async () => {
  const request = ({ page, pageSize }) => ({
    cacheKey: 'rows',
    fetcher: async () => ({ list: rows((page - 1) * pageSize + 1, page * pageSize), total: 9 }),
  });
  const { table } = heldTable({ request });
  await settle();
  table.state.pagination.changeCurrent(2);
  await settle();
  expect(ids(table.state)).toEqual([3, 4]);
  table.state.pagination.changePageSize(3);
  await settle();
  expect(ids(table.state)).toEqual([1, 2, 3]);
});

test('a cacheKey with the page in it is used as it is', async () => {
  const { client } = heldTable({
    request: ({ page }) => ({ cacheKey: ['rows', page], fetcher: async () => rows(1, 2) }),
  });
  await settle();
  expect(client.getData({ cacheKey: ['rows', 1] })).toEqual(rows(1, 2));
});
