// The conventions of umi-request and Ant Design Pro: an envelope, one place that shows errors, and middleware.
import { type Client, createClient, envelope, type Interceptor, showErrors } from '@roundtrip/core';
import { useFetch } from '@roundtrip/react';
import type { ReactNode } from 'react';

/** In an antd app, `App.useApp()` has the first two, and the router the third. */
interface Screen {
  message: Record<'warning' | 'error', (text: string) => unknown>;
  notification: { open: (notice: { title: string; description: string }) => void };
  navigate: (to: string) => void;
}

function showOn({ message, notification, navigate }: Screen): ReturnType<typeof showErrors> {
  return showErrors({
    warn: (text) => message.warning(text),
    error: (text) => message.error(text),
    notify: (text, { info }) => notification.open({ title: `Error ${info?.errorCode}`, description: text }),
    redirect: (_text, { info }) => navigate(`/exception?${new URLSearchParams({ code: `${info?.errorCode}` })}`),
  });
}

/** Middleware is an interceptor: it runs on the way in, and again on the way out. */
export function trace(name: string, log: (line: string) => void): Interceptor {
  return async (request, next) => {
    log(`${name} in`);
    try {
      return await next(request);
    } finally {
      log(`${name} out`);
    }
  };
}

/** For a server that answers `{ success, data, errorCode, errorMessage, showType }`. */
export function createProClient(screen: Screen, middleware: Interceptor[] = []): Client {
  return createClient({
    baseUrl: 'https://api.test',
    timeout: 5000,
    interceptors: [...middleware, envelope()],
    onError: showOn(screen),
  });
}

/** For one that answers `{ code, msg, result }`. A reply that declares `charset=gbk` needs no option. */
export function createLegacyClient(screen: Screen): Client {
  const adapted = envelope({
    adaptor: ({ code, msg, result }) => ({ success: code === 0, errorCode: code, errorMessage: msg, data: result }),
  });
  return createClient({ baseUrl: 'https://api.test/legacy', interceptors: [adapted], onError: showOn(screen) });
}

/** Reads GBK from a server that does not declare it. */
export async function readGbk(client: Client, url: string): Promise<string> {
  return new TextDecoder('gbk').decode(await client.get<ArrayBuffer>(url, { responseType: 'arraybuffer' }));
}

/** Sees only the data. With `silent`, the client shows nothing and the component shows the failure itself. */
export function CurrentUser({ silent }: { silent?: boolean }): ReactNode {
  const { data, error } = useFetch<{ name: string }>({ url: '/currentUser', silent });
  return <p>{silent && error ? error.info?.errorMessage : data?.name}</p>;
}
