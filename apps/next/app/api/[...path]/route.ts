import { createGateway } from '@roundtrip/core/server';
import { createServerClient } from '../../server-client';

/** The browser's way to the API. The secret stays here. */
export function GET(request: Request): Promise<Response> {
  return createGateway({ client: createServerClient(), prefix: '/api', allow: ['GET /tasks', 'GET /stats'] })(request);
}
