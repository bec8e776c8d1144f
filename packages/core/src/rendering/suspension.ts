import { failure, RequestError } from '../http/error';
import { requestOf } from '../http/merge';
import { DEV } from '../platform/development';
import { digest } from '../platform/digest';
import { isServer } from '../platform/runtime';
import {
  type FetchOptions,
  type FetchState,
  hasData,
  identify,
  needsFetch,
  pendingSchema,
  type Read,
  type State,
  servesEverybody,
  setting,
  transition,
  type View,
} from '../seam';
import { applySnapshot } from './hydrate';
import { pendingReadsOf } from './pending-reads';
import { Redactor } from './redactor';
import { renderCacheOf, visibleTo } from './render-cache';
import { parseScript, scriptText, snapshotOf } from './snapshot';
import { dehydrateEntry, stateOf } from './snapshot-record';
import { SuspendedError } from './suspended-error';
import { noteRender } from './unstable-key';

type Options = FetchOptions | string;
type SuspendedRead = Read<FetchOptions>;
type Blocker = Promise<unknown> | SuspendedError;

/** The data of one read, to be written beside the markup that shows it. */
export interface Transfer {
  /** The same on the server and in the browser. */
  readonly name: string;
  /** A snapshot, safe inside a script element; `''` where the data travels another way, or cannot travel. */
  readonly text: string;
}

/** A read that a server render, or its hydration, can show. */
export interface Prepared {
  /** The options to watch it with. */
  readonly options: FetchOptions;
  readonly transfer: Transfer;
}

function readOf(view: View, options: Options): SuspendedRead {
  const read = identify(view, options);
  if (read.request.preventRequest) return read;
  if (read.error) throw read.error;
  if (read.request.responseType === 'response')
    throw failure(read, 'usage', "responseType 'response' is never cached, so it cannot suspend: use useFetch");
  if (DEV) noteRender(read);
  return read;
}

/**
 * Throws a promise for the reads in flight, or if there are none the first failure. It returns when there is neither.
 */
function suspendOn(view: View, blockers: readonly Blocker[]): void {
  const failures = blockers.filter((each) => each instanceof SuspendedError);
  const promises = blockers.filter((each) => each instanceof Promise);
  // Waiting for all of them first lets one "try again" cover every failure.
  if (promises.length) throw promises.length > 1 ? Promise.all(promises) : promises[0];
  for (const each of failures) pendingReadsOf(view.engine).noteThrow(each);
  if (failures[0]) throw failures[0].error;
}

/**
 * The state that a server render or its hydration shows for a read, with its snapshot text; or what it must wait for or
 * throw.
 */
function prepareRead(read: SuspendedRead, written: string | undefined): { state?: State; text: string } | Blocker {
  const { engine } = read.view;
  const renderCache = renderCacheOf(engine);
  if (read.request.preventRequest) return { text: '' };
  if (setting(read, 'ssr') === false) throw failure(read, 'usage', 'it has ssr: false, so the browser renders it');
  const collector = renderCache.collectorFor(read);

  const known = collector
    ? undefined
    : applySnapshot(engine, parseScript(written), { inRender: true, rendered: true }).get(read.key);
  const given = (known && visibleTo(read, known)) ?? renderCache.fromSnapshot(read);
  if (given && hasData(given)) return { state: given, text: written ?? '' };
  if (collector) {
    const state = collector.require(read);
    return state instanceof Promise ? state : { state, text: '' };
  }
  if (servesEverybody(engine))
    throw failure(
      read,
      'usage',
      'suspending on a server needs a client: give <RequestProvider> one for each page request',
    );

  const entry = engine.cache.get(read.key);
  const refused = read.request.schema && entry?.check instanceof RequestError;
  if (!entry || !hasData(entry.state) || needsFetch(read, entry) || pendingSchema(read, entry) || refused) {
    if (!entry && isServer()) renderCache.partOnly.add(read.key);
    return pendingReadsOf(engine).join(read, false);
  }
  const dehydrated = dehydrateEntry(entry, new Redactor(read.view));
  if (!dehydrated) return { state: transition(entry.state, { type: 'cancel' }), text: '' };
  return { state: stateOf(dehydrated.record), text: scriptText(snapshotOf(engine, [dehydrated.encoded])) };
}

/**
 * Readies reads for a server render or its hydration. It throws a promise while one is in flight, and the error of one
 * that has failed. `find` gives the text that the server wrote into the page under a name.
 */
export function prepareReads(
  view: View,
  requests: readonly Options[],
  find: (name: string) => string | undefined,
): Prepared[] {
  const blockers: Blocker[] = [];
  const prepared = requests.map((given): Prepared => {
    // A copy, because `ownStates` tells this reader from others of the same request by the identity of its options.
    const options = { ...requestOf(given) };
    const read = readOf(view, options);
    const name = digest(read.key);
    const outcome = prepareRead(read, find(name));
    if (!('text' in outcome)) blockers.push(outcome);
    else if (outcome.state) renderCacheOf(view.engine).ownStates.set(options, outcome.state);
    return { options, transfer: { name, text: 'text' in outcome ? outcome.text : '' } };
  });
  suspendOn(view, blockers);
  return prepared;
}

function hasOwnData(state: FetchState): boolean {
  // `updatedAt` is read only after a failure: a component renders again whenever a field that was read changes.
  return state.status === 'SUCCESS' ? !state.placeholder : state.status === 'FAILED' && state.updatedAt !== undefined;
}

/** One consumer of reads that cannot render without their data. */
export class Suspension {
  /** The keys that it has on screen. */
  #keys = new Set<string>();

  /**
   * Returns if each request's state has data. Else it starts what is missing, and throws a promise for that or the
   * error of a read that has failed. The function that it returns is to be called once the render is on screen.
   */
  demand(view: View, requests: readonly Options[], states: readonly FetchState[]): () => void {
    const { engine } = view;
    const pending = pendingReadsOf(engine);
    const reads = requests.map((options) => readOf(view, options));
    const blockers = reads.flatMap((read, at): Blocker[] => {
      const state = states[at] as FetchState;
      const entry = engine.cache.get(read.key);
      const mounted = this.#keys.has(read.key);
      if (read.request.preventRequest) return [];
      if (!hasOwnData(state)) return [pending.join(read, mounted)];
      // `select` threw, so fetching again would not help.
      if (state.status === 'FAILED' && state.data === undefined && state.error !== entry?.state.error)
        throw state.error;
      // Not on a server: nothing mounts there, so each page request would keep the entry fresh for longer.
      if (entry && !mounted && entry.retainedUntil && !isServer()) pending.renew(entry);
      return [];
    });
    suspendOn(view, blockers);
    return () => {
      const before = this.#keys;
      this.#keys = new Set(reads.map((read) => read.key));
      for (const read of reads) pending.commit(read, !before.has(read.key));
    };
  }
}
