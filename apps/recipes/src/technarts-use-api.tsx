// Calls that never throw, a guard on the reply, and files both ways. Render them under a provider with `client`.
import { createClient, filenameOf, type RequestParams, saveFile } from '@roundtrip/core';
import { useRequest } from '@roundtrip/react';
import type { ReactNode } from 'react';
import { z } from 'zod';

/** The app's client. */
export const client = createClient({ baseUrl: 'https://api.test', retry: false });

const Balance = z.object({ amount: z.number() });

/** Says what happened, with no `try`. `overrides` hold for this call alone. */
export async function describeBalance(overrides?: Pick<RequestParams, 'headers' | 'query'>): Promise<string> {
  const result = await client.request({ url: '/balance', schema: Balance, ...overrides });
  if (result.ok) return `You have ${result.data.amount}`;
  switch (result.error.kind) {
    case 'http':
      return `The server said ${result.error.statusCode}`;
    case 'network':
    case 'timeout':
      return 'The server did not answer';
    case 'validation':
      return 'The answer made no sense';
    default:
      return result.error.message;
  }
}

/** Uploads a file as a form, and reports when each call starts and ends, however it ends. */
export function Upload({ report }: { report: (event: string) => void }): ReactNode {
  const { fetch } = useRequest({
    request(file: File) {
      const body = new FormData();
      body.set('receipt', file);
      return { method: 'POST', url: '/receipts', body };
    },
    onStart: (file) => report(`start ${file.name}`),
    onSettled: (_outcome, { input, statusCode }) => report(`end ${input.name} ${statusCode}`),
  });
  return (
    <input type="file" aria-label="Receipt" onChange={({ target }) => target.files?.[0] && fetch(target.files[0])} />
  );
}

/** Saves a download under the server's name for it. What `fetch` is given overrides the options for one call. */
export function Download(): ReactNode {
  const { fetch } = useRequest<Blob>({
    url: '/statement',
    query: { format: 'pdf', year: 2026 },
    responseType: 'blob',
    onSuccess: (blob, { headers }) => saveFile(blob, filenameOf(headers)),
  });
  return (
    <>
      <button type="button" onClick={() => fetch()}>
        Download
      </button>
      <button type="button" onClick={() => fetch({ query: { format: 'csv' } })}>
        Download as CSV
      </button>
    </>
  );
}
