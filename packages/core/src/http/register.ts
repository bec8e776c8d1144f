/**
 * Augment this to type `meta` and `error.body` throughout an app.
 *
 * ```ts
 * declare module '@roundtrip/core' {
 *   interface Register { meta: { audit?: boolean }; errorBody: { code: string } }
 * }
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface Register {}

/** An app's own request options, as given in `Register`. */
export type Meta = Register extends { meta: infer Given } ? Given : Record<string, unknown>;

/** The body of a failed reply, as given in `Register`. */
export type ErrorBody = Register extends { errorBody: infer Given } ? Given : unknown;
