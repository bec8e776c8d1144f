import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { inRepository } from '../src/workspace';

/** Checks a fixture against the built declarations. Its wrong calls are under `@ts-expect-error`. */
function compile(fixture, paths) {
  const program = ts.createProgram([inRepository('checks/fixtures/openapi', fixture)], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
    skipLibCheck: true,
    noEmit: true,
    paths,
  });
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? -1) + 1;
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
  return { errors, instantiations: program.getInstantiationCount() };
}

test('calls are checked against types generated from the Petstore document', async () => {
  const source = createRequire(import.meta.url).resolve('@readme/oas-examples/3.0/json/petstore.json');
  const folder = mkdtempSync(join(tmpdir(), 'petstore-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const generated = join(folder, 'petstore.ts');
  writeFileSync(generated, astToString(await openapiTS(JSON.parse(readFileSync(source, 'utf8')))));
  expect(compile('petstore-calls.ts', { petstore: [generated] }).errors).toEqual([]);
});

test("calls are checked against GitHub's types, without working through the operations that are not called", () => {
  const { errors, instantiations } = compile('github-calls.ts');
  expect(errors).toEqual([]);
  // Working through every operation, even once, takes over 100,000 more.
  expect(instantiations).toBeLessThan(75_000);
});

test('Register types meta and error.body in endpoints, interceptors and hooks', () => {
  expect(compile('register.ts').errors).toEqual([]);
});
