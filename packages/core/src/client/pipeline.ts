import { isStream } from '../http/body';
import { type Attempt, DEFAULT_TIMEOUT, withDeadline } from '../http/deadline';
import { aborted, toRequestError } from '../http/error';
import type { Send } from '../http/interceptors';
import type { HeadersInput, Reply } from '../http/request';
import { isIdempotent, isTransient, retryDelay } from '../http/retry';
import { validate } from '../http/schema';
import { sendOnce, type WireOptions } from '../http/wire';
import { pause } from '../platform/timers';
import type { Call } from './call';
import { emitForCall } from './events';
import { inheritedHeaders, intercept, outgoingOf } from './outgoing';
import { refuse, type Target } from './target';
import { setting } from './view';

/** Takes a call through its delay, retries, headers and interceptors to the wire, and checks what comes back. */
export function runPipeline(call: Call, turn: Promise<unknown> | undefined): Promise<Reply> {
  const { target } = call;
  const { schema, fetcher, url } = target.request;
  if (!fetcher && url == null) refuse(target, 'it has only a cacheKey: give it a url or a fetcher');
  if (target.error) return Promise.reject(target.error);
  const delay = setting(target, 'delay');
  const answer = turn || delay ? waitToStart(call, turn, delay).then(() => withRetries(call)) : withRetries(call);
  return schema || target.vet ? answer.then((reply) => checkReply(target, reply)) : answer;
}

async function waitToStart(call: Call, turn: Promise<unknown> | undefined, delay: number | undefined): Promise<void> {
  await turn;
  if (delay) await pause(delay, call);
}

async function checkReply(target: Target, reply: Reply): Promise<Reply> {
  const { schema } = target.request;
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
      if (request.fetcher) return await callFetcher(call);
      return await sendOverHttp(call, setting(target, 'headers') ? await inheritedHeaders(target) : []);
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
function goOut(call: Call, send: () => Promise<Reply>): Promise<Reply> {
  checkWanted(call);
  const { mayHaveWritten } = call;
  call.onWire = call.mayHaveWritten = true;
  const sent = send();
  sent.then(
    () => {
      call.onWire = false;
    },
    (error) => {
      const { kind, statusCode } = toRequestError(call.target, error);
      // A gateway that answers 502 or 504 cannot tell what the server behind it did.
      const refused =
        kind === 'http' ? statusCode !== 502 && statusCode !== 504 : kind === 'usage' || kind === 'thrown';
      if (refused) call.mayHaveWritten = mayHaveWritten;
      call.onWire = false;
    },
  );
  return sent;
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

function sendOverHttp(call: Call, inherited: (HeadersInput | undefined)[]): Promise<Reply> {
  const { target, onProgress, onUploadProgress } = call;
  const options: WireOptions = {
    responseType: target.request.responseType,
    timeout: setting(target, 'timeout'),
    transport: setting(target, 'transport'),
    maxResponseBytes: setting(target, 'maxResponseBytes'),
    onProgress,
    onUploadProgress,
  };
  const wire: Send = (outgoing) => goOut(call, () => sendOnce(target.path, outgoing, options));
  const outgoing = outgoingOf(call, inherited);
  return setting(target, 'interceptors') ? intercept(call, outgoing, async (request) => wire(request)) : wire(outgoing);
}
