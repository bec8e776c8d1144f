import type { StreamMessage, StreamOptions, StreamState } from '@roundtrip/core';
import { StreamObserver } from '@roundtrip/core/internal';
import { useObserver } from './use-observer';

/**
 * Follows server-sent events or NDJSON while the component is mounted, and folds the messages into `data`.
 *
 * ```tsx
 * const { data } = useStream({ url: '/reply', initial: '', reduce: (text, message) => text + message.data });
 * ```
 */
export function useStream<Data = unknown, Value = StreamMessage<Data> | undefined>(
  options: StreamOptions<Data, Value> | string,
): StreamState<Value> {
  return useObserver(StreamObserver, options as StreamOptions<unknown, unknown> | string) as StreamState<Value>;
}
