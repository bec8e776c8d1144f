// @vitest-environment node
import { beforeEach, expect, test } from 'vitest';
import { renderPage } from '../src/react-use-api';
import { mockApi } from './support/api';
import { serveShop } from './support/shop-routes';

const api = mockApi();
beforeEach(() => serveShop(api));

test('the page has dependent, derived, several and axios data, each asked for once', async () => {
  const page = await renderPage('Ada');
  expect(page).toContain('Ada</h1><p>Cart: Product 0, Product 1</p><p>Euro: 11</p>');
  expect(api.sent().sort()).toEqual(
    ['/bank/rate', '/carts/2', '/me', '/products/0', '/products/1', '/site'].map((path) => `GET ${path}`),
  );
});

test('a skipped read is not sent', async () => {
  expect(await renderPage('Bo')).toContain('<p>Cart: </p>');
  expect(api.sent().sort()).toEqual(['GET /bank/rate', 'GET /me', 'GET /site']);
});

test('pages that render at once have only their own visitor', async () => {
  const [ada, bo] = await Promise.all([renderPage('Ada'), renderPage('Bo')]);
  expect(ada).toMatch(/Ada.*Product 0/);
  expect(ada).not.toMatch(/\bBo\b/);
  expect(bo).toContain('Bo</h1>');
  expect(bo).not.toMatch(/Ada|Product/);
});

test('only what the filter names is embedded', async () => {
  const page = await renderPage('Ada');
  expect(page).toContain('<title>Shop</title>');
  expect(page).toMatch(/<script.*Product 1/);
  expect(page).not.toContain('for the server');
});

test('a page that asks for too much stops at the cap', async () => {
  await expect(renderPage('Cy')).rejects.toMatchObject({ kind: 'usage', message: expect.stringContaining('20') });
  expect(api.sent().filter((line) => line !== 'GET /site').length).toBeLessThanOrEqual(20);
});
