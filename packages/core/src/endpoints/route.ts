import { RequestError } from '../http/error';

type Characters<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type Lower = Characters<'abcdefghijklmnopqrstuvwxyz_'>;
type Letter = Lower | Uppercase<Lower>;
type WordCharacter = Letter | Characters<'0123456789'>;

/** The start of `Text`, as far as it is made of `Allowed`. */
type Leading<Text, Allowed, Found extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Allowed
    ? Leading<Rest, Allowed, `${Found}${First}`>
    : Found
  : Found;

type ColonNames<Path> = Path extends `${string}/:${infer Rest}`
  ? (Rest extends `${Letter}${string}` ? Leading<Rest, WordCharacter> : never) | ColonNames<Rest>
  : never;

type BraceNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends Leading<Name, WordCharacter | '.' | '-'> ? Exclude<Name, ''> : never) | BraceNames<Rest>
  : never;

type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;

type PathOf<Route> = `/${Before<Before<Route extends `${string} ${infer Url}` ? Url : Route, '?'>, '#'> & string}`;

/** The placeholders of a route, by the same rules that fill them at run time. */
type NamesOf<Route> = ColonNames<PathOf<Route>> | BraceNames<PathOf<Route>>;

type PathValue = string | number | bigint | boolean;

/** The path values that a route needs. One that is only known as `string` takes any. */
export type ParamsOf<Route extends string> = string extends Route
  ? Record<string, PathValue>
  : [NamesOf<`${Route}`>] extends [never]
    ? undefined
    : { [Name in NamesOf<`${Route}`>]: PathValue };

// A URL with no method in front must look like one, or `'GET/users'` would pass for a path.
const ROUTE = /^(?:([a-z][a-z-]*) +(?=\S)|(?=\/|https?:\/\/))(.*)$/i;

/** Splits `'GET /users/:id'`. A route that is only a URL is a GET. */
export function parseRoute(route: string): { method: string; url: string } {
  const [, method = 'GET', url] = (typeof route === 'string' && ROUTE.exec(route.trim())) || [];
  if (url) return { method: method.toUpperCase(), url };
  throw new RequestError(`${JSON.stringify(route)} is not a route: write it as 'GET /users/:id'`, { kind: 'usage' });
}
