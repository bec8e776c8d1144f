import { useFetch } from '@roundtrip/react';
import { type ReactNode, useState } from 'react';
import { listArchive } from '../api/endpoints';
import { Card } from '../components/card';
import { Failure, Skeleton, StateBadge } from '../components/feedback';
import { TaskRows } from '../components/rows';

/** The text goes straight into the request. Delete a letter, and the earlier results come from the cache at once. */
export function SearchPage(): ReactNode {
  const [q, setQ] = useState('');
  const { status, data, error, fetching, placeholder, refetch } = useFetch({
    ...listArchive({ query: { q } }),
    debounce: 250,
    keepPreviousData: true,
    staleTime: 60_000,
  });

  return (
    <>
      <input
        className="search"
        type="search"
        aria-label="Search the archive"
        placeholder="Search the archive: try “dock map” or “battery”"
        value={q}
        onChange={(event) => setQ(event.target.value)}
      />
      <Card title={data ? `${data.total} found` : 'Results'} aside={<StateBadge status={status} fetching={fetching} />}>
        {status === 'LOADING' && <Skeleton />}
        <Failure error={error} onRetry={refetch} />
        <div aria-busy={placeholder}>{data && <TaskRows tasks={data.list} />}</div>
        {data?.total === 0 && <p className="empty">No task has all of those words.</p>}
      </Card>
    </>
  );
}
