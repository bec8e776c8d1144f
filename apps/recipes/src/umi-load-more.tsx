// Four ways to page a growing list. The server answers `{ list, total }`. Render them under a provider with `client`.
import { createClient, type LoadMoreState } from '@roundtrip/core';
import { useLoadMore } from '@roundtrip/react';
import type { ReactNode } from 'react';

interface Article {
  id: number;
  title: string;
}

/** The app's client. */
export const client = createClient({ baseUrl: 'https://api.test' });

const url = '/articles';

/** By page number. Another `topic` is another request, so the list starts over. */
export function useByPage(topic: string): LoadMoreState<Article> {
  return useLoadMore({ request: ({ page, pageSize }) => ({ url, query: { topic, page, pageSize } }) });
}

/** By offset: 15 rows at first, then 5 at a time. */
export function useByOffset(): LoadMoreState<Article> {
  return useLoadMore({
    pageSize: 15,
    incrementSize: 5,
    request: ({ offset, pageSize }) => ({ url, query: { offset, limit: pageSize } }),
  });
}

/** As of the time when the list began, so that what is published meanwhile shifts no page. */
export function useByStartTime(): LoadMoreState<Article> {
  return useLoadMore({ request: ({ offset, startTime }) => ({ url, query: { offset, before: startTime } }) });
}

/** After the last row that is loaded. */
export function useByLastId(): LoadMoreState<Article> {
  return useLoadMore<Article>({ request: ({ lastItem }) => ({ url, query: { after: lastItem?.id } }) });
}

/** Loads the next page when the end of the box is within 250 px. */
export function ScrollBox(): ReactNode {
  const { list, total, noMore, sentinelRef } = useLoadMore<Article>({
    request: ({ page }) => ({ url, query: { page } }),
    threshold: 250,
  });
  return (
    <div role="feed" style={{ height: 300, overflowY: 'auto' }}>
      {list.map(({ id, title }) => (
        <article key={id}>{title}</article>
      ))}
      {noMore ? <p>That is all {total}</p> : <p ref={sentinelRef}>Loading…</p>}
    </div>
  );
}
