// Routes in an enum, with path values that the compiler checks.
import { createClient, endpoint } from '@roundtrip/core';

interface User {
  id: number;
  name: string;
}

enum Route {
  User = 'GET /users/:id',
  // The backslash keeps this colon as text.
  Emoji = 'GET /emoji/\\:smile/:size',
  Health = 'GET /health',
  Export = 'GET /users/:id/export',
}

/** Headers for all calls. Change it at any time: it is read again for each request. */
export const sharedHeaders = new Headers();

/** The app's client: `client.request(getUser(...))`, or `useFetch(getUser(...))` under its provider. */
export const client = createClient({ baseUrl: 'https://api.test', headers: () => sharedHeaders });

/** Needs `{ params: { id } }`, and passes options on to `fetch`. */
export const getUser = endpoint(Route.User, { init: { credentials: 'include' } }).returns<User>();

/** Needs only `{ params: { size } }`. */
export const getEmoji = endpoint(Route.Emoji).returns<string>();

/** Goes without the Authorization header. */
export const getHealth = endpoint(Route.Health, { auth: false }).returns<{ up: boolean }>();

/** A client that has none of the shared headers. */
export const bareClient = createClient({ baseUrl: 'https://api.test' });

/** Gives the Response itself, unread. */
export const exportUser = endpoint(Route.Export, { responseType: 'response' });
