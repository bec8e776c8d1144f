/** A TypeScript code block of a Markdown page. */
export interface Example {
  /** The line of the page on which its code starts, from 1. */
  line: number;
  code: string;
  isTsx: boolean;
  /** The code of a `<!-- context ... -->` comment just above it, or `''`. */
  context: string;
  /** The name in a first line such as `// api.ts`, without its extension. */
  fileName?: string;
}

const BLOCK = /(?:<!-- *context\b:?((?:(?!-->).)*)-->\s*?)?^[ \t]*(`{3,}|~{3,}) *(\w*)[^\n]*\n(.*?)^[ \t]*\2/dgms;

/** The `ts`, `tsx` and `typescript` blocks of a page, in order. */
export function examplesIn(markdown: string): Example[] {
  return [...markdown.matchAll(BLOCK)].flatMap((match) => {
    const [, context = '', , language = '', code = ''] = match;
    if (!/^(tsx?|typescript)$/i.test(language)) return [];
    const line = markdown.slice(0, match.indices?.[4]?.[0]).split('\n').length;
    const fileName = /^\s*\/\/ *(?:\S*\/)?([\w.-]+)\.tsx?\b/.exec(code)?.[1];
    return [{ line, code, isTsx: /x$/i.test(language), context, fileName }];
  });
}
