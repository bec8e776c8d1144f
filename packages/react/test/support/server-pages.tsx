import { PassThrough } from 'node:stream';
import { createClient } from '@roundtrip/core';
import { RequestProvider } from '@roundtrip/react';
import { renderWithData } from '@roundtrip/react/server';
import { StrictMode } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';

/** The base that only the server knows. Nothing is ever sent there. */
export const INTERNAL = 'http://api.internal';

/** A client whose API is a table from path to data, Response or function. `sent` lists the paths asked for. */
export function tableClient(routes, options?) {
  const sent: string[] = [];
  const transport = async (url, init) => {
    const path = url.replace(/^.*?\/\/[^/]*/, '');
    sent.push(path);
    const route = typeof routes === 'function' ? routes : routes[path];
    const answer = typeof route === 'function' ? await route(path, init) : route;
    return answer instanceof Response
      ? answer
      : Response.json(answer ?? null, { status: answer === undefined ? 404 : 200 });
  };
  return { client: createClient({ baseUrl: INTERNAL, retry: false, transport, ...options }), sent };
}

/** `page` under a provider, in StrictMode. */
export const provided = (client, page) => (
  <StrictMode>
    <RequestProvider client={client}>{page}</RequestProvider>
  </StrictMode>
);

/** Renders `page` with its data. */
export const serve = (client, page, options?) =>
  renderWithData({ client, render: () => renderToString(provided(client, page)), ...options });

/** Starts to stream `page`. `html` is what has been written so far, and `done` resolves with all of it. */
export function streamPage(client, page, options?) {
  const sink = new PassThrough({ encoding: 'utf8' });
  const result = { html: '', errors: [], done: undefined };
  sink.on('data', (chunk) => {
    result.html += chunk;
  });
  result.done = new Promise((resolve, reject) => {
    sink.on('end', () => resolve(result.html));
    const stream = renderToPipeableStream(provided(client, page), {
      [options?.whole ? 'onAllReady' : 'onShellReady']: () => stream.pipe(sink),
      onShellError: reject,
      onError: (error) => void result.errors.push(error),
    });
  });
  return result;
}

/** The text of some markup, without its scripts. */
export const textOf = (html) => html.replace(/<script.*?<\/script>/gs, '').replace(/<[^>]*>/g, '');
