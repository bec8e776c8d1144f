import { dehydrate } from '@roundtrip/core';
import { Hydrate } from '@roundtrip/react';
import type { ReactNode } from 'react';
import { createServerClient } from '../server-client';
import { Tasks } from './tasks';

export default async function Page(): Promise<ReactNode> {
  const client = createServerClient();
  await client.prefetch('/tasks');
  return (
    <Hydrate snapshot={dehydrate(client)}>
      <Tasks />
    </Hydrate>
  );
}
