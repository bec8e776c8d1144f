import type { ReactNode } from 'react';

/** What the scenarios fetch and show. */
export interface Item {
  id: number;
  label: string;
}

/** How a library is to name and load items. */
export interface Source {
  /** True: name an item by `pathOf(id)`, as an app on a REST API does. False: by a key like `['item', id]`. */
  byUrl: boolean;
  /** By URL this is a plain `fetch` and `json()`, for the libraries that have no HTTP client. */
  fetcher(id: number): Promise<Item>;
}

/** One instance of a library, whose entries never go stale by age. */
export interface Library {
  /** The hook. It reads only `data`. */
  useItem(id: number): Item | undefined;
  /** Writes an entry, which updates the component that shows it. */
  set(id: number, value: Item): unknown;
  /** Fetches a mounted entry again. */
  refetch(id: number): unknown;
  /** Makes an unmounted entry fetch on its next use. */
  invalidate(id: number): unknown;
  /** The provider. */
  wrap?(children: ReactNode): ReactNode;
  /** A read through the cache, outside React. */
  read?(id: number): Promise<Item>;
  /** A look into the cache, outside React. */
  peek?(id: number): Item | undefined | Promise<Item | undefined>;
  /** Fills the cache, where `read` is missing or too slow for that. */
  seed?(items: Item[]): unknown;
}

/** The default export of each file in this folder. To add a library, write one and list it in `driver/suites.ts`. */
export type Adapter = (source: Source) => Library;

/** Never contacted: `fetch` is replaced by one that answers from memory. */
export const BASE_URL = 'https://api.invalid';

/** An item's path under `BASE_URL`. */
export const pathOf = (id: number): string => `/items/${id}`;

/** The inverse of `pathOf`. It takes a whole URL too. */
export const idOf = (url: string): number => Number(url.slice(url.lastIndexOf('/') + 1));
