import { fireEvent, screen } from '@testing-library/react';
import { HttpResponse } from 'msw';
import { beforeEach, expect, test } from 'vitest';
import { AddNote, client, NoteCount, Notes } from '../src/one-resource';
import { failure, mockApi } from './support/api';
import { button, elapse, press, step, testPage } from './support/page';

const api = mockApi();
const { show } = testPage(client);
const notes = (letters: string) => [...letters].map((text) => ({ id: text.charCodeAt(0), text }));
const shown = () => [...document.querySelectorAll('p, output')].map((each) => each.textContent).join(' ');
const remove = (text: string) => step(() => fireEvent.click(screen.getByLabelText(`Remove ${text}`)));

beforeEach(async () => {
  api.on('GET /notes', ({ query }) =>
    query.has('after') ? { list: notes('cd'), next: null } : { list: notes('ab'), next: 'b' },
  );
  api.on('POST /notes', async ({ request }) => ({ id: 1, text: (await request.json()).text.toUpperCase() }));
  api.on('DELETE /notes/:id', () => new HttpResponse(null, { status: 204 }));
  await show([<Notes key="notes" />, <AddNote key="add" text="new" />, <NoteCount key="count" />]);
});

test('list, add, load more and remove change one store from their replies, with no refetch', async () => {
  expect(shown()).toBe('a b 2 loaded');
  await press('Add');
  expect(shown()).toBe('NEW a b 3 loaded');
  await press('More');
  expect([shown(), button('More').disabled]).toEqual(['NEW a b c d 5 loaded', true]);
  await remove('c');
  await remove('NEW');
  await elapse(60_000);
  expect(shown()).toBe('a b d 3 loaded');
  expect(api.sent()).toEqual([
    'GET /notes',
    'POST /notes',
    'GET /notes?after=b',
    'DELETE /notes/99',
    'DELETE /notes/1',
  ]);
});

test('the list goes on after every loaded row was removed', async () => {
  await remove('a');
  await remove('b');
  await press('More');
  expect(shown()).toBe('c d 2 loaded');
});

test('a refused write changes nothing', async () => {
  api.on('DELETE /notes/:id', () => failure(403));
  await remove('a');
  expect([shown(), api.sent()]).toEqual(['a b 2 loaded', ['GET /notes', 'DELETE /notes/97']]);
});
