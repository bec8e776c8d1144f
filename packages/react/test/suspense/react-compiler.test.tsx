import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { transformSync } from '@babel/core';
import * as roundtrip from '@roundtrip/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import compiler from 'babel-plugin-react-compiler';
import * as React from 'react';
import { expect, test } from 'vitest';
import { browser, forbidWarnings } from '../support/suspense-stage';

forbidWarnings();

// The copy of the package that runs these tests, which is bound to the same React as they are.
const runtime = createRequire(resolve('package.json'))('react-compiler-runtime');

/** The component `Page` of `source`, as the React Compiler rewrites it. */
function compile(source) {
  const plugins = [[compiler, { target: '18', panicThreshold: 'all_errors' }]];
  const { code } = transformSync(source, { plugins, filename: 'page.js', babelrc: false, configFile: false });
  const body = code.replace('import { c as _c } from "react-compiler-runtime";', '');
  expect(body).toContain('_c(');
  const scope = { ...roundtrip, _c: runtime.c, h: React.createElement, useState: React.useState };
  return new Function(...Object.keys(scope), `${body}; return Page;`)(...Object.values(scope));
}

const text = () => document.body.textContent;

test('a result that is passed on whole stays current', async () => {
  const Page = compile(`
    const describe = (state) => state.status + (state.fetching ? '…' : '') + (state.data ?? '');
    function Page({ id }) {
      const state = useFetch({ url: '/items/:id', params: { id } });
      return h('p', null, describe(state));
    }`);
  const { client, network, wrapper } = browser();
  const { rerender } = render(<Page id={1} />, { wrapper });
  expect(text()).toBe('LOADING…');
  await network.reply('GET /items/1', 'a');
  expect(text()).toBe('SUCCESSa');
  await act(async () => void client.invalidate());
  expect(text()).toBe('SUCCESS…a');
  await network.fail('GET /items/1');
  expect(text()).toBe('FAILEDa');
  rerender(<Page id={2} />);
  await network.reply('GET /items/2', 'b');
  expect(text()).toBe('SUCCESSb');
});

test('a field that is first read later is current, and is followed from then on', async () => {
  const Page = compile(`
    const detailsOf = (state) => state.data;
    function Page() {
      const state = useFetch('/a');
      const [open, setOpen] = useState(false);
      return h('button', { onClick: () => setOpen(true) }, open ? detailsOf(state) : 'closed');
    }`);
  const { client, network, wrapper } = browser();
  render(<Page />, { wrapper });
  await network.reply('GET /a', 'first');
  fireEvent.click(screen.getByRole('button'));
  expect(text()).toBe('first');
  await act(async () => client.setData('/a', 'second'));
  expect(text()).toBe('second');
});

test('suspending reads, lists and writes stay current', async () => {
  const Page = compile(`
    const dataOf = (states) => states.map((state) => state.data).join();
    function Page() {
      const one = useSuspenseFetch('/a');
      const all = useSuspenseFetchAll({ requests: ['/a', '/b'] });
      const feed = useLoadMore({ request: () => ({ url: '/feed' }) });
      const save = useRequest({ method: 'PUT', url: '/b' });
      return h('button', { onClick: () => save.fetch() }, [one.data, dataOf(all), feed.list, save.status].join(' '));
    }`);
  const { client, network, wrapper } = browser({ staleTime: Infinity });
  render(
    <React.Suspense>
      <Page />
    </React.Suspense>,
    { wrapper },
  );
  await network.reply('GET /a', 'a');
  await network.reply('GET /b', 'b');
  await network.reply('GET /feed', [1]);
  expect(text()).toBe('a a,b 1 NOT_SEND');
  fireEvent.click(screen.getByRole('button'));
  await network.reply('PUT /b');
  await network.reply('GET /b', 'B');
  await act(async () => client.setData('/a', 'A'));
  expect(text()).toBe('A A,B 1 SUCCESS');
});
