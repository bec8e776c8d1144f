export { Devtools, type DevtoolsProps } from './devtools';
