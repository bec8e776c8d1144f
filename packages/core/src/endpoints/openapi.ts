import type { ResponseType } from '../http/request';
import {
  type BodyField,
  type DataOf,
  type EndpointOptions,
  endpoint,
  type Fields,
  type InputOf,
  type TypedRequest,
} from './endpoint';
import type { ParamsOf } from './route';

type Method = 'get' | 'put' | 'post' | 'delete' | 'options' | 'head' | 'patch';

/** A field that the generated types leave out, or write as `name?: never`, is `undefined`. */
type Field<Owner, Name> = Name extends keyof Owner ? Owner[Name] : undefined;

// Only whether an operation is there is asked, never what it holds: an API may have thousands.
type MethodsOf<Item, Each = Method> = Each extends keyof Item & string
  ? [Item[Each]] extends [undefined]
    ? never
    : Uppercase<Each>
  : never;

type RouteOf<Paths> = { [Path in keyof Paths & string]: `${MethodsOf<Paths[Path]>} ${Path}` }[keyof Paths & string];

type OperationOf<Paths, Route> = Route extends `${infer Verb} ${infer Path}`
  ? NonNullable<Field<Field<Paths, Path>, Lowercase<Verb>>>
  : never;

type Parameter<Operation, Place> = Field<NonNullable<Field<Operation, 'parameters'>>, Place>;

type Json = `${string}${'/' | '+'}json${'' | `;${string}`}` | '*/*';
type Form = 'application/x-www-form-urlencoded';
type Text = `text/${string}` | `${string}${'/' | '+'}${'xml' | 'yaml'}${'' | `;${string}`}`;
type Bytes = string | Blob | BufferSource | ReadableStream;

/** The schemas of those media types of `Content` that match `Type`. */
type Schemas<Content, Type> = Content[Extract<keyof Content, Type>];
type Offers<Content, Type> = [Extract<keyof Content, Type>] extends [never] ? false : true;

/** Types are gone at run time, where an object goes as JSON. So fields go as a form only with the header that says so. */
type BodyParts<Content, Absent> =
  Offers<Content, Json> extends true
    ? BodyField<
        Schemas<Content, Json> | Absent | (Offers<Content, `multipart/${string}`> extends true ? FormData : never)
      >
    : Offers<Content, Form> extends true
      ? BodyField<URLSearchParams | Absent> | { body: Schemas<Content, Form>; headers: { 'content-type': Form } }
      : BodyField<(Offers<Content, `multipart/${string}`> extends true ? FormData : Bytes) | Absent>;

type BodyOf<Declared> = [Declared] extends [undefined]
  ? { body?: undefined }
  : BodyParts<Field<NonNullable<Declared>, 'content'>, Extract<Declared, undefined>>;

type PartsOf<Operation, Route extends string> = Fields<
  'params',
  [Parameter<Operation, 'path'>] extends [undefined] ? ParamsOf<Route> : Parameter<Operation, 'path'>
> &
  Fields<'query', Parameter<Operation, 'query'>> &
  BodyOf<Field<Operation, 'requestBody'>>;

/** What `responseType: 'auto'` makes of a reply with this content. */
type Decoded<Content> = [Content] extends [undefined]
  ? undefined
  : [keyof Content] extends [never]
    ? undefined
    : Offers<Content, Json> extends true
      ? Schemas<Content, Json>
      : Offers<Content, Text> extends true
        ? string
        : Blob;

type Successes<Responses, Status = keyof Responses> = Status extends string | number
  ? `${Status}` extends `2${string}`
    ? Status
    : never
  : never;

type Replies<Responses, Status> = Status extends keyof Responses
  ? Decoded<Field<Responses[Status], 'content'>>
  : unknown;

/** The data of every 2xx reply. Without one, that of the `default` reply. */
type ReplyOf<Responses> = Replies<Responses, [Successes<Responses>] extends [never] ? 'default' : Successes<Responses>>;

type OperationEndpoint<Parts, Data> = (...input: InputOf<Parts, Data>) => TypedRequest<Data>;

/** Makes the endpoint of one route of an OpenAPI document. */
export type OpenApi<Paths> = <Route extends RouteOf<Paths>, Data = unknown, As extends ResponseType = 'auto'>(
  route: Route,
  options?: EndpointOptions<Data, As>,
) => OperationEndpoint<
  PartsOf<OperationOf<Paths, Route>, Route>,
  DataOf<Data, As, ReplyOf<Field<OperationOf<Paths, Route>, 'responses'>>>
>;

/**
 * `endpoint`, typed by the `paths` that openapi-typescript writes. No code is generated.
 *
 * ```ts
 * const petstore = openapi<paths>();
 * const getPet = petstore('GET /pet/{petId}');
 * ```
 */
export function openapi<Paths extends object>(): OpenApi<Paths> {
  return endpoint as never;
}
