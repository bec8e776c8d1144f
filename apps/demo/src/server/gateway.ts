import { createClient } from '@roundtrip/core';
import { clientCredentials, createGateway } from '@roundtrip/core/server';
import type { Credentials } from './weather';

/** Lets the browser read forecasts, and nothing else, with a secret that stays on this server. */
export function weatherGateway(baseUrl: string, credentials: Credentials): (request: Request) => Promise<Response> {
  const auth = clientCredentials({ tokenUrl: `${baseUrl}/oauth/token`, ...credentials });
  return createGateway({
    client: createClient({ baseUrl, interceptors: [auth] }),
    prefix: '/api/weather',
    allow: ['GET /v1/forecasts/*'],
  });
}
