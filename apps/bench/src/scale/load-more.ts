import { createClient, observeLoadMore } from '@roundtrip/core';
import { BASE_URL, type Item } from '../adapters/adapter';
import { range, type Sample, timed, verify } from '../probe/measure';

const PAGE_SIZE = 100;
const LISTS = 10;
const PAGES_TIMED = 3;

async function transport(input: RequestInfo | URL): Promise<Response> {
  const offset = Number(new URL(input instanceof Request ? input.url : input).searchParams.get('offset'));
  return Response.json({ list: range(PAGE_SIZE, offset).map((id) => ({ id, label: `Row ${id}` })), hasMore: true });
}

async function nextPages(rows: number): Promise<{ cpu: number; kept: number }> {
  const feed = observeLoadMore<Item>(createClient({ baseUrl: BASE_URL, transport }), {
    request: ({ offset }) => ({ url: '/rows', query: { offset } }),
    pageSize: PAGE_SIZE,
    itemKey: (row) => row.id,
  });
  let stop = (): void => {};
  await new Promise<void>((resolve) => {
    stop = feed.subscribe(() => feed.getState().status !== 'LOADING' && resolve());
  });
  for (let loaded = PAGE_SIZE; loaded < rows; loaded += PAGE_SIZE) await feed.getState().loadMore();

  const before = [...feed.getState().list];
  const { cpu } = await timed(async () => {
    for (let page = 0; page < PAGES_TIMED; page++) await feed.getState().loadMore();
  });
  const { list } = feed.getState();
  stop();
  verify(before.length === rows && list.length === rows + PAGES_TIMED * PAGE_SIZE, 'every page is in the list');
  return { cpu: cpu / PAGES_TIMED, kept: before.filter((row, index) => row === list[index]).length / rows };
}

/** The cost of a further page of 100 when `rows` are loaded. */
export default async function loadMore(rows: number): Promise<Sample> {
  // The same warm-up for every size, or the longer list would be timed on better-compiled code.
  for (let list = 0; list < 5; list++) await nextPages(10_000);
  const runs = [];
  for (let list = 0; list < LISTS; list++) runs.push(await nextPages(rows));
  return {
    'cpu ms': runs.reduce((sum, { cpu }) => sum + cpu, 0) / LISTS,
    'share of rows that kept identity': Math.min(...runs.map(({ kept }) => kept)),
  };
}
