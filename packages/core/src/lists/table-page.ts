// Which entry a table reads. Each page is an ordinary entry of the cache.
import type { RequestError } from '../http/error';
import type { Reply, Result } from '../http/request';
import {
  type Call,
  type CallbackContext,
  createCall,
  describe,
  type Entry,
  hasData,
  identify,
  needsFetch,
  type Plugin,
  readThrough,
  sendCall,
  setting,
  type View,
  type WatchedRead,
} from '../seam';
import type { ListRead } from './list-observer';
import { DEFAULT_PAGE_SIZE, readPage } from './list-options';
import { PageReader } from './page';
import { inferPageSize } from './pager';
import type { PaginationContext, PaginationOptions } from './pagination-state';
import { toFilters } from './table-props';

/** The read of the page that a table is on. */
export interface TableRead extends ListRead<PaginationOptions> {
  /** What the person chose. */
  readonly context: PaginationContext;
  /** The size of the server's pages, as far as that was known. */
  readonly size: number;
  /** The key of the list's first page. A request that is prevented or wrong stays in the list that it was in. */
  readonly listKey: string | undefined;
}

/** What a table's next read depends on, besides its options. */
interface Move {
  /** Its present read. */
  before?: TableRead;
  /** What a person has chosen since. */
  chosen?: PaginationContext;
  /** Whether to stay on the page although the request has changed. */
  keepsPage?: boolean;
  /** The size of the server's pages in a list, where replies have shown it. */
  sizeIn?(listKey: string | undefined): number | undefined;
}

/** The nearest page to any number. */
export function toPageNumber(page: number): number {
  return Number.isFinite(+page) ? Math.max(Math.floor(page), 1) : 1;
}

/** Works out the page that a table is on under `options`. It changes nothing. */
export function readTable(view: View, options: PaginationOptions, move: Move = {}): TableRead {
  const { before, chosen = before?.context } = move;
  const { defaultPageSize: pageSize = DEFAULT_PAGE_SIZE, defaultSorter: sorter, defaultFilters = {} } = options;
  const context = chosen ? { ...chosen } : { page: 1, pageSize, sorter, filters: toFilters(defaultFilters) };
  // The `page` option counts only when it changes. If the table has stepped back from `page: 5` to 4, it stays on 4.
  const given = Object.is(options.page, before?.options.page) ? undefined : options.page;
  if (given !== undefined) context.page = toPageNumber(given);

  const first = readTablePage(view, options, { ...context, page: 1 });
  const listKey = options.preventRequest || first.error ? before?.listKey : first.key;
  // A page that is given together with another request, as by the browser's Back button, is a page of that list.
  const keepsPage = move.keepsPage || given !== undefined;
  if (before?.listKey !== undefined && listKey !== before.listKey && !keepsPage) context.page = 1;
  const size = (context.page > 1 && move.sizeIn?.(listKey)) || context.pageSize;
  // An offset of `(page - 1) * pageSize` skips rows unless it uses the server's real size. A request by page number keeps
  // the chosen size: a page may be short only because the server filtered it, and a smaller size would shift every page.
  const asked =
    size === context.pageSize || pagesByNumber(view, options, context) ? context : { ...context, pageSize: size };
  const read = context.page === 1 ? first : readTablePage(view, options, asked);

  // The table may have joined the request of a `useFetch`, which has no `checkReply`, so the reply is checked here too.
  const onSuccess = (data: unknown, about: CallbackContext<undefined>): unknown => {
    const { error } = new PageReader().read(read, { ...about, data }, options.getPage);
    return error ? options.onError?.(error, about) : options.onSuccess?.(data, about);
  };
  // The table keeps the last page itself, since it knows which list that belongs to.
  const request = { ...read.request, keepPreviousData: false, onSuccess };
  return { ...read, request, options, context, size, listKey };
}

/** Whether `request` sends the page number, from 1 or 0, rather than an offset. It asks for page 9973 and looks for that. */
export function pagesByNumber(view: View, options: PaginationOptions, context: PaginationContext): boolean {
  return /\b997[23]\b/.test(readPage(view, options, { ...context, page: 9973, pageSize: 2 }).key);
}

const wrongShapes = /* @__PURE__ */ new WeakSet<RequestError>();

/** Whether a page failed because no rows could be found in its reply. */
export function isWrongShape(error: RequestError | undefined): boolean {
  return !!error && wrongShapes.has(error);
}

/** The read of one page of a table. A reply with no rows to be found is a failure, and so is never cached. */
function readTablePage(view: View, options: PaginationOptions, context: PaginationContext): WatchedRead {
  let read = readPage(view, options, { ...context });
  const { cacheKey, deps = [] } = read.request;
  // A `cacheKey` that names the whole table would make all its pages one entry.
  const other = { ...context, page: context.page > 1 ? 1 : 2 };
  if (cacheKey != null && !read.error && readPage(view, options, other).key === read.key)
    read = identify(view, { ...read.request, deps: [...deps, context] });

  const checkReply = (reply: Reply): void => {
    const { error } = new PageReader().read(read, reply, options.getPage);
    if (!error) return;
    wrongShapes.add(error);
    throw error;
  };
  return { ...read, checkReply };
}

/** Fetches a page ahead of time. One that is merely old is left until it is shown, or every poll would cost two requests. */
export function prefetchPage({ view, options }: TableRead, context: PaginationContext): void {
  const read = readTablePage(view, options, context);
  const entry = view.engine.cache.get(read.key);
  if (read.error || (entry && hasData(entry.state) && !entry.invalid)) return;
  setPageNumber(view, view.engine.cache.entryFor(read), context.page);
  void readThrough(read, 'prefetch');
}

/** Whether an entry has its rows as the server sent them. An edited page may have lost one, and so shows no size. */
export function isAsSent(entry: Entry | undefined): boolean {
  return !entry?.optimistic && !entry?.notes.edited;
}

/** A request for the first page of a table's list. It goes past the cache and is silent, since nobody sees that page. */
export function firstPageCall({ view, options, context }: TableRead): Call {
  const read = readTablePage(view, options, { ...context, page: 1 });
  return Object.assign(createCall(read, 'prefetch'), { cached: true });
}

/** The size that the first page shows, or 0. `call` is sent only if no fresh page in the cache shows it. */
export async function firstPageSize(
  { view, options, context }: TableRead,
  call: Call,
  goesOn: boolean,
): Promise<number> {
  const read = readTablePage(view, options, { ...context, page: 1 });
  const sizeIn = (result: Result | undefined, isFull?: boolean): number => {
    const page = result?.ok && new PageReader().read(read, result, options.getPage).page;
    return page ? inferPageSize(page, { ...context, page: 1 }) || (isFull ? page.list.length : 0) : 0;
  };
  const entry = view.engine.cache.get(read.key);
  const cached = isAsSent(entry) && !needsFetch(read, entry) ? sizeIn(entry?.result) : 0;
  // A first page of 5 rows is full if rows come after it. One in the cache may date from when the list had only 5.
  return cached || setting(read, 'fetchPolicy') === 'cache-only' ? cached : sizeIn(await sendCall(call), goesOn);
}

const pageNumbers = /* @__PURE__ */ new WeakMap<Entry, number>();
const plugin: Plugin = {
  changeFor(entry, updater) {
    const page = pageNumbers.get(entry);
    return page ? (data) => updater(data, { request: describe(entry.address), page }) : undefined;
  },
};

/** Lets `updateAll` tell its updater which page of a table an entry is. */
export function setPageNumber(view: View, entry: Entry, page: number): void {
  pageNumbers.set(entry, page);
  view.engine.cache.plugins.add(plugin);
}
