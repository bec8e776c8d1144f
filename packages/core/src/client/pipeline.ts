import { isStream } from '../http/body';
import { DEFAULT_TIMEOUT, withDeadline } from '../http/deadline';
import { aborted, failure, toRequestError } from '../http/error';
import { presentHeaders } from '../http/headers';
import { compose, type OutgoingRequest, type Send } from '../http/interceptors';
import type { HeadersInput, Reply } from '../http/request';
import { isIdempotent, isTransient, retryDelay } from '../http/retry';
import { validate } from '../http/schema';
import { sendOnce } from '../http/wire';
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
  if (delay) await pause(delay, call.signal);
  const reply = await withRetries(call);
  return schema ? { ...reply, data: await validate(target, schema, reply) } : reply;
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
      await pause(wait, call.signal);
    }
  }
}

function checkWanted(call: Call): void {
  if (call.signal.aborted || !call.inScope) throw aborted(call.target);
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

function callFetcher(call: Call): Promise<Reply> {
  const { target } = call;
  const fetch = async (signal: AbortSignal): Promise<Reply> => ({
    data: await target.request.fetcher?.({ signal }),
    statusCode: 0,
    headers: {},
  });
  return goOut(call, () => withDeadline(target, call.signal, setting(target, 'timeout') ?? DEFAULT_TIMEOUT, fetch));
}

async function sendThroughInterceptors(call: Call): Promise<Reply> {
  const { target, onProgress, onUploadProgress } = call;
  const { view, request, method, url } = target;
  const views = lineageOf(view);
  const withAuth = request.auth !== false;

  const inherited: (HeadersInput | undefined)[] = [];
  for (const at of views) {
    const { headers } = at.options;
    if (headers && trusts(at, at.base, url)) inherited.push(typeof headers === 'function' ? await headers() : headers);
  }
  if (!withAuth) inherited.push({ authorization: undefined });

  const wire: Send = (outgoing) =>
    goOut(call, () =>
      sendOnce(target.path, outgoing, {
        responseType: request.responseType,
        timeout: setting(target, 'timeout'),
        transport: setting(target, 'transport'),
        maxResponseBytes: setting(target, 'maxResponseBytes'),
        onProgress,
        onUploadProgress,
      }),
    );
  const send = views.reduceRight(
    (next, at) => compose(at.options.interceptors, (to) => withAuth && trusts(at, at.base, to), next),
    compose(request.interceptors, (to) => withAuth && trusts(view, target.base, to), wire),
  );

  const given = [...views.map(({ options }) => options), request];
  const { headers: initHeaders, ...init }: RequestInit = Object.assign(
    call.revalidate ? { cache: 'no-cache' } : {},
    ...given.map((each) => each.init),
  );
  const outgoing: OutgoingRequest = {
    method,
    url,
    headers: presentHeaders(...inherited, call.headers, request.headers),
    body: request.body,
    signal: call.signal,
    init,
    meta: Object.assign({}, ...given.map((each) => each.meta)),
    trusted: false,
  };
  if (initHeaders) throw failure(target, 'usage', 'headers belong in headers, not in init');
  const reply: Partial<Reply> | undefined = await send(outgoing);
  if (typeof reply !== 'object' || !reply)
    throw failure(target, 'usage', 'an interceptor returned no reply: return next(request)');
  return { data: undefined, statusCode: 200, headers: {}, ...reply };
}
