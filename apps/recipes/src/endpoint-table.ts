// A table of routes becomes an object of functions.
import { type BoundApi, bindApi, createClient } from '@roundtrip/core';

const routes = {
  listOrders: 'GET /orders',
  getOrder: 'GET /orders/:id',
  createOrder: 'POST /orders',
  deleteOrder: 'DELETE /orders/:id',
} as const;

interface Surroundings {
  getToken: () => string | Promise<string>;
  toast: Record<'success' | 'error', (message: string) => void>;
}

/** `null` and `undefined` are left out by default. This leaves out the `''` of an empty form field too. */
function withoutEmptyValues(query: Record<string, unknown>): object {
  return Object.fromEntries(Object.entries(query).filter(([, value]) => value !== ''));
}

/** Makes the functions: `await api.getOrder<Order>({ params: { id } })`. */
export function createApi({ getToken, toast }: Surroundings): BoundApi<typeof routes> {
  const client = createClient({
    baseUrl: 'https://api.test/api/v2',
    headers: async () => ({ authorization: `Bearer ${await getToken()}` }),
    serializeQuery: withoutEmptyValues,
    onSuccess: (_data, { request }) => request.method !== 'GET' && toast.success('Saved'),
    onError: (error) => toast.error(error.message),
  });
  return bindApi(client, routes);
}
