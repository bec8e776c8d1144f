import { failure, type Subject, toRequestError } from '../http/error';
import { kindOf } from '../platform/content';
import { parseLinks } from './link';

/** One page of a list, as `getPage` returns it. */
export interface Page<Item = unknown> {
  list: readonly Item[];
  /** How many rows the whole list has. @default the reply's X-Total-Count */
  total?: number;
  /** Comes back as `cursor`. Where the field is there but empty, the list ends. @default the reply's Link to `next` */
  next?: unknown;
  /** Says outright whether the list goes on. */
  hasMore?: boolean;
}

/** Finds the page in a reply. */
export type GetPage = (data: unknown, headers: Record<string, string>) => Page;

/** A page with what its reply's headers add to it. */
export interface ParsedPage {
  list: readonly unknown[];
  total: number | undefined;
  hasMore: boolean | undefined;
  /** `null` where the reply says that there is none, `undefined` where it does not speak of one. */
  next: unknown;
  /** Whether `next` is the target of a Link header. */
  linked: boolean;
}

const LIST_FIELDS = ['list', 'items', 'results', 'data'];
const PAGING_RELATIONS = ['next', 'prev', 'previous', 'first', 'last'];

function findPage(data: unknown): object | undefined {
  // A 204 is how some servers say that there are no rows.
  if (data === undefined || Array.isArray(data)) return { list: data ?? [] };
  const fields: Record<string, unknown> = Object(data);
  const total = fields.total ?? fields.count;
  const lists = LIST_FIELDS.map((name) => fields[name]);
  // Go and Java write an empty list as `null`. The count tells that from a reply with no list in it.
  const isEmpty = lists.includes(null) && toCount(total) !== undefined && !Object.values(fields).some(Array.isArray);
  const list = isEmpty ? [] : lists.find(Array.isArray);
  return list && { ...fields, list, total };
}

/** Whether there is a page in `data`. */
export function isPage(data: unknown, getPage: GetPage | undefined): boolean {
  try {
    return !!parsePage({ method: 'GET', url: '', path: '' }, { data }, getPage);
  } catch {
    return false;
  }
}

/** A count, which some servers send as text. */
function toCount(value: unknown): number | undefined {
  const count = typeof value === 'bigint' || (typeof value === 'string' && value.trim()) ? Number(value) : value;
  return Number.isInteger(count) && (count as number) >= 0 ? (count as number) : undefined;
}

function shapeOf(value: unknown): string {
  if (kindOf(value) !== 'Object') return value == null ? 'nothing' : `a value of type ${kindOf(value)}`;
  return `an object with the fields [${Object.keys(value as object)
    .slice(0, 8)
    .join(', ')
    .slice(0, 120)}]`;
}

/** Reads the page in a reply. It throws a `RequestError` where there is none. */
export function parsePage(
  subject: Subject,
  { data, headers = {}, statusCode = 0 }: { data: unknown; headers?: Record<string, string>; statusCode?: number },
  getPage: GetPage | undefined,
): ParsedPage {
  let page: Partial<Page> | undefined;
  try {
    page = getPage ? getPage(data, headers) : findPage(data);
  } catch (thrown) {
    throw toRequestError(subject, thrown);
  }
  if (!page || !Array.isArray(page.list)) {
    const reason = getPage
      ? `getPage returned ${shapeOf(page)}: it must return { list }, where list is an array`
      : `the reply is ${shapeOf(data)}, with no array named ${LIST_FIELDS.join(', ')}: give getPage to find the rows`;
    throw failure(subject, 'usage', reason, { statusCode, headers });
  }

  const links = 'next' in page ? undefined : parseLinks(headers.link ?? '');
  // A Link header that only preloads a font says nothing about pages.
  const linked = PAGING_RELATIONS.some((relation) => links?.has(relation));
  const next = links ? links.get('next') : page.next;
  return {
    list: page.list,
    total: toCount(page.total) ?? toCount(headers['x-total-count']),
    hasMore: page.hasMore == null ? undefined : !!page.hasMore,
    next: next || next === 0 || next === 0n ? next : linked || !links ? null : undefined,
    linked,
  };
}

/** Whether a list goes on after `page`, which was asked for with `size` and ends at row number `reached`. */
export function goesOn({ list, hasMore, next, total }: ParsedPage, reached: number, size: number): boolean {
  if (!list.length) return false;
  if (hasMore !== undefined) return hasMore;
  if (next !== undefined) return next !== null;
  return total === undefined ? list.length >= size : reached < total;
}

/** `items`, or `previous` where that holds the very same items. */
export function keepItems<Items extends readonly unknown[]>(previous: Items | undefined, items: Items): Items {
  return previous?.length === items.length && items.every((item, at) => item === previous[at]) ? previous : items;
}
