export { filenameOf } from './files/filename';
export { saveFile } from './files/save-file';
export type { StreamMessage, StreamRequest } from './streams/message';
export { observeStream } from './streams/observer';
export { stream } from './streams/stream';
export type { StreamOptions, StreamState } from './streams/stream-state';
