'use client';

import { useSuspenseFetch } from '@roundtrip/react';
import type { ReactNode } from 'react';

/** Fetched while the server renders it, and streamed with its data. */
export function Stats(): ReactNode {
  const { data, refetch, transfer } = useSuspenseFetch<{ open: number }>('/stats');
  return (
    <>
      <p>{`${data.open} open`}</p>
      <button type="button" onClick={() => refetch()}>
        Refresh
      </button>
      {transfer}
    </>
  );
}
