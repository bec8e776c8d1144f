// Show what is cached, refresh it, and render only for a change; every verb under one path.
import type { HttpMethod, Interceptor } from '@roundtrip/core';
import { RequestProvider, useFetch, useRequest } from '@roundtrip/react';
import type { ReactNode } from 'react';

interface Product {
  id: number;
  name: string;
}

/** What the server remembers of a person. It changes the reply, but is no part of the URL. */
interface Preferences {
  hidden: string[];
}

interface ShopProps {
  sign: (url: string) => Promise<string>;
  decrypt: (data: unknown) => Promise<unknown>;
  children: ReactNode;
}

/** Defaults for all beneath it, with an async step before each request and one after each reply. */
export function Shop({ sign, decrypt, children }: ShopProps): ReactNode {
  const signRequest: Interceptor = async (request, next) =>
    next({ ...request, headers: { ...request.headers, 'x-signature': await sign(request.url) } });
  const decryptReply: Interceptor = async (request, next) => {
    const reply = await next(request);
    return { ...reply, data: await decrypt(reply.data) };
  };
  return (
    <RequestProvider
      headers={{ 'x-shop': 'oslo' }}
      defaults={{ baseUrl: 'https://api.test', staleTime: 0, interceptors: [signRequest, decryptReply] }}
    >
      {children}
    </RequestProvider>
  );
}

/** `deps` count by content. Only `data` is read, so a refresh that brings the same products renders nothing. */
export function Products({ preferences }: { preferences: Preferences }): ReactNode {
  const { data } = useFetch<Product[]>({ url: '/products', deps: [preferences] });
  return data?.map(({ id, name }) => <p key={id}>{name}</p>);
}

/** Tells a first load from a refresh. It shares its request with `Products`. */
export function Activity({ preferences }: { preferences: Preferences }): ReactNode {
  const { status, fetching } = useFetch({ url: '/products', deps: [preferences] });
  return <output>{status === 'LOADING' ? 'Loading' : fetching && 'Refreshing'}</output>;
}

interface Call {
  method: HttpMethod;
  id?: number;
  body?: Partial<Product>;
}

/** One hook, and so one state, for all the verbs. */
export function Editor({ id, name }: Product): ReactNode {
  const { data, fetch } = useRequest<Product | undefined, Call>({
    request: ({ method, id, body }) => ({ method, url: id === undefined ? '/products' : `/products/${id}`, body }),
  });
  const calls: Record<string, Call> = {
    Open: { method: 'GET', id },
    Copy: { method: 'POST', body: { name } },
    Replace: { method: 'PUT', id, body: { id, name } },
    Rename: { method: 'PATCH', id, body: { name } },
    Delete: { method: 'DELETE', id },
  };
  return (
    <>
      <output>{data?.name}</output>
      {Object.entries(calls).map(([label, call]) => (
        <button type="button" key={label} onClick={() => fetch(call)}>
          {label}
        </button>
      ))}
    </>
  );
}
