import { DEV } from '../platform/development';
import { withoutQuery } from './url';

/** The phrases of the failures that people meet most, for development. HTTP/2 and later send none. */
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

/** The fields in which servers say why they refused, the most exact first. */
const REASON_FIELDS = [
  'detail',
  'title',
  'defaultMessage',
  'message',
  'Message',
  'errorMessage',
  'msg',
  'error_description',
  'errors',
  'error',
  'non_field_errors',
];

/** The server's reason in an error body: FastAPI's `{ detail: [{ msg }] }`, NestJS's `{ message: [] }` and the like. */
export function reasonIn(body: unknown, depth = 0): string | undefined {
  // A body that is only a string may be an HTML page, so strings count only inside JSON.
  if (typeof body === 'string') return depth ? body : undefined;
  if (!body || depth > 4) return undefined;
  const read = (value: unknown): string | undefined => reasonIn(value, depth + 1);
  if (Array.isArray(body)) return body.slice(0, 5).map(read).filter(Boolean).join('; ');
  const fields: Record<string, unknown> = Object(body);
  // Django REST and Rails give only lists by field, which may be nested: `{ author: { email: ['is taken'] } }`.
  const name = Object.keys(fields).find((key) => typeof fields[key] === 'object' && read(fields[key]));
  // An array under `title` holds the errors of a form field called `title`, not a problem's title.
  const isReason = (key: string): boolean => key !== 'title' || !Array.isArray(fields[key]);
  const reasons = REASON_FIELDS.filter(isReason).map((key) => read(fields[key]));
  return reasons.find(Boolean) ?? (name && `${name}: ${read(fields[name])}`);
}

/** Such as `404 Not Found: No such user.` */
export function describeRefusal({ status, statusText, type }: Response, body: unknown): string {
  if (type === 'opaqueredirect') return 'a redirect was not followed';
  const line = `${status} ${statusText || (DEV ? (PHRASES[status] ?? '') : '')}`.trim();
  const reason = reasonIn(body);
  return reason && reason !== statusText ? `${line}: ${reason}` : line;
}

/** The end of an error's message when another URL answered, as `/login` does once a session has expired. */
export function redirectNote(response: Response | undefined): string {
  return response?.redirected ? ` (after a redirect to ${withoutQuery(response.url)})` : '';
}
