// `client.prefetch('/todos?page=1')` fills an ordinary entry, not the feed's. Here a feed starts from that entry.

import { type Entry, type FetchState, hasData, needsFetch, type State, serverState, setting } from '../seam';
import { type Feed, PageChain } from './page-chain';
import type { LoadedPage } from './paged-entry';

/** Lets a feed with no pages begin with a first page that was prefetched, hydrated or set as an ordinary read. */
export class CachedFirstPage {
  /** The state that `#pages` was made from, so that they keep their identity between renders. */
  #from: State | undefined;
  #pages: LoadedPage[] | undefined;

  /** The state that `seed` would give the feed in place of `own`, if any. It writes nothing, so a render may call it. */
  preview(feed: Feed, own: FetchState, rendered?: boolean): FetchState | undefined {
    const { first } = feed;
    const entry = this.#entryOf(feed);
    // With `preventRequest`, a server render shows the first page if it has it, and does not fetch it a second time.
    const from = rendered
      ? serverState({ ...first, request: { ...first.request, preventRequest: true } })
      : entry?.state;
    const state = from && this.#asFeed(feed, from);
    if (!state) return undefined;
    const fetching = !rendered && !first.request.preventRequest && needsFetch(first, entry);
    const flags = { fetching, withLoader: false, placeholder: false, fromCache: true };
    return { ...own, ...state, ...flags, status: 'SUCCESS', error: undefined };
  }

  /** Copies the first page into the feed's entry if that is empty, keeping the page's age and staleness. */
  seed(feed: Feed): void {
    const { engine } = feed.view;
    const own = engine.cache.get(feed.key);
    const from = own && hasData(own.state) ? undefined : this.#entryOf(feed);
    const state = from && this.#asFeed(feed, from.state);
    if (!state) return;
    const entry = engine.cache.entryFor(feed);
    const { invalid, notes, retainedUntil } = from;
    if (retainedUntil) entry.retain(retainedUntil);
    const { lifetime, edited } = notes;
    entry.restore({ ...state, updatedAt: state.updatedAt ?? 0, invalid, lifetime, edited }, 'first page');
  }

  /** The first page's own entry, unless it is optimistic, has yet to pass the schema, or `network-only` rules it out. */
  #entryOf({ first }: Feed): Entry | undefined {
    const entry = first.view.engine.cache.get(first.key);
    if (!entry || entry.optimistic || (first.request.schema && entry.check !== 'passed')) return undefined;
    return setting(first, 'fetchPolicy') === 'network-only' && needsFetch(first, entry) ? undefined : entry;
  }

  /** The first page's `state` with its data as a feed holds it; `undefined` if that is no page. */
  #asFeed(feed: Feed, state: State): State | undefined {
    if (state.status !== 'SUCCESS') return undefined;
    if (state !== this.#from) {
      this.#from = state;
      const chain = new PageChain(feed, []);
      try {
        chain.add(state);
        this.#pages = chain.pages;
      } catch {
        this.#pages = undefined;
      }
    }
    return this.#pages && { ...state, data: this.#pages };
  }
}
