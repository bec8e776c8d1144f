import { isCredential } from './credential-names';

/** Reply headers, by their lower-case names. */
export type ReplyHeaders = Record<string, string>;

/** Headers about the connection, the proxies and the server's software. */
const INFRASTRUCTURE =
  /^(connection|keep-alive|transfer-encoding|host|server|via|forwarded|x-forwarded-.*|x-powered-by)$/i;

/** Memoizes `isRecordable`: every reply of an API has the same few names, and each takes several RegExps to check. */
const recordableByName = /* @__PURE__ */ new Map<string, boolean>();
const MAX_MEMOIZED = 500;

function isRecordable(name: string): boolean {
  let recordable = recordableByName.get(name);
  if (recordable === undefined) {
    recordable = !isCredential(name) && !INFRASTRUCTURE.test(name);
    if (recordableByName.size >= MAX_MEMOIZED) recordableByName.clear();
    recordableByName.set(name, recordable);
  }
  return recordable;
}

/** The headers that may go into storage or a snapshot: not credentials such as `Set-Cookie`, nor `Via` and its like. */
export function recordableHeaders(headers: ReplyHeaders): ReplyHeaders {
  for (const name in headers) {
    if (!isRecordable(name)) return Object.fromEntries(Object.entries(headers).filter(([each]) => isRecordable(each)));
  }
  return headers;
}

/** Something that holds reply headers: a record, a failure, or a page of a list. */
interface WithHeaders {
  data?: unknown;
  headers?: ReplyHeaders;
  paged?: boolean;
  /** The target of a page's `Link` header. */
  link?: string;
  /** The positions of a feed's dropped pages, each of which may have a `link` too. */
  positions?: WithHeaders[];
}

/** `holder`, with `change` applied to its headers and to those of each page of a list. It may be `holder` itself. */
export function mapHeaders<Holder extends WithHeaders>(
  holder: Holder,
  change: (headers: ReplyHeaders) => ReplyHeaders,
): Holder {
  const { data, paged, link, positions } = holder;
  const headers = holder.headers && change(holder.headers);
  if (headers === holder.headers && !paged && !link && !positions) return holder;
  const changed = { ...holder };
  if (headers) changed.headers = headers;
  if (link) Object.assign(changed, change({ link }));
  if (Array.isArray(positions)) changed.positions = positions.map((each) => mapHeaders(each, change));
  if (paged && Array.isArray(data)) changed.data = data.map((page) => mapHeaders(page, change));
  return changed;
}
