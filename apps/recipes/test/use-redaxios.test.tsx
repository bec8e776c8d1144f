import { Profiler, type ReactNode } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { Activity, Editor, Products, Shop } from '../src/use-redaxios';
import { mockApi } from './support/api';
import { elapse, press, step, testPage, text } from './support/page';

const api = mockApi();
const { show } = testPage();
const seal = (data: unknown) => ({ sealed: JSON.stringify(data) });
const shop = (ui: ReactNode) => (
  <Shop sign={async (url) => `signed ${url}`} decrypt={async (data) => JSON.parse((data as { sealed: string }).sealed)}>
    {ui}
  </Shop>
);

beforeEach(() => api.on('GET /products', () => seal([{ id: 1, name: 'Tea' }])));

test("a read has the provider's defaults, and passes both async interceptors", async () => {
  await show(shop(<Products preferences={{ hidden: [] }} />));
  expect(api.last().headers.get('x-shop')).toBe('oslo');
  expect(api.last().headers.get('x-signature')).toBe('signed https://api.test/products');
  expect(text()).toBe('Tea');
});

test('dependencies cause a request only when their content changes', async () => {
  const replace = await show(shop(<Products preferences={{ hidden: ['milk'] }} />));
  await replace(shop(<Products preferences={{ hidden: ['milk'] }} />));
  expect(api.sent()).toHaveLength(1);
  await replace(shop(<Products preferences={{ hidden: ['milk', 'eggs'] }} />));
  expect(api.sent()).toHaveLength(2);
});

test.each([
  ['Tea', 0],
  ['Coffee', 1],
])('cached data shows during a refresh, and an answer of %s causes %i renders', async (name, renders) => {
  const onRender = vi.fn();
  const page = shop(
    <>
      <Activity preferences={{ hidden: [] }} />
      <Profiler id="products" onRender={onRender}>
        <Products preferences={{ hidden: [] }} />
      </Profiler>
    </>,
  );
  api.hold();
  const replace = await show(page);
  expect(text()).toBe('Loading');
  await step(api.release);
  await replace(shop(null));
  await elapse(1);

  api.on('GET /products', () => seal([{ id: 1, name }]));
  api.hold();
  await replace(page);
  expect(text()).toBe('RefreshingTea');
  onRender.mockClear();
  await step(api.release);
  expect(text()).toBe(name);
  expect(onRender).toHaveBeenCalledTimes(renders);
});

test.each([
  ['Open', 'GET /products/7', ''],
  ['Copy', 'POST /products', '{"name":"Tea"}'],
  ['Replace', 'PUT /products/7', '{"id":7,"name":"Tea"}'],
  ['Rename', 'PATCH /products/7', '{"name":"Tea"}'],
  ['Delete', 'DELETE /products/7', ''],
])('%s sends %s, and only when pressed', async (label, line, body) => {
  api.on(line, async ({ request }) => seal({ name: `Got (${await request.text()})` }));
  await show(shop(<Editor id={7} name="Tea" />));
  expect(api.sent()).toEqual([]);
  await press(label);
  expect(api.sent()).toEqual([line]);
  expect(text()).toContain(`Got (${body})`);
});
