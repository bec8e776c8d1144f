import { screen } from '@testing-library/react';
import { beforeEach, expect, test, vi } from 'vitest';
import { client, ScrollBox, useByLastId, useByOffset, useByPage, useByStartTime } from '../src/umi-load-more';
import { mockApi } from './support/api';
import { elapse, step, testPage, text } from './support/page';
import { mockScrolling } from './support/scrolling';

const api = mockApi();
const { show, showHook } = testPage(client);
const articles = Array.from({ length: 25 }, (_, at) => ({ id: at + 1, title: `Article ${at + 1}` }));
const queries = () => api.sent().map((line) => line.split('?')[1] ?? '');

beforeEach(() => {
  vi.setSystemTime(5000);
  api.on('GET /articles', ({ query }) => {
    const start = Number(query.get('offset') ?? query.get('after') ?? (Number(query.get('page') ?? 1) - 1) * 10);
    return { list: articles.slice(start, start + Number(query.get('limit') ?? 10)), total: articles.length };
  });
});

test.each([
  ['page', useByPage, [1, 2, 3].map((page) => `topic=tea&page=${page}&pageSize=10`)],
  ['offset, with another first size', useByOffset, ['offset=0&limit=15', 'offset=15&limit=5', 'offset=20&limit=5']],
  ['start time', useByStartTime, [0, 10, 20].map((offset) => `offset=${offset}&before=5000`)],
  ['last id', useByLastId, ['', 'after=10', 'after=20']],
])('a list loads to its total by %s', async (_way, useList, expected) => {
  const feed = await showHook(useList, 'tea');
  for (let page = 2; page <= 3; page++) {
    expect(feed.state).toMatchObject({ total: 25, noMore: false });
    await elapse(1000);
    await step(feed.state.loadMore);
  }
  expect(feed.state).toMatchObject({ list: articles, total: 25, noMore: true });
  expect(queries()).toEqual(expected);
});

test('the list starts over when its input changes', async () => {
  const feed = await showHook(useByPage, 'tea');
  await step(feed.state.loadMore);
  expect(feed.state.list).toHaveLength(20);
  await feed.change('coffee');
  expect(feed.state.list).toHaveLength(10);
  expect(queries().slice(2)).toEqual(['topic=coffee&page=1&pageSize=10']);
});

test('a scroll box loads more within its threshold, until the end', async () => {
  const scroll = mockScrolling();
  await show(<ScrollBox />);
  const box = screen.getByRole('feed');
  await scroll(box, 251);
  expect(queries()).toEqual(['page=1']);
  await scroll(box, 250);
  expect(box.querySelectorAll('article')).toHaveLength(20);
  await scroll(box, 0);
  await scroll(box, 0);
  expect(text()).toContain('That is all 25');
  expect(queries()).toEqual(['page=1', 'page=2', 'page=3']);
});
