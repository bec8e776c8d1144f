import type { Inspector } from '@roundtrip/core/internal';
import { type KeyboardEvent, type ReactNode, useId, useState, useSyncExternalStore } from 'react';
import { moveWithArrows } from './arrow-keys';
import { CacheView } from './cache-view';
import { Logo } from './logo';
import { TimelineView } from './timeline-view';

const TABS = ['Cache', 'Timeline'] as const;

/** The open devtools. */
export function Panel({ inspector, onClose }: { inspector: Inspector; onClose: () => void }): ReactNode {
  useSyncExternalStore(inspector.subscribe, inspector.getVersion);
  const [tab, setTab] = useState<(typeof TABS)[number]>('Cache');
  const [search, setSearch] = useState('');
  const [tall, setTall] = useState(false);
  const id = useId();
  const entries = inspector.entries(search);
  const moments = inspector.moments(search);
  const counts = { Cache: entries.count, Timeline: moments.length };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    onClose();
  };

  return (
    <section className="rtd-panel" data-tall={tall} aria-label="Roundtrip devtools" onKeyDown={onKeyDown}>
      <div className="rtd-bar">
        <span className="rtd-brand">
          <Logo />
          <span>Roundtrip</span>
        </span>
        <div role="tablist" onKeyDown={(event) => moveWithArrows(event, 'ArrowLeft', 'ArrowRight')}>
          {TABS.map((name) => (
            <button
              key={name}
              type="button"
              role="tab"
              id={id + name}
              aria-selected={name === tab}
              aria-controls={id}
              tabIndex={name === tab ? 0 : -1}
              onClick={() => setTab(name)}
            >
              {name} <span className="rtd-count">{counts[name]}</span>
            </button>
          ))}
        </div>
        <input
          type="search"
          aria-label="Filter requests"
          placeholder="Filter"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        {tab === 'Timeline' && (
          <button type="button" className="rtd-action" onClick={inspector.clearTimeline}>
            Clear
          </button>
        )}
        <button
          type="button"
          className="rtd-icon"
          aria-label="Enlarge"
          aria-pressed={tall}
          onClick={() => setTall(!tall)}
        >
          ↕
        </button>
        <button type="button" className="rtd-icon" aria-label="Close Roundtrip devtools" onClick={onClose}>
          ×
        </button>
      </div>
      <div className="rtd-body" role="tabpanel" id={id} aria-labelledby={id + tab}>
        {counts[tab] === 0 ? (
          <p className="rtd-empty">
            {search ? 'Nothing matches the filter.' : 'Nothing yet. Requests appear here as they go.'}
          </p>
        ) : tab === 'Cache' ? (
          <CacheView inspector={inspector} {...entries} />
        ) : (
          <TimelineView moments={moments} />
        )}
      </div>
    </section>
  );
}
