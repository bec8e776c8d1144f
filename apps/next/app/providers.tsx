'use client';

import { createClient } from '@roundtrip/core';
import { RequestProvider } from '@roundtrip/react';
import { type ReactNode, useState } from 'react';

/** Client components run on the server too. There they reach the API by its public address, as the browser does. */
const baseUrl = typeof window === 'undefined' ? `${process.env.SITE_URL}/api` : '/api';

/** One client for each page request, and one for the life of the tab. */
export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(() => createClient({ baseUrl }));
  return <RequestProvider client={client}>{children}</RequestProvider>;
}
