import type { mockApi } from './api';

/** The API of the server-rendered page. Ada has two products in her cart, Bo has no cart, and Cy has thirty. */
export function serveShop(api: ReturnType<typeof mockApi>) {
  const carts: Record<string, number> = { Ada: 2, Cy: 30 };
  api.on('GET /site', () => ({ title: 'Shop', internal: 'for the server' }));
  api.on('GET /me', ({ request }) => {
    const name = request.headers.get('authorization') ?? 'Ada';
    return { name, cartId: carts[name] };
  });
  api.on('GET /carts/:size', ({ params }) =>
    Array.from({ length: Number(params.size) }, (_, at) => ({ productId: at })),
  );
  api.on('GET /products/:id', ({ params }) => ({ name: `Product ${params.id}` }));
  api.on('GET /bank/rate', ({ request }) => ({ euro: request.headers.get('x-partner') === 'shop' ? 11 : 0 }));
  api.on('GET /delivery', () => ({ days: 3 }));
}
