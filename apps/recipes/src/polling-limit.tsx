// Polling that gives up on a server that stays down.
import { useFetch } from '@roundtrip/react';
import type { ReactNode } from 'react';

/** Polls every second, and stops at the third failure in a row. A success resets the count; the button resumes. */
export function QueueLength(): ReactNode {
  const { data, error, refetch } = useFetch<{ waiting: number }>({
    url: 'https://api.test/queue',
    pollingInterval: 1000,
    // The first failure, and two more tries.
    pollingErrorRetryCount: 2,
    // Otherwise each poll is itself retried before it counts as one failure.
    retry: false,
  });
  return (
    <>
      {data && <p>{data.waiting} waiting</p>}
      {error && (
        <button type="button" onClick={refetch}>
          Try again
        </button>
      )}
    </>
  );
}
