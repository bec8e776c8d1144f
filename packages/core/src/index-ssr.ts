export { hydrate } from './rendering/hydrate';
export { dehydrate, type Snapshot } from './rendering/snapshot';
