// One list that loads more, adds and removes, and is never fetched again for a write.
import { createClient, type LoadMoreState } from '@roundtrip/core';
import { useLoadMore, useRequest } from '@roundtrip/react';
import type { ReactNode } from 'react';

interface Note {
  id: number;
  text: string;
}

interface NotePage {
  list: Note[];
  next: string | null;
}

/** The app's client, for its provider. Its writes refresh nothing, because `update` keeps the cache right. */
export const client = createClient({ baseUrl: 'https://api.test', autoInvalidate: false });

function useNotes(): LoadMoreState<Note> {
  return useLoadMore<Note>({ request: ({ cursor }) => ({ url: '/notes', query: { after: cursor } }) });
}

/** The rows, each with a button that removes it. */
export function Notes(): ReactNode {
  const { list, noMore, loadMore } = useNotes();
  const remove = useRequest({
    request: (id: number) => ({ method: 'DELETE', url: '/notes/:id', params: { id } }),
    update: (cache, { input }) =>
      cache.updateAll<NotePage>('/notes', (page) => ({ ...page, list: page.list.filter(({ id }) => id !== input) })),
  });
  return (
    <>
      {list.map(({ id, text }) => (
        <p key={id}>
          {text}
          <button type="button" aria-label={`Remove ${text}`} onClick={() => remove.fetch(id)} />
        </p>
      ))}
      <button type="button" disabled={noMore} onClick={loadMore}>
        More
      </button>
    </>
  );
}

/** Puts the note that the server made at the top of the first page. */
export function AddNote({ text }: { text: string }): ReactNode {
  const add = useRequest<Note>({
    method: 'POST',
    url: '/notes',
    update: (cache, { data }) =>
      cache.updateAll<NotePage>('/notes', (notes, { page }) =>
        page === 1 ? { ...notes, list: [data, ...notes.list] } : notes,
      ),
  });
  return (
    <button type="button" onClick={() => add.fetch({ body: { text } })}>
      Add
    </button>
  );
}

/** Another reader of the same store. */
export function NoteCount(): ReactNode {
  return <output>{useNotes().list.length} loaded</output>;
}
