import { onAbort } from '../platform/cancellation';
import { isStream } from './body';
import type { Progress, Transport } from './request';

/** Who is told how far a request has come. */
export interface ProgressListeners {
  onProgress?: (progress: Progress) => void;
  onUploadProgress?: (progress: Progress) => void;
}

const forward =
  (listener: ProgressListeners['onProgress']) =>
  ({ loaded, total }: ProgressEvent): void =>
    listener?.({ loaded, total: total && total >= loaded ? total : undefined });

/** Whether `uploadTransport` can send this. XMLHttpRequest can neither send a stream nor keep cookies from its own origin. */
export function canWatchUpload({ body, credentials }: RequestInit): boolean {
  return !!body && !isStream(body) && credentials !== 'omit' && typeof XMLHttpRequest !== 'undefined';
}

/** A transport over XMLHttpRequest, the only way for a browser to see upload progress over HTTP/1.1. */
export function uploadTransport({ onProgress, onUploadProgress }: ProgressListeners): Transport {
  return (url, { method, headers, body, signal, credentials }) =>
    new Promise((resolve, reject) => {
      const xhr = new XMLHttpRequest();
      xhr.open(method as string, url);
      xhr.responseType = 'blob';
      xhr.withCredentials = credentials === 'include';
      for (const [name, value] of Object.entries(headers as object)) xhr.setRequestHeader(name, value);
      xhr.upload.addEventListener('progress', forward(onUploadProgress));
      xhr.onprogress = forward(onProgress);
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
