import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { expect, test } from 'vitest';
import { wrongImports } from '../src/import-direction';
import { inRepository } from '../src/workspace';

test.each(['core', 'react'])('imports in %s go one way', (name) => {
  const files = readdirSync(inRepository('packages', name, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => `${name}/src/${file.replaceAll(sep, '/')}`);
  expect(files).toContain(`${name}/src/index.ts`);
  expect(files.flatMap((file) => wrongImports(file, readFileSync(inRepository('packages', file), 'utf8')))).toEqual([]);
});

test.each([
  ['core/src/platform/timer.ts', `import { a } from '../http/url';`],
  ['core/src/cache/entry.ts', `import { a } from '../http/send';`],
  ['core/src/http/send.ts', `import type { A } from '../cache/entry';`],
  ['core/src/client/read.ts', `export { a } from '../observers/fetch';`],
  ['core/src/observers/fetch.ts', `const a = await import('../storage/persist');`],
  ['core/src/storage/persist.ts', `import { a } from '..';`],
  ['core/src/storage/persist.ts', `import { useState } from 'react';`],
  ['core/src/storage/persist.ts', `import { readFile } from 'node:fs';`],
  ['core/src/index.ts', `export { a } from './server/gateway';`],
  ['react/src/index.ts', `export { a } from './devtools';`],
  ['react/src/use-fetch.ts', `import { a } from '../../core/src/client/read';`],
])('the check refuses %s with %s', (file, text) => {
  expect(wrongImports(file, text)).toHaveLength(1);
});
