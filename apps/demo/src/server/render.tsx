import { PassThrough, Readable } from 'node:stream';
import type { Client } from '@roundtrip/core';
import { renderWithData } from '@roundtrip/react/server';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { HydratedApp } from '../hydrated-app';
import { documentEnd, documentStart, entryScript } from './document';

/** A whole page, with the data that its hooks asked for. */
export async function renderPage(client: Client, path: string): Promise<string> {
  const { html, script } = await renderWithData({
    client,
    render: () => renderToString(<HydratedApp client={client} path={path} />),
  });
  return documentStart(path) + html + documentEnd(script + entryScript('hydrate'));
}

/** A page in pieces: the frame first, then each Suspense boundary. `nonce` is for React's own inline scripts. */
export function streamPage(client: Client, path: string, nonce: string | undefined): ReadableStream {
  const markup = new PassThrough();
  const { pipe } = renderToPipeableStream(<HydratedApp client={client} path={path} />, {
    nonce,
    bootstrapModules: ['/assets/hydrate.js'],
    onShellReady: () => pipe(markup),
    onShellError: (error) => markup.destroy(error as Error),
    // React leaves a boundary that failed to the browser, which tries it again and shows what went wrong.
    onError: () => {},
  });

  async function* pieces(): AsyncGenerator<Uint8Array> {
    yield Buffer.from(documentStart(path));
    yield* markup;
    yield Buffer.from(documentEnd());
  }
  return Readable.toWeb(Readable.from(pieces())) as ReadableStream;
}
