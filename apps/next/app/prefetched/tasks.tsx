'use client';

import { useFetch } from '@roundtrip/react';
import type { ReactNode } from 'react';

/** An ordinary reader. It does not know that its data came with the page. */
export function Tasks(): ReactNode {
  const { status, data, error, refetch } = useFetch<{ id: number; title: string }[]>('/tasks');
  if (status === 'FAILED') return <p>{error.message}</p>;
  if (status !== 'SUCCESS') return <p>Loading…</p>;
  return (
    <>
      <ul>
        {data.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ul>
      <button type="button" onClick={() => refetch()}>
        Refresh
      </button>
    </>
  );
}
