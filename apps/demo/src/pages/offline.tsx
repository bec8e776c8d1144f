import { useFetch, useRequest } from '@roundtrip/react';
import { Check, Clock, Send, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { addNote, listNotes } from '../api/endpoints';
import type { Note } from '../api/model';
import { outbox } from '../browser/client';
import { toast } from '../browser/toast';
import { Card } from '../components/card';
import { Failure, Skeleton, StateBadge } from '../components/feedback';

/** One option, `outbox`, makes a write wait in storage until the server has answered it. */
export function OfflinePage(): ReactNode {
  const [text, setText] = useState('');
  const notes = useFetch(listNotes());
  const add = useRequest({ request: addNote, outbox, onError: toast });

  return (
    <>
      <form
        className="inline-form"
        onSubmit={(event) => {
          event.preventDefault();
          add.fetch({ body: { text } });
          setText('');
        }}
      >
        <input
          aria-label="New note"
          placeholder="A note from the field"
          required
          maxLength={120}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button type="submit" className="primary">
          <Send /> Save note
        </button>
      </form>
      <div className="pair">
        <WaitingWrites />
        <Card title="On the server" aside={<StateBadge status={notes.status} fetching={notes.fetching} />}>
          {notes.withLoader && <Skeleton />}
          <Failure error={notes.error} onRetry={notes.refetch} />
          <ul className="rows">
            {notes.data?.map((note) => (
              <li key={note.id}>
                <Check /> {note.text}
              </li>
            ))}
          </ul>
        </Card>
      </div>
    </>
  );
}

function WaitingWrites(): ReactNode {
  const { pending, failed } = useSyncExternalStore(outbox.subscribe, outbox.getState);

  return (
    <Card title="Waiting to be sent" aside={<small>{pending.length} waiting</small>}>
      <ul className="rows">
        {pending.map(({ id, request }) => (
          <li key={id}>
            <Clock /> {(request.body as Note).text}
          </li>
        ))}
        {failed.map(({ id, request, error }) => (
          <li key={id}>
            <TriangleAlert />
            <div className="grow">
              {(request.body as Note | undefined)?.text}
              <p className="hint">{error.message}</p>
            </div>
            <button type="button" onClick={() => outbox.retry(id)}>
              Retry
            </button>
            <button type="button" onClick={() => outbox.discard(id)}>
              Discard
            </button>
          </li>
        ))}
      </ul>
      {pending.length + failed.length === 0 && <p className="empty">Everything has been sent.</p>}
    </Card>
  );
}
