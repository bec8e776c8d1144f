import type { Moment } from '@roundtrip/core/internal';
import type { ReactNode } from 'react';

/** Requests that follow each other within this many ms are drawn on one stretch of time. */
const BURST_GAP = 300;

const LOOKS: Record<Moment['type'], [word: string, tone: string]> = {
  start: ['pending', 'busy'],
  retry: ['retrying', 'busy'],
  success: ['done', 'good'],
  error: ['failed', 'bad'],
  abort: ['aborted', 'idle'],
  invalidate: ['invalidated', 'note'],
  remove: ['removed', 'note'],
};

interface Bar {
  moment: Moment;
  /** Ms since its burst began. */
  offset: number;
  length: number;
}

/** Each burst starts again at the left, so that idle minutes do not squeeze the bars to nothing. */
function layOut(moments: Moment[]): Bar[] {
  let burstStart = 0;
  let burstEnd = -Infinity;
  return moments.map((moment) => {
    const { startedAt, endedAt } = moment;
    if (startedAt > burstEnd + BURST_GAP) burstStart = startedAt;
    // A stream that stays open would join all that follows into one burst.
    burstEnd = Math.max(burstEnd, endedAt ?? startedAt);
    return { moment, offset: startedAt - burstStart, length: (endedAt ?? Date.now()) - startedAt };
  });
}

/** The latest requests and changes to the cache, newest first. */
export function TimelineView({ moments }: { moments: Moment[] }): ReactNode {
  const bars = layOut(moments);
  const span = Math.max(100, ...bars.map(({ moment, offset, length }) => offset + (moment.endedAt ? length : 0)));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that a keyboard could reach
    <section className="rtd-scroll" aria-label="Requests, newest first" tabIndex={0}>
      <table>
        <thead>
          <tr className="rtd-heading">
            {['Time', 'Result', 'Request', 'Why', 'Took', 'Overlap'].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {bars.reverse().map((bar) => (
            <Row key={bar.moment.id} {...bar} span={span} />
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Row({ moment, offset, length, span }: Bar & { span: number }): ReactNode {
  const { type, method, label, cause, statusCode, error, retries, others, startedAt, endedAt } = moment;
  const [word, tone] = LOOKS[type];
  const isRequest = tone !== 'note';
  const percent = (ms: number): string => `${(100 * Math.min(ms, span)) / span}%`;
  return (
    <tr>
      <td>{new Date(startedAt).toTimeString().slice(0, 8)}</td>
      <td>
        <span className="rtd-status" data-tone={tone}>
          {(endedAt && (statusCode || error?.kind)) || word}
        </span>
      </td>
      <td>
        <span className="rtd-request" title={label}>
          <span className="rtd-method">{isRequest && method}</span> <span className="rtd-label">{label}</span>
          {others > 0 && <span className="rtd-mark">and {others} more</span>}
          {retries > 0 && <span className="rtd-mark">{retries > 1 ? `${retries} retries` : '1 retry'}</span>}
        </span>
        {error && <span className="rtd-problem">{error.message}</span>}
      </td>
      <td title={cause}>{cause}</td>
      <td>{isRequest && (length < 1000 ? `${length} ms` : `${(length / 1000).toFixed(1)} s`)}</td>
      <td>
        <span
          className="rtd-span"
          data-tone={tone}
          style={{ marginLeft: percent(offset), width: percent(Math.min(length, span - offset)) }}
        />
      </td>
    </tr>
  );
}
