// The everyday uses of ahooks' useRequest, useAntdTable and useInfiniteScroll. Render them under a provider with `client`.
import { createClient, type FetchState, type ReadRequest, type RequestState } from '@roundtrip/core';
import { useClient, useFetch, useLoadMore, usePagination, useRequest } from '@roundtrip/react';
import { Table, type TableColumnsType } from 'antd';
import type { ReactNode } from 'react';

interface User {
  id: number;
  name: string;
  team: string;
}

/** The app's client. */
export const client = createClient({ baseUrl: 'https://api.test' });

/** A request is a URL, an object, or any async function with a key. */
export function Summary({ countDrafts }: { countDrafts: () => Promise<number> }): ReactNode {
  const me = useFetch<User>('/me');
  const team = useFetch<User[]>({ url: '/users', query: { team: me.data?.team }, preventRequest: !me.data });
  const drafts = useFetch({ cacheKey: 'drafts', fetcher: countDrafts, placeholderData: 0 });
  return <p>{`${me.data?.name ?? '…'}, ${team.data?.length ?? '…'} in the team, ${drafts.data} drafts`}</p>;
}

/** Runs by hand: `fetch(id)`, then `refetch()`, `cancel()` or `reset()`. */
export function useLookup(): RequestState<User, number> {
  return useRequest({ request: (id: number) => ({ url: '/users/:id', params: { id } }) });
}

const userRequest = (id: number): ReadRequest<User> => ({ url: '/users/:id', params: { id }, staleTime: 10_000 });

/** Fresh for 10 s, and after that refreshed on focus. `setData` changes it with no request. */
export function Profile({ id }: { id: number }): ReactNode {
  const { data, withLoader, setData } = useFetch({ ...userRequest(id), loaderDelay: 300, refetchOnFocus: true });
  if (!data) return withLoader && <p>Loading…</p>;
  return (
    <input aria-label="Name" value={data.name} onChange={({ target }) => setData({ ...data, name: target.value })} />
  );
}

/** Preloads a profile while the pointer is on its link. */
export function ProfileLink({ id }: { id: number }): ReactNode {
  const { prefetch } = useClient();
  return (
    <a href={`/users/${id}`} onMouseEnter={() => prefetch(userRequest(id))}>
      Profile
    </a>
  );
}

/** Polls every 5 s while the page is visible. */
export function useUnread(): FetchState<{ count: number }> {
  return useFetch({ url: '/unread', pollingInterval: 5000 });
}

/** Asks once the typing has paused for 300 ms. */
export function useSearch(text: string): FetchState<User[]> {
  return useFetch({ url: '/users', query: { text }, debounce: 300 });
}

/** Saves at most once a second, and always the last text. */
export function useAutosave(): RequestState<unknown, string> {
  return useRequest({ request: (text: string) => ({ method: 'PUT', url: '/draft', body: { text } }), throttle: 1000 });
}

/** One hook, with a state for each row's button. */
export function Invitations({ users }: { users: User[] }): ReactNode {
  const { fetch, fetches } = useRequest({
    request: (id: number) => ({ method: 'POST', url: '/users/:id/invitation', params: { id } }),
    fetchKey: (id) => id,
  });
  return users.map(({ id, name }) => (
    <button type="button" key={id} disabled={fetches[id]?.fetching} onClick={() => fetch(id)}>
      {fetches[id]?.status === 'SUCCESS' ? `Invited ${name}` : `Invite ${name}`}
    </button>
  ));
}

const columns: TableColumnsType<User> = [
  { title: 'Name', dataIndex: 'name', sorter: true },
  { title: 'Team', dataIndex: 'team', filters: ['Design', 'Sales'].map((team) => ({ text: team, value: team })) },
];

/** An antd Table that the server pages, sorts and filters. */
export function UserTable(): ReactNode {
  const { tableProps } = usePagination<User>({
    defaultPageSize: 2,
    request: ({ page, pageSize, sorter, filters }) => ({
      url: '/users',
      query: { page, pageSize, sort: sorter?.field, order: sorter?.order, team: filters.team },
    }),
  });
  return <Table rowKey="id" columns={columns} {...tableProps} />;
}

/** Older messages load on top as the person scrolls up. Each shows once, and all are back on return. */
export function Chat(): ReactNode {
  const { list, noMore, sentinelRef } = useLoadMore<{ id: number; text: string }>({
    request: ({ cursor }) => ({ url: '/messages', query: { before: cursor } }),
    direction: 'prepend',
    itemKey: 'id',
    staleTime: 60_000,
  });
  return (
    <div role="log" style={{ height: 400, overflowY: 'auto' }}>
      {!noMore && <div ref={sentinelRef} />}
      {list.map(({ id, text }) => (
        <p key={id}>{text}</p>
      ))}
    </div>
  );
}
