import { bearerAuth, type ClientOptions, type Interceptor } from '@roundtrip/core';
import { vi } from 'vitest';
import { heldClient } from './held-transport';

/** A held client with the token `'old'`, which it refreshes through itself by `POST /refresh`. */
export function loggedIn(arrange = (auth: Interceptor) => [auth], options?: ClientOptions) {
  const session: { token?: string | null } = { token: 'old' };
  const onFailure = vi.fn();
  const auth = bearerAuth({
    getToken: () => session.token,
    async refresh() {
      // As an app does that first reads its refresh token from storage.
      await Promise.resolve();
      session.token = (await client.post<{ token: string }>('/refresh', { auth: false })).token;
    },
    onFailure,
  });
  const { client, network } = heldClient({ interceptors: arrange(auth), ...options });
  return { client, network, session, onFailure };
}
