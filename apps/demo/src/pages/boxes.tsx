import { useLoadMore } from '@roundtrip/react';
import type { ReactNode } from 'react';
import { listHistory, listMessages } from '../api/endpoints';
import { Card } from '../components/card';
import { Failure } from '../components/feedback';
import { ActivityRows } from '../components/rows';

/** A sentinel finds the box that it scrolls in by itself. */
export function BoxesPage(): ReactNode {
  return (
    <div className="pair">
      <History />
      <Chat />
    </div>
  );
}

function History(): ReactNode {
  const { list, noMore, error, loadMore, sentinelRef } = useLoadMore({
    request: ({ cursor, pageSize }) => listHistory({ query: { before: cursor, limit: pageSize } }),
    pageSize: 4,
  });

  return (
    <Card title="History, four at a time" aside={<small>{list.length} loaded</small>}>
      <div className="scroll-box">
        <ActivityRows activities={list} />
        <Failure error={error} onRetry={loadMore} />
        <p className="empty" ref={sentinelRef}>
          {noMore ? 'That is where it all began.' : !error && 'Loading…'}
        </p>
      </div>
    </Card>
  );
}

function Chat(): ReactNode {
  const { list, noMore, error, loadMore, sentinelRef } = useLoadMore({
    request: ({ cursor, pageSize }) => listMessages({ query: { before: cursor, limit: pageSize } }),
    pageSize: 20,
    direction: 'prepend',
  });

  return (
    <Card title="Team chat" aside={<small>{list.length} loaded</small>}>
      <Failure error={error} onRetry={loadMore} />
      <div className="scroll-box">
        <p className="empty" ref={sentinelRef}>
          {noMore ? 'The chat starts here.' : !error && 'Loading…'}
        </p>
        <ActivityRows activities={list} />
        {list.length > 0 && <div ref={scrollToEnd} />}
      </div>
    </Card>
  );
}

/** A chat opens at its latest message. */
function scrollToEnd(end: HTMLElement | null): void {
  end?.parentElement?.scrollTo(0, end.parentElement.scrollHeight);
}
