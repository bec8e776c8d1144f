export { type BoundApi, bindApi } from './endpoints/bind-api';
export {
  type CallOptions,
  type Endpoint,
  type EndpointOptions,
  endpoint,
  type TypedRequest,
} from './endpoints/endpoint';
export { type OpenApi, openapi } from './endpoints/openapi';
export { type BearerAuthOptions, bearerAuth } from './interceptors/bearer-auth';
export { type EnvelopeOptions, envelope } from './interceptors/envelope';
export { limitConcurrency } from './interceptors/limit-concurrency';
export { type ErrorDisplays, showErrors } from './interceptors/show-errors';
