export { collect } from './rendering/collect';
export { HydratedPart } from './rendering/hydrate';
export { parseScript, scriptText } from './rendering/snapshot';
export { Suspension, stageReads, type Transfer } from './rendering/suspension';
