import type { RequestParams } from '../http/request';

/** One server-sent event, or one line of NDJSON. */
export interface StreamMessage<Data = unknown> {
  /** The event's type: `'message'` where the server names none, and for NDJSON. */
  event: string;
  /** Text for an event, the parsed value for NDJSON; with a `schema`, what that makes of it. */
  data: Data;
  /** The last event id in force, or `''`. */
  id: string;
}

/** A request whose reply is read message by message. `schema` checks each one, and `timeout` covers the opening. */
export interface StreamRequest<Data = unknown> extends Omit<RequestParams<Data>, 'responseType' | 'fetcher'> {
  /** `false` lets an event stream end when its connection does. Only a GET ever reconnects. @default true */
  reconnect?: boolean;
}
