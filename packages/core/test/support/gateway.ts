import type { ClientOptions } from '@roundtrip/core';
import { createGateway, type GatewayOptions } from '@roundtrip/core/server';
import { BASE, heldClient } from './held-transport';

/** A gateway at `https://app.test/api`, in front of `/base` on a held network. `call` takes the path after `/api`. */
export function heldGateway(options?: Partial<GatewayOptions>, clientOptions?: ClientOptions) {
  const { client, network } = heldClient({ baseUrl: `${BASE}/base`, ...clientOptions });
  const gateway = createGateway({ client, prefix: '/api', allow: ['* /v1/*'], ...options });
  const call = (path: string, init?: RequestInit) => gateway(new Request(`https://app.test/api${path}`, init));
  return { network, call };
}
