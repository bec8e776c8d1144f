import { type ErrorDetails, RequestError } from '../http/error';
import { splitUrl } from '../http/url';
import { ifEncodable, toTable } from '../records/encoding';
import { addressOf, type EntryRecord, toRecord, withEncodableAddress } from '../records/entry-record';
import { toPlainJson } from '../records/plain-json';
import { mapHeaders, recordableHeaders } from '../records/reply-headers';
import { type Address, type Entry, NOT_SENT, type State, transition } from '../seam';
import { fillInBase, type Redactor } from './redactor';

/** A failure in a snapshot: without its stack and its cause. */
type ErrorRecord = Omit<ErrorDetails, 'cause'> & { message: string };

/** An entry in a snapshot: its data, its last failure, or both. */
export interface SnapshotRecord extends Address, Partial<Omit<EntryRecord, keyof Address>> {
  error?: ErrorRecord;
}

/** A record, and its encoded form for `Snapshot.entries`. */
export interface DehydratedEntry {
  readonly record: SnapshotRecord;
  /** A copy of the record if that is plain JSON, and else its table. It shares no object with the cache. */
  readonly encoded: unknown;
}

/** `fields` without those that are `undefined` or `false`. */
function compact<Fields extends object>(fields: Fields): Fields {
  const present: Partial<Fields> = {};
  for (const name in fields) if (fields[name] !== undefined && fields[name] !== false) present[name] = fields[name];
  // Only optional fields can have been left out.
  return present as Fields;
}

function errorRecordOf(error: RequestError, { key, method, location }: Address, redactor: Redactor): ErrorRecord {
  const { kind, statusCode, retryAfter, headers } = error;
  const redacted = <Value>(value: Value): Value | undefined => redactor.value(ifEncodable(value));
  return compact({
    kind,
    statusCode,
    retryAfter,
    message: redactor.text(error.message),
    // The error's own URL is the one on the wire, with whatever an interceptor added to it.
    request: { method, url: redactor.text(location ?? '') },
    headers: headers && redactor.headers(recordableHeaders(headers), key),
    body: redacted(error.body),
    issues: redacted(error.issues),
    info: redacted(error.info),
  });
}

/** An entry, redacted and encoded; `undefined` if it has neither data nor an error, or its data cannot be encoded. */
export function dehydrateEntry(entry: Entry, redactor: Redactor): DehydratedEntry | undefined {
  const { address, state } = entry;
  const { key, location = '' } = address;
  const dataRecord = toRecord(entry, address);
  if (!dataRecord && !state.error) return undefined;
  const record: SnapshotRecord = dataRecord
    ? mapHeaders(dataRecord, (headers) => redactor.headers(headers, key))
    : addressOf(address);
  // Under another `baseUrl` the location has an origin, such as `http://billing.internal`, which the page must not
  // reveal. The first reader in the browser sets the location again. One that is the key itself reveals nothing more.
  const origin = location && location !== key && splitUrl(location)[0];
  if (origin && !key.includes(origin)) delete record.location;
  if (state.error) record.error = errorRecordOf(state.error, record, redactor);
  try {
    return { record, encoded: toPlainJson(record, { refuseSymbols: true }) ?? toTable(withEncodableAddress(record)) };
  } catch (cause) {
    const name = splitUrl(location)[1] || key.trim();
    console.warn(`The data of ${name} cannot be written into a page, so the browser will fetch it. ${cause}`);
    return undefined;
  }
}

/** The state to render from a record. URLs in its headers are relative, so that server and browser render the same. */
export function stateOf(record: SnapshotRecord): State {
  const { updatedAt, error } = record;
  const reply = mapHeaders(record, fillInBase);
  const state = updatedAt === undefined ? NOT_SENT : transition(NOT_SENT, { type: 'succeed', reply, at: updatedAt });
  if (!error) return state;
  const { message, ...details } = mapHeaders(error, fillInBase);
  return transition(state, { type: 'fail', error: new RequestError(message, details) });
}
