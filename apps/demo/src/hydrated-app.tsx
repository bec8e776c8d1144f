import type { Client } from '@roundtrip/core';
import { RequestProvider } from '@roundtrip/react';
import { type ReactNode, StrictMode, useEffect, useState } from 'react';
import { Shell } from './components/shell';
import { GatewayPage } from './pages/gateway';
import { ServerRenderedPage } from './pages/server-rendered';
import { StreamedPage } from './pages/streamed';

/** The pages that the server renders and the browser takes over, each side with a client of its own. */
export function HydratedApp({ client, path }: { client: Client; path: string }): ReactNode {
  return (
    <StrictMode>
      <RequestProvider client={client}>
        <Shell path={path}>
          {path === '/server' && <ServerRenderedPage />}
          {path === '/streamed' && <StreamedPage />}
          {path === '/gateway' && <GatewayPage />}
          <Footnote />
        </Shell>
      </RequestProvider>
    </StrictMode>
  );
}

function Footnote(): ReactNode {
  const [hydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);
  return (
    <p className="hint">
      {hydrated ? 'Rendered on the server and hydrated in the browser' : 'Rendered on the server'}, under a strict
      Content-Security-Policy.
    </p>
  );
}
