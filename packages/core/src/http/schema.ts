import type { StandardSchemaV1 } from '@standard-schema/spec';
import { failure, type Subject } from './error';
import type { Reply } from './request';

/** The output of `schema` for a reply's data. It throws a `validation` error that names the first wrong field. */
export async function validate(subject: Subject, schema: StandardSchemaV1, reply: Reply): Promise<unknown> {
  const { data: body, statusCode, headers } = reply;
  const verdict = await schema['~standard'].validate(body);
  if (!verdict.issues) return verdict.value;
  const { issues } = verdict;
  const field = issues[0]?.path?.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  throw failure(subject, 'validation', `${field || 'the reply'}: ${issues[0]?.message}`, {
    issues,
    body,
    statusCode,
    headers,
  });
}
