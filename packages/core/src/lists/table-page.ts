import { identify, type Read } from '../client/read';
import type { View } from '../client/view';
import type { RequestError } from '../http/error';
import type { Reply } from '../http/request';
import type { FetchOptions } from '../observers/fetch-state';
import { readPage } from './list-options';
import { PageReader } from './page-reader';
import type { PaginationContext, PaginationOptions } from './pagination-state';

const wrongShapes = /* @__PURE__ */ new WeakSet<RequestError>();

/** Whether a page failed because no rows could be found in its reply. */
export function isWrongShape(error: RequestError | undefined): boolean {
  return !!error && wrongShapes.has(error);
}

/** The read of one page of a table. A reply with no rows to be found is a failure, and so is never cached. */
export function readTablePage(view: View, options: PaginationOptions, context: PaginationContext): Read<FetchOptions> {
  let read = readPage(view, options, { ...context });
  const { cacheKey, deps = [] } = read.request;
  // A `cacheKey` that names the whole table would make all its pages one entry.
  const other = { ...context, page: context.page > 1 ? 1 : 2 };
  if (cacheKey != null && !read.error && readPage(view, options, other).key === read.key)
    read = identify(view, { ...read.request, deps: [...deps, context] });

  const vet = (reply: Reply): void => {
    const { error } = new PageReader().read(read, reply, options.getPage);
    if (!error) return;
    wrongShapes.add(error);
    throw error;
  };
  return { ...read, vet };
}
