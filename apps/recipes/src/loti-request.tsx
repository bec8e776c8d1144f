// Declarative requests, as hooks and as render props, with no client to make.
import type { FetchState, RequestState } from '@roundtrip/core';
import {
  Fetch,
  Request,
  RequestProvider,
  removeCachedRequests,
  resetCache,
  useFetch,
  useRequest,
} from '@roundtrip/react';
import type { ReactNode } from 'react';

interface Post {
  title: string;
}

/** Gives every request beneath it a header, and answers from the cache whenever it can. */
export function Blog({ token, children }: { token: string; children: ReactNode }): ReactNode {
  return (
    <RequestProvider
      headers={{ authorization: token }}
      defaults={{ baseUrl: 'https://api.test', fetchPolicy: 'cache-first', loaderDelay: 200 }}
    >
      {children}
    </RequestProvider>
  );
}

/** A read as a hook. Unmounting it, or setting `closed`, aborts the request. */
export function PostByHook({ id, closed }: { id: number; closed?: boolean }): ReactNode {
  return showPost(useFetch<Post>({ url: '/posts/:id', params: { id }, preventRequest: closed }));
}

/** The same read as a render prop. */
export function PostByProp({ id, closed }: { id: number; closed?: boolean }): ReactNode {
  return (
    <Fetch<Post> url="/posts/:id" params={{ id }} preventRequest={closed}>
      {showPost}
    </Fetch>
  );
}

function showPost({ status, data, error, withLoader }: FetchState<Post>): ReactNode {
  switch (status) {
    case 'NOT_SEND':
      return <p>Closed</p>;
    case 'LOADING':
      return withLoader && <p>Loading…</p>;
    case 'FAILED':
      return <p role="alert">{error.message}</p>;
    case 'SUCCESS':
      return <h1>{data.title}</h1>;
  }
}

/** A form as a hook. The write goes on, and `onSaved` runs, even if the form has gone. */
export function FormByHook({ onSaved }: { onSaved: (post: Post) => void }): ReactNode {
  return showForm(useRequest<Post>({ method: 'POST', url: '/posts', onSuccess: onSaved }));
}

/** The same form as a render prop. */
export function FormByProp({ onSaved }: { onSaved: (post: Post) => void }): ReactNode {
  return (
    <Request<Post> method="POST" url="/posts" onSuccess={onSaved}>
      {showForm}
    </Request>
  );
}

function showForm({ status, error, fetch }: RequestState<Post>): ReactNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        fetch({ body: Object.fromEntries(new FormData(event.currentTarget)) });
      }}
    >
      <input name="title" aria-label="Title" />
      <button type="submit" disabled={status === 'LOADING'}>
        Publish
      </button>
      {status === 'FAILED' && <p role="alert">{error.message}</p>}
    </form>
  );
}

/** A download with its progress in bytes. */
export function Archive(): ReactNode {
  const { data, progress } = useFetch<Blob>({ url: '/archive', responseType: 'blob', withProgress: true });
  return data ? <p>{data.size} bytes</p> : <progress value={progress?.loaded} max={progress?.total} />;
}

/** Drops cached replies by a part of their URL, by a RegExp, or all at once. */
export function CacheButtons(): ReactNode {
  return (
    <>
      <button type="button" onClick={() => removeCachedRequests('posts/')}>
        Forget the posts
      </button>
      <button type="button" onClick={() => removeCachedRequests(/\/posts\/1$/)}>
        Forget the first post
      </button>
      <button type="button" onClick={resetCache}>
        Forget everything
      </button>
    </>
  );
}
