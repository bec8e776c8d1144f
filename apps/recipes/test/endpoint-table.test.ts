// @vitest-environment node
import { expect, test, vi } from 'vitest';
import { createApi } from '../src/endpoint-table';
import { failure, mockApi } from './support/api';

const api = mockApi();

function setUp() {
  api.on('ALL /api/v2/*', async ({ request }) => ({
    token: request.headers.get('authorization'),
    body: await request.text(),
  }));
  let tokens = 0;
  const toast = { success: vi.fn(), error: vi.fn() };
  return { toast, orders: createApi({ getToken: async () => `token-${++tokens}`, toast }) };
}

test('each row is a function that calls its route under the prefix, with a fresh token', async () => {
  const { orders } = setUp();
  expect(await orders.listOrders()).toEqual({ token: 'Bearer token-1', body: '' });
  expect(await orders.createOrder({ body: { tea: 2 } })).toEqual({ token: 'Bearer token-2', body: '{"tea":2}' });
  await orders.getOrder({ params: { id: 7 } });
  await orders.deleteOrder({ params: { id: 7 } });
  expect(api.sent()).toEqual([
    'GET /api/v2/orders',
    'POST /api/v2/orders',
    'GET /api/v2/orders/7',
    'DELETE /api/v2/orders/7',
  ]);
});

test('empty query values are left out, and 0 and false stay', async () => {
  await setUp().orders.listOrders({
    query: { q: '', from: null, to: undefined, min: 0, paid: false, tag: ['a', 'b'] },
  });
  expect(api.sent()).toEqual(['GET /api/v2/orders?min=0&paid=false&tag=a&tag=b']);
});

test('a write shows the success message, and a failure its own', async () => {
  const { orders, toast } = setUp();
  await orders.listOrders();
  await orders.createOrder({ body: {} });
  api.on('POST /api/v2/orders', () => failure(409, { message: 'Sold out' }));
  await expect(orders.createOrder({ body: {} })).rejects.toMatchObject({ statusCode: 409 });
  expect(toast.success).toHaveBeenCalledExactlyOnceWith('Saved');
  expect(toast.error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Sold out'));
});
