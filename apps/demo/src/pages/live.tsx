import { useStream } from '@roundtrip/react';
import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { watchActivity } from '../api/endpoints';
import type { Activity } from '../api/model';
import { Card } from '../components/card';
import { Failure, Skeleton, StateBadge } from '../components/feedback';
import { ActivityRows } from '../components/rows';

const NONE: Activity[] = [];

/** `reduce` keeps the twelve latest events. Leaving the page closes the connection. */
export function LivePage(): ReactNode {
  const { status, data, error, fetching, reconnecting, cancel, refetch } = useStream({
    ...watchActivity(),
    initial: NONE,
    reduce: (latest, message) => [JSON.parse(message.data as string), ...latest].slice(0, 12),
  });
  const live = fetching || reconnecting;
  const controls = (
    <>
      {reconnecting && <small>Reconnecting…</small>}
      <StateBadge status={status} fetching={fetching} />
      <button type="button" onClick={() => (live ? cancel() : refetch())}>
        {live ? <Pause /> : <Play />} {live ? 'Disconnect' : 'Connect'}
      </button>
    </>
  );

  return (
    <>
      <Card title="Happening now" aside={controls}>
        {status === 'LOADING' && <Skeleton />}
        <Failure error={error} />
        <div className="arrivals">
          <ActivityRows activities={data} />
        </div>
      </Card>
      <p className="hint">Move a card on the board in another tab, and it shows up here.</p>
    </>
  );
}
