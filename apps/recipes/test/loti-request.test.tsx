import { fireEvent, screen } from '@testing-library/react';
import { HttpResponse } from 'msw';
import type { ReactNode } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Archive, Blog, CacheButtons, FormByHook, FormByProp, PostByHook, PostByProp } from '../src/loti-request';
import { failure, mockApi } from './support/api';
import { button, elapse, press, step, testPage, text } from './support/page';

const api = mockApi();
const { show } = testPage();
const blog = (ui: ReactNode) => <Blog token="abc">{ui}</Blog>;

beforeEach(() => {
  api.on('GET /posts/:id', ({ params }) => (params.id === '9' ? failure(404) : { title: `Post ${params.id}` }));
});

describe.each([
  ['hook', PostByHook, FormByHook],
  ['render prop', PostByProp, FormByProp],
])('as a %s', (_kind, Post, Form) => {
  test('a read goes through each status, and its loader waits for the delay', async () => {
    api.hold();
    const replace = await show(blog(<Post id={1} closed />));
    expect([text(), api.sent()]).toEqual(['Closed', []]);

    await replace(blog(<Post id={1} />));
    await elapse(199);
    expect(text()).toBe('');
    await elapse(1);
    expect(text()).toBe('Loading…');
    await step(api.release);
    expect([text(), api.sent()]).toEqual(['Post 1', ['GET /posts/1']]);

    await replace(blog(<Post id={9} />));
    expect(text()).toContain('failed: 404');
  });

  test("a read has the provider's headers", async () => {
    await show(blog(<Post id={1} />));
    expect(api.last().headers.get('authorization')).toBe('abc');
  });

  test.each([
    ['unmounting', null],
    ['preventRequest', <Post key="post" id={1} closed />],
  ])('%s aborts a read', async (_cause, next) => {
    api.hold();
    const replace = await show(blog(<Post key="post" id={1} />));
    expect(api.last().signal.aborted).toBe(false);
    await replace(blog(next));
    expect(api.last().signal.aborted).toBe(true);
  });

  test('a form shows a refusal, then submits, and its write outlives it', async () => {
    api.on('POST /posts', async ({ request }) => {
      const post = await request.json();
      return post.title ? post : failure(422, { message: 'It needs a title' });
    });
    const onSaved = vi.fn();
    const replace = await show(blog(<Form onSaved={onSaved} />));
    await press('Publish');
    expect(text()).toContain('It needs a title');

    api.hold();
    fireEvent.change(screen.getByLabelText('Title'), { target: { value: 'Hello' } });
    await press('Publish');
    expect(button('Publish').disabled).toBe(true);
    await replace(blog(null));
    await step(api.release);
    expect(onSaved).toHaveBeenCalledExactlyOnceWith({ title: 'Hello' }, expect.objectContaining({ statusCode: 200 }));
  });
});

test('a download reports its progress', async () => {
  const { readable, writable } = new TransformStream();
  const body = writable.getWriter();
  api.on('GET /archive', () => new HttpResponse(readable, { headers: { 'content-length': '100' } }));
  await show(blog(<Archive />));
  await step(() => body.write(new Uint8Array(40)));
  await elapse(100);
  expect(document.querySelector('progress')).toMatchObject({ value: 40, max: 100 });
  await step(() => body.write(new Uint8Array(60)).then(() => body.close()));
  expect(text()).toBe('100 bytes');
});

test.each([
  [undefined, []],
  ['Forget the first post', ['GET /posts/1']],
  ['Forget the posts', ['GET /posts/1', 'GET /posts/12']],
  ['Forget everything', ['GET /posts/1', 'GET /posts/12', 'GET /archive']],
])('a minute later the cache answers, but for what was cleared: %s', async (label, askedAgain) => {
  api.on('GET /archive', () => new HttpResponse('zip'));
  const page = blog([<PostByHook key={1} id={1} />, <PostByHook key={12} id={12} />, <Archive key="archive" />]);
  const replace = await show(page);
  await replace(blog(<CacheButtons />));
  await elapse(60_000);
  if (label) await press(label);
  await replace(page);
  expect(text()).toBe('Post 1Post 123 bytes');
  expect(api.sent().slice(3).sort()).toEqual(askedAgain.sort());
});
