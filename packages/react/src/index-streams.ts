export { useStream } from './use-stream';
