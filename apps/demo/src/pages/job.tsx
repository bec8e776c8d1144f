import { useFetch, useRequest } from '@roundtrip/react';
import { Rocket } from 'lucide-react';
import type { ReactNode } from 'react';
import { getRelease, startRelease } from '../api/endpoints';
import { Card } from '../components/card';
import { Failure, Skeleton, StateBadge } from '../components/feedback';

/** The write's reply names the job, and mounting its reader starts the polling. */
export function JobPage(): ReactNode {
  const start = useRequest(startRelease());

  return (
    <>
      <div className="toolbar">
        <button type="button" className="primary" disabled={start.fetching} onClick={() => start.fetch()}>
          <Rocket /> Ship a release
        </button>
      </div>
      <Failure error={start.error} />
      {start.data ? (
        <Progress id={start.data.id} />
      ) : (
        <p className="card empty">
          {start.fetching ? 'Starting…' : 'Nothing is shipping. A release takes five seconds.'}
        </p>
      )}
    </>
  );
}

function Progress({ id }: { id: number }): ReactNode {
  const { status, data, error, fetching, withLoader, refetch } = useFetch({
    ...getRelease({ params: { id } }),
    pollingInterval: (state) => (state.data?.finished ? false : 200),
    pollingErrorRetryCount: 3,
  });

  return (
    <Card
      title={`Release ${id} ${data?.finished ? 'has shipped' : 'is on its way'}`}
      aside={<StateBadge status={status} fetching={fetching} />}
    >
      {withLoader && <Skeleton />}
      <Failure error={error} onRetry={refetch} />
      <ol className="rows steps">
        {data?.steps.map(({ name, percent }) => (
          <li key={name}>
            <i className="dot" data-column={percent === 100 ? 'done' : percent > 0 ? 'doing' : 'todo'} />
            <span>{name}</span>
            <progress aria-label={name} value={percent} max={100} />
            <small>{percent}%</small>
          </li>
        ))}
      </ol>
    </Card>
  );
}
