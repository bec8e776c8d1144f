import { fireEvent, screen } from '@testing-library/react';
import { beforeEach, expect, test, vi } from 'vitest';
import {
  Chat,
  client,
  Invitations,
  Profile,
  ProfileLink,
  Summary,
  UserTable,
  useAutosave,
  useLookup,
  useSearch,
  useUnread,
} from '../src/ahooks';
import { mockApi } from './support/api';
import { button, elapse, press, step, testPage, text } from './support/page';
import { mockScrolling } from './support/scrolling';

const api = mockApi();
const { show, showHook } = testPage(client);
const users = [
  { id: 1, name: 'Cy', team: 'Design' },
  { id: 2, name: 'Ada', team: 'Sales' },
  { id: 3, name: 'Bo', team: 'Design' },
];
const nameField = () => screen.getByLabelText<HTMLInputElement>('Name');

function setVisibility(state: DocumentVisibilityState) {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(state);
  return step(() => document.dispatchEvent(new Event('visibilitychange')));
}

beforeEach(() => {
  api.on('GET /users', () => users);
  api.on('GET /users/:id', ({ params }) => users.find(({ id }) => `${id}` === params.id));
});

test('a URL, an object that waits until it is ready, and a function with initial data all load', async () => {
  api.on('GET /me', () => users[0]);
  api.hold();
  await show(<Summary countDrafts={() => new Promise((resolve) => setTimeout(resolve, 50, 4))} />);
  expect([text(), api.sent()]).toEqual(['…, … in the team, 0 drafts', ['GET /me']]);
  await step(api.release);
  await elapse(50);
  expect([text(), api.sent()]).toEqual(['Cy, 3 in the team, 4 drafts', ['GET /me', 'GET /users?team=Design']]);
});

test('a manual request runs, refreshes, resets and cancels', async () => {
  const lookup = await showHook(useLookup);
  expect(api.sent()).toEqual([]);
  await step(() => lookup.state.fetch(2));
  await step(lookup.state.refetch);
  expect([lookup.state.data, api.sent()]).toEqual([users[1], ['GET /users/2', 'GET /users/2']]);

  await step(lookup.state.reset);
  expect(lookup.state).toMatchObject({ status: 'NOT_SEND', data: undefined });

  api.hold();
  await step(() => lookup.state.fetch(3));
  expect(lookup.state.status).toBe('LOADING');
  await step(lookup.state.cancel);
  expect([lookup.state.status, api.last().signal.aborted]).toEqual(['NOT_SEND', true]);
});

test('the loader waits for its delay, and data is changed with no request', async () => {
  api.hold();
  await show(<Profile id={1} />);
  await elapse(299);
  expect(text()).toBe('');
  await elapse(1);
  expect(text()).toBe('Loading…');
  await step(api.release);
  await step(() => fireEvent.change(nameField(), { target: { value: 'Cyrus' } }));
  expect([nameField().value, api.sent()]).toEqual(['Cyrus', ['GET /users/1']]);
});

test('focus refreshes data, but only once it is stale', async () => {
  await show(<Profile id={1} />);
  await elapse(9000);
  await setVisibility('visible');
  expect(api.sent()).toHaveLength(1);
  await elapse(6000);
  await setVisibility('visible');
  expect(api.sent()).toHaveLength(2);
});

test('a preloaded profile shows with no further request', async () => {
  const replace = await show(<ProfileLink id={2} />);
  await step(() => fireEvent.mouseEnter(screen.getByText('Profile')));
  api.hold();
  await replace(<Profile id={2} />);
  expect([nameField().value, api.sent()]).toEqual(['Ada', ['GET /users/2']]);
});

test('polling pauses while the page is hidden', async () => {
  api.on('GET /unread', () => ({ count: api.sent().length }));
  const unread = await showHook(useUnread);
  await elapse(5000);
  expect(unread.state.data).toEqual({ count: 2 });
  await setVisibility('hidden');
  await elapse(60_000);
  expect(api.sent()).toHaveLength(2);
  await setVisibility('visible');
  expect(unread.state.data).toEqual({ count: 3 });
});

test('a debounced search skips what was typed in between', async () => {
  const search = await showHook(useSearch, 'a');
  for (const typed of ['ad', 'ada']) {
    await search.change(typed);
    await elapse(299);
  }
  expect(api.sent()).toEqual(['GET /users?text=a']);
  await elapse(1);
  expect(api.sent()).toEqual(['GET /users?text=a', 'GET /users?text=ada']);
});

test('a throttled save sends the first text at once, and the last a second later', async () => {
  const saved: unknown[] = [];
  api.on('PUT /draft', async ({ request }) => saved.push((await request.json()).text));
  const autosave = await showHook(useAutosave);
  for (const typed of ['H', 'He', 'Hey']) await step(() => autosave.state.fetch(typed));
  await elapse(999);
  expect(saved).toEqual(['H']);
  await elapse(1);
  expect(saved).toEqual(['H', 'Hey']);
});

test("each row's button has a state of its own", async () => {
  api.on('POST /users/:id/invitation', () => ({}));
  await show(<Invitations users={users} />);
  api.hold();
  await press('Invite Cy');
  await press('Invite Bo');
  expect(users.map(({ name }) => button(`Invite ${name}`).disabled)).toEqual([true, false, true]);
  await step(api.release);
  expect(text()).toBe('Invited CyInvite AdaInvited Bo');
});

test('an antd Table pages, sorts and filters on the server', async () => {
  api.on('GET /users', ({ query }) => {
    const rows = users.filter(({ team }) => !query.has('team') || query.getAll('team').includes(team));
    if (query.get('sort') === 'name' && query.get('order') === 'ascend')
      rows.sort((a, b) => a.name.localeCompare(b.name));
    const [page, size] = [Number(query.get('page')), Number(query.get('pageSize'))];
    return { list: rows.slice((page - 1) * size, page * size), total: rows.length };
  });
  const names = () => [...document.querySelectorAll('.ant-table-row td:first-child')].map((cell) => cell.textContent);
  const click = (selector: string) => step(() => fireEvent.click(document.querySelector(selector) as Element));

  await show(<UserTable />);
  expect(names()).toEqual(['Cy', 'Ada']);
  await press('Name');
  expect(names()).toEqual(['Ada', 'Bo']);
  await press('2');
  expect(names()).toEqual(['Cy']);

  await click('.ant-table-filter-trigger');
  await click('.ant-dropdown-menu-item');
  await press('OK');
  expect(names()).toEqual(['Bo', 'Cy']);
  expect(api.sent().slice(3)).toEqual(['GET /users?page=1&pageSize=2&sort=name&order=ascend&team=Design']);
});

test('scrolling up prepends older messages, each once, and they are back on return', async () => {
  const messages = (letters: string) => [...letters].map((letter) => ({ id: letter.charCodeAt(0), text: letter }));
  api.on('GET /messages', ({ query }) =>
    query.has('before') ? { list: messages('abc'), next: null } : { list: messages('cde'), next: 'c' },
  );
  const scroll = mockScrolling();
  const replace = await show(<Chat />);
  expect(text()).toBe('cde');
  await scroll(screen.getByRole('log'), 0);
  expect(text()).toBe('abcde');

  await replace(null);
  await elapse(30_000);
  await replace(<Chat />);
  expect([text(), api.sent()]).toEqual(['abcde', ['GET /messages', 'GET /messages?before=c']]);
});
