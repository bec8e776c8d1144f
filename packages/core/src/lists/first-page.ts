// A list is known by its first page's request. These let that request, used by itself, meet the list.
import { hasData, type State, transition } from '../cache/state';
import type { ListHead } from '../client/engine';
import { type Entry, entryFor, putData, rest } from '../client/entry';
import { identify, needsAsking } from '../client/read';
import { setData } from '../client/read-through';
import { setting, type View } from '../client/view';
import type { Reply } from '../http/request';
import { renderedState, type WatchedRead } from '../observers/stay';
import { type Feed, type LoadedPage, Trail } from './page-loading';

/** The key of a list's entry. The first page alone, read by `useFetch`, is other data and so another entry. */
export function listKeyOf(firstPageKey: string): string {
  return `${firstPageKey}\tpages`;
}

/** A list, with the read of its entry and that of its first page alone. */
export interface FeedReads extends Feed {
  readonly read: WatchedRead;
  readonly first: WatchedRead;
}

/** Lets a list with no pages begin with a first page that was prefetched, hydrated or set as an ordinary read. */
export class HeadStart {
  #from: State | undefined;
  #pages: LoadedPage[] | undefined;

  /** The state that the list is about to take over, if any. It writes nothing, so a render may call it. */
  preview(list: FeedReads, rendered: boolean): State | undefined {
    const { first } = list;
    if (!rendered) {
      const entry = this.#entryOf(list);
      const state = entry && this.#paged(list, entry.state);
      return state && { ...state, fetching: !first.request.preventRequest && needsAsking(first, entry) };
    }
    // As a prevented read it shows what the page has, and makes a server ask for nothing more.
    return this.#paged(list, renderedState({ ...first, request: { ...first.request, preventRequest: true } }));
  }

  /** Fills the list's entry, if that is empty, with the same age and staleness as the page has. */
  take(list: FeedReads): void {
    const { engine } = list.view;
    const own = engine.store.get(list.read.key);
    const from = own && hasData(own.state) ? undefined : this.#entryOf(list);
    const state = from && this.#paged(list, from.state);
    if (!state) return;
    const entry = entryFor(list.read);
    entry.invalid ||= from.invalid;
    entry.heldUntil = from.heldUntil;
    putData(engine, entry, state, state.updatedAt);
    rest(engine, entry);
  }

  #entryOf({ first }: FeedReads): Entry | undefined {
    const entry = first.view.engine.store.get(first.key);
    if (!entry || entry.overlay || (first.request.schema && entry.checked !== true)) return undefined;
    return setting(first, 'fetchPolicy') === 'network-only' && needsAsking(first, entry) ? undefined : entry;
  }

  #paged(list: FeedReads, state: State): State | undefined {
    if (state.status !== 'SUCCESS') return undefined;
    if (state !== this.#from) {
      this.#from = state;
      this.#pages = Trail.from(list, { ...state, headers: state.headers ?? {} } as Reply);
    }
    return this.#pages && transition(state, { type: 'edit', data: this.#pages });
  }
}

/** Lets `getData`, `setData` and `cache.update` reach the first page of a list by that page's key. */
export function headOf(view: View, key: string): ListHead | undefined {
  const entry = view.engine.store.get(listKeyOf(key));
  const shown = (entry?.state.data as LoadedPage[] | undefined)?.[0];
  if (!entry || !shown) return undefined;
  const lift: ListHead['lift'] = (change) => (pages) => {
    const [first, ...others] = pages as LoadedPage[];
    const data = first && change(first.data as never);
    return data === undefined ? undefined : [{ ...first, data }, ...others];
  };
  const set = (update: unknown): void => {
    const change = typeof update === 'function' ? (update as () => unknown) : () => update;
    // The entry is there, so its key is all that this read needs.
    setData({ ...identify(view, { cacheKey: [] }), key: entry.key }, lift(change));
  };
  return { entry, data: shown.data, lift, set };
}
