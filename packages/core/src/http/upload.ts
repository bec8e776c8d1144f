import { onAbort } from '../platform/timers';
import type { Progress, Transport } from './request';

/** A transport over XMLHttpRequest, the only way for a browser to see upload progress over HTTP/1.1. */
export function uploadTransport(onUploadProgress: (progress: Progress) => void): Transport {
  return (url, { method, headers, body, signal, credentials }) =>
    new Promise((resolve, reject) => {
      const xhr = new XMLHttpRequest();
      xhr.open(method as string, url);
      xhr.responseType = 'blob';
      xhr.withCredentials = credentials === 'include';
      for (const [name, value] of Object.entries(headers as object)) xhr.setRequestHeader(name, value);
      xhr.upload.addEventListener('progress', ({ loaded, total }) =>
        onUploadProgress({ loaded, total: total || undefined }),
      );
      xhr.onloadend = () => {
        try {
          const lines = [...xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm)];
          const pairs = lines.map((line) => line.slice(1) as [string, string]);
          // Status 0, which a failed or aborted request has, makes this throw.
          resolve(
            new Response(xhr.response?.size ? xhr.response : null, {
              status: xhr.status,
              statusText: xhr.statusText,
              headers: pairs,
            }),
          );
        } catch {
          reject(new TypeError('The upload failed'));
        }
      };
      xhr.send(body as XMLHttpRequestBodyInit);
      onAbort(signal as AbortSignal, () => xhr.abort());
    });
}
