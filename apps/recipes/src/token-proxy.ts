// A Koa server that lets a page call an API whose OAuth secret the page must never see.
import { getRequestListener } from '@hono/node-server';
import { bearerAuth, createClient, type Interceptor } from '@roundtrip/core';
import { clientCredentials, createGateway } from '@roundtrip/core/server';
import Koa from 'koa';

interface Settings {
  /** The API's address. */
  baseUrl: string;
  clientId: string;
  clientSecret: string;
  /** Where the page is served from. */
  pageOrigin: string;
}

/** For a standard OAuth 2 token endpoint. */
export function oauth({ baseUrl, clientId, clientSecret }: Settings): Interceptor {
  return clientCredentials({ tokenUrl: `${baseUrl}/oauth/token`, clientId, clientSecret });
}

/** For one that takes the secret in a form, and answers `{ code, data: { token } }`. */
export function wrappedToken({ baseUrl, clientId, clientSecret }: Settings): Interceptor {
  return clientCredentials({
    tokenUrl: `${baseUrl}/token`,
    clientId,
    clientSecret,
    credentialsIn: 'body',
    adaptor: ({ data }) => ({ access_token: data?.token }),
  });
}

/** For one whose request is not OAuth's either. The first 401 fetches a token, and each later one renews it. */
export function ownLogin({ baseUrl, clientId, clientSecret }: Settings): Interceptor {
  const login = createClient({ baseUrl });
  let token: string | undefined;
  return bearerAuth({
    getToken: () => token,
    async refresh() {
      const body = { clientId, clientSecret };
      token = (await login.post<{ data: { token: string } }>('/login', { body })).data.token;
    },
  });
}

/** Forwards `/proxy/v1/forecasts/oslo` to the API's `/v1/forecasts/oslo`. Put your login check before it. */
export function createProxy(settings: Settings, auth: Interceptor = oauth(settings)): Koa {
  const gateway = createGateway({
    client: createClient({ baseUrl: settings.baseUrl, interceptors: [auth] }),
    prefix: '/proxy',
    allow: ['GET /v1/forecasts/*', 'POST /v1/alerts'],
    cors: { origins: [settings.pageOrigin] },
  });
  const forward = getRequestListener(gateway, { overrideGlobalObjects: false });
  return new Koa().use((context, next) => {
    if (!context.path.startsWith('/proxy/')) return next();
    context.respond = false;
    return forward(context.req, context.res);
  });
}
