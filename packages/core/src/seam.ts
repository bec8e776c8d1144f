// All that an extra (lists, storage, server rendering, streams, entities, live updates, devtools) may import of the
// engine. docs/architecture.md shows how to write one. It is no part of the public API.

// Following the cache: add a `Plugin` to `cache.plugins`, and change an `Entry` through its methods.
export type { Cache } from './cache/cache';
export type { Entry } from './cache/entry';
// Finding entries: by the key of a request, or by a filter.
export {
  type Address,
  describe,
  EVERYTHING,
  type Filter,
  matches,
  pathsOf,
  type Selector,
  toSelectors,
  urlPath,
} from './cache/filter';
export { identify, type KeyedRequest, spellKey } from './cache/identity';
export type { Change } from './cache/layers';
export type { Contents } from './cache/notes';
export type { Path } from './cache/path-index';
export type { PacedRefetch, Part, Plugin, WriteEditor } from './cache/plugin';
// Reading, writing and invalidating through the cache.
export { needsFetch, pendingSchema } from './cache/staleness';
export { hasData, NOT_SENT, type State, type StateEvent, type Status, transition } from './cache/state';
export type { InFlight } from './cache/subscriber';
export { type CacheEditor, editorOf } from './client/cache-editor';
// From a client to its inside: `viewOf(client).engine` has the cache, the session and their listeners.
export { type Client, clientFor, createClient, viewOf } from './client/client';
export { type Engine, extendView, type Read, type View } from './client/engine';
export { fetchEntry } from './client/fetch-entry';
export { beginSession, invalidate, invalidateEntries, notifyPlugins, remove } from './client/invalidate';
export { readThrough } from './client/read-through';
export { forgetfulOnServer, servesEverybody } from './client/shared-client';
export { touchedBy } from './client/touched-paths';
export { type DirectRequest, perform, type WriteQueue } from './client/write';
// Building an observer, which every framework can then bind.
export { EntryObserver, FetchObserver } from './observers/fetch';
export type { FetchOptions, FetchState } from './observers/fetch-state';
export { warnOfChurn, watchForChurn } from './observers/key-churn';
export { expose, type Observable, Observer, type OptionsSource } from './observers/observer';
export type { PollingOptions } from './observers/poller';
export { Selection } from './observers/selection';
export { type Subscription, serverState, subscribedState, type WatchedRead } from './observers/subscription';
// Sending past the cache, with the client's headers, interceptors and retries.
export {
  abortCall,
  type Call,
  callOf,
  createCall,
  failed,
  inSession,
  mayHaveTakenEffect,
  signalOf,
} from './requests/call';
export { runCallback, runViewCallbacks } from './requests/callbacks';
export type { ClientEvent } from './requests/events';
export type { CacheOptions, CallbackContext, Callbacks, Defaults, ReadRequest } from './requests/options';
export { sendCall } from './requests/pipeline';
export { lineageOf, type Session, type Settings, setting, trusts } from './requests/settings';
export { isWrite, locate, refuse, type Target } from './requests/target';
