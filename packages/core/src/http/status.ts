/** The phrases of the failures that people meet most. HTTP/2 and later send none. */
const PHRASES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  409: 'Conflict',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

/** Such as `404 Not Found`. */
export function statusLine({ status, statusText }: Response): string {
  return `${status} ${statusText || PHRASES[status] || ''}`.trim();
}
