import { RequestError } from '../http/error';
import { isPlainObject } from '../platform/content';
import { digest } from '../platform/digest';
import { report } from '../platform/guard';
import { fromTable } from '../records/encoding';
import { isAddress, isRecord } from '../records/entry-record';
import { copyJson } from '../records/plain-json';
import { type Client, type Engine, type Filter, toSelectors, type View, viewOf } from '../seam';
import { Redactor } from './redactor';
import { renderCacheOf } from './render-cache';
import { sinceReset } from './since-reset';
import { type DehydratedEntry, dehydrateEntry, type SnapshotRecord } from './snapshot-record';

/** In version 1 every entry is a table. Version 2 adds entries that are plain JSON, so one reader opens both. */
const VERSION = 2;

/** Cache entries as plain JSON, on their way from a server to a browser. Treat what is in it as opaque. */
export interface Snapshot {
  version: number;
  /** A digest of the scope that it was taken in. */
  scope?: string;
  entries: unknown[];
}

function scopeOf(engine: Engine): string | undefined {
  const { scope } = engine.session;
  return scope === undefined ? undefined : digest(String(scope));
}

/** A snapshot of these encoded entries. */
export function snapshotOf(engine: Engine, entries: unknown[]): Snapshot {
  const scope = scopeOf(engine);
  return { version: VERSION, ...(scope && { scope }), entries };
}

/**
 * A snapshot of what matches `filter`. An entry in `rendered` is written as it was rendered, even if it has changed.
 */
export function takeSnapshot(
  view: View,
  filter: Filter | undefined,
  rendered: ReadonlyMap<string, DehydratedEntry | undefined> = new Map(),
): Snapshot {
  const redactor = new Redactor(view);
  const entries: unknown[] = [];
  const add = (dehydrated: DehydratedEntry | undefined): void => {
    if (dehydrated) entries.push(dehydrated.encoded);
  };
  // Without a filter, a rendered entry is included even if it has been evicted since.
  if (filter === undefined) rendered.forEach(add);
  for (const entry of view.engine.cache.find(toSelectors(view, filter))) {
    if (!rendered.has(entry.key)) add(dehydrateEntry(entry, redactor));
    else if (filter !== undefined) add(rendered.get(entry.key));
  }
  return snapshotOf(view.engine, entries);
}

/**
 * The cache, or the part that matches `filter`, as JSON for `hydrate` or `<Hydrate>`. Date, Map, Set and BigInt
 * survive it. It holds no optimistic change, request header, `Set-Cookie` or stack.
 */
export function dehydrate(client: Client, filter?: Filter): Snapshot {
  const view = viewOf(client);
  const renderCache = renderCacheOf(view.engine);
  renderCache.dehydrated = true;
  return takeSnapshot(view, filter, renderCache.rendered);
}

/** A snapshot as the content of a script element. Nothing in it can end the element or open a comment. */
export function scriptText(snapshot: Snapshot): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(snapshot).replace(/[<\u2028\u2029]/g, escaped);
}

function reportUnusable(problem: string, cause?: unknown): undefined {
  report(new RequestError(`${problem}, so its data will be fetched`, { kind: 'usage', cause }));
}

/** The snapshot that `scriptText` wrote. Text that was cut off or changed is reported. */
export function parseScript(text: string | null | undefined): Snapshot | undefined {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch (cause) {
    return reportUnusable('A snapshot in the page is not valid JSON', cause);
  }
}

/** Whether something that was read back is the record of an entry that has failed and has no data. */
function isFailureRecord(value: unknown): value is SnapshotRecord {
  return isAddress(value) && value.updatedAt === undefined && isPlainObject(value.error);
}

function readEntry(encoded: unknown): SnapshotRecord | undefined {
  try {
    // Either way it is a copy: one snapshot may be given to several clients.
    const record = isPlainObject(encoded) ? copyJson(encoded) : fromTable(encoded);
    if (isRecord(record) || isFailureRecord(record)) return record;
    return reportUnusable('An entry of a snapshot is incomplete');
  } catch (cause) {
    return reportUnusable('An entry of a snapshot cannot be read', cause);
  }
}

/**
 * The records of a snapshot; none from another scope or an earlier session. What cannot be read is reported and left
 * out.
 */
export function readSnapshot(engine: Engine, snapshot: Snapshot | null | undefined): SnapshotRecord[] {
  if (snapshot == null) return [];
  const { version, scope, entries } = snapshot;
  if (version > VERSION) reportUnusable(`A snapshot has version ${version}, from a later release of Roundtrip`);
  else if ((version !== 1 && version !== VERSION) || !Array.isArray(entries))
    reportUnusable('A snapshot is not what dehydrate() returns');
  else if ((scope ?? undefined) === scopeOf(engine)) {
    const records = entries.map(readEntry).filter((record) => record !== undefined);
    return sinceReset(engine, records);
  }
  return [];
}
