export { StreamObserver } from './streams/observer';
