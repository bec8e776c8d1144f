export { createOutbox, type Outbox, type OutboxOptions } from './storage/outbox/outbox';
export type { OutboxItem, OutboxState } from './storage/outbox/state';
export { type Persistence, type PersistOptions, persist } from './storage/persist/persist';
export type { StorageLike } from './storage/shelf';
export { type SyncTabsOptions, syncTabs } from './storage/tabs';
