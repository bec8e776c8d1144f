import { useLoadMore } from '@roundtrip/react';
import type { ReactNode } from 'react';
import { listHistory } from '../api/endpoints';
import { Card } from '../components/card';
import { Failure } from '../components/feedback';
import { ActivityRows } from '../components/rows';

/** The next page loads when the element with `sentinelRef` comes near. */
export function FeedPage(): ReactNode {
  const { list, noMore, error, loadMore, sentinelRef } = useLoadMore({
    request: ({ cursor, pageSize }) => listHistory({ query: { before: cursor, limit: pageSize } }),
    pageSize: 25,
  });

  return (
    <Card title="History" aside={<small>{list.length} loaded</small>}>
      <ActivityRows activities={list} />
      <Failure error={error} onRetry={loadMore} />
      <p className="empty" ref={sentinelRef}>
        {noMore ? 'That is where it all began.' : !error && 'Loading…'}
      </p>
    </Card>
  );
}
