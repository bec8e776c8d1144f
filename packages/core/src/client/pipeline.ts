import { isStream } from '../http/body';
import { type Attempt, DEFAULT_TIMEOUT, withDeadline } from '../http/deadline';
import { aborted, failure, toRequestError } from '../http/error';
import { presentHeaders } from '../http/headers';
import { compose, type Send } from '../http/interceptors';
import type { HeadersInput, Reply } from '../http/request';
import { isIdempotent, isTransient, retryDelay } from '../http/retry';
import { validate } from '../http/schema';
import { sendOnce, type WireOptions } from '../http/wire';
import type { Abortable } from '../platform/cancellation';
import { pause } from '../platform/timers';
import type { Call } from './call';
import { emitForCall } from './events';
import { lineageOf, setting, trusts } from './view';

/** Takes a call through its delay, retries, headers and interceptors to the wire, and checks what comes back. */
export async function runPipeline(call: Call, turn: Promise<unknown> | undefined): Promise<Reply> {
  const { target } = call;
  const { schema, fetcher, url } = target.request;
  if (target.error) throw target.error;
  if (!fetcher && url == null) throw failure(target, 'usage', 'it has only a cacheKey: give it a url or a fetcher');
  const delay = setting(target, 'delay');
  if (turn) await turn;
  if (delay) await pause(delay, call);
  const reply = await withRetries(call);
  // A DELETE that was found done already has no data to check.
  const checked =
    schema && reply.statusCode !== 404 ? { ...reply, data: await validate(target, schema, reply) } : reply;
  target.vet?.(checked);
  return checked;
}

async function withRetries(call: Call): Promise<Reply> {
  const { target } = call;
  const { request, method } = target;
  for (let attempt = 1; ; attempt++) {
    try {
      checkWanted(call);
      return await (request.fetcher ? callFetcher(call) : sendThroughInterceptors(call));
    } catch (thrown) {
      const error = toRequestError(target, thrown);
      // The attempt whose answer was lost did the deleting.
      if (attempt > 1 && method === 'DELETE' && error.statusCode === 404) {
        return { data: undefined, statusCode: 404, headers: error.headers ?? {} };
      }
      const repeatable = (request.idempotent ?? isIdempotent(method)) && !isStream(request.body);
      const wait = request.fetcher
        ? retryDelay(request.retry ?? 0, error, attempt, () => true)
        : retryDelay(repeatable && (setting(target, 'retry') ?? {}), error, attempt, isTransient);
      if (wait === undefined) throw error;
      checkWanted(call);
      emitForCall(call, 'retry', { ok: false, error });
      await pause(wait, call);
    }
  }
}

function checkWanted(call: Call): void {
  if (call.aborted || !call.inScope) throw aborted(call.target);
}

/** Runs the part of an attempt that leaves this process, noting on the call what may have come of it. */
async function goOut(call: Call, send: () => Promise<Reply>): Promise<Reply> {
  checkWanted(call);
  const { mayHaveWritten } = call;
  call.onWire = call.mayHaveWritten = true;
  try {
    return await send();
  } catch (error) {
    const { kind, statusCode } = toRequestError(call.target, error);
    // A gateway that answers 502 or 504 cannot tell what the server behind it did.
    const refused = kind === 'http' ? statusCode !== 502 && statusCode !== 504 : kind === 'usage' || kind === 'thrown';
    if (refused) call.mayHaveWritten = mayHaveWritten;
    throw error;
  } finally {
    call.onWire = false;
  }
}

const NO_HEADERS: Record<string, string> = /* @__PURE__ */ Object.freeze({});

function callFetcher(call: Call): Promise<Reply> {
  const { target } = call;
  const fetch = async (attempt: Attempt): Promise<Reply> => {
    const data = await target.request.fetcher?.({
      get signal(): AbortSignal {
        return attempt.signal;
      },
    });
    return { data, statusCode: 0, headers: NO_HEADERS };
  };
  return goOut(call, () => withDeadline(target, call, setting(target, 'timeout') ?? DEFAULT_TIMEOUT, fetch));
}

async function sendThroughInterceptors(call: Call): Promise<Reply> {
  const { target, onProgress, onUploadProgress } = call;
  const { view, request, method, url } = target;
  const views = lineageOf(view);
  const withAuth = request.auth !== false;

  const headers: (HeadersInput | undefined)[] = [];
  const init: RequestInit = call.revalidate ? { cache: 'no-cache' } : {};
  const meta = {};
  for (const at of views) {
    const given = at.options.headers;
    if (given && trusts(at, at.base, url)) headers.push(typeof given === 'function' ? await given() : given);
    Object.assign(init, at.options.init);
    Object.assign(meta, at.options.meta);
  }
  if (!withAuth) headers.push({ authorization: undefined });
  Object.assign(init, request.init);
  Object.assign(meta, request.meta);
  if (init.headers) throw failure(target, 'usage', 'init has headers: move them to the option headers');

  const options: WireOptions = {
    responseType: request.responseType,
    timeout: setting(target, 'timeout'),
    transport: setting(target, 'transport'),
    maxResponseBytes: setting(target, 'maxResponseBytes'),
    onProgress,
    onUploadProgress,
  };
  const wire: Send = (outgoing) => goOut(call, () => sendOnce(target.path, outgoing, options));
  const send = views.reduceRight(
    (next, at) => compose(at.options.interceptors, (to) => withAuth && trusts(at, at.base, to), next),
    compose(request.interceptors, (to) => withAuth && trusts(view, target.base, to), wire),
  );
  const reply: Partial<Reply> | undefined = await send({
    method,
    url,
    headers: presentHeaders(...headers, call.headers, request.headers),
    body: request.body,
    // The wire only follows the signal, which the call itself is good for; an interceptor gets a real one.
    signal: send === wire ? (call as Abortable as AbortSignal) : call.signal,
    init,
    meta,
    trusted: false,
    ...(options.transport && { '~transport': options.transport }),
  });
  if (typeof reply !== 'object' || !reply)
    throw failure(target, 'usage', 'an interceptor returned no reply: return next(request)');
  return send === wire ? (reply as Reply) : { data: undefined, statusCode: 200, headers: {}, ...reply };
}
