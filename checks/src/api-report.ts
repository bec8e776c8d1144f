import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import type { EntryPoint } from './workspace';

/** Every declaration that an entry point exposes, those that it only refers to included, without their comments. */
export function apiReportOf({ specifier, folder, types }: EntryPoint): string {
  const scratch = mkdtempSync(join(tmpdir(), 'roundtrip-api-'));
  try {
    const compilerOptions = { strict: true, target: 'es2022', module: 'preserve', types: [], skipLibCheck: true };
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(folder, 'package.json'),
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: types,
        newlineKind: 'lf',
        compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
        apiReport: {
          enabled: true,
          reportFileName: 'report',
          reportFolder: scratch,
          reportTempFolder: scratch,
          includeForgottenExports: true,
        },
      },
    });
    const errors: string[] = [];
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback(message) {
        message.handled = true;
        if (message.logLevel === 'error') errors.push(message.text);
      },
    });
    if (errors.length > 0) throw new Error(errors.join('\n'));

    const declarations = /^```ts\n(.*)^```/ms.exec(readFileSync(join(scratch, 'report.api.md'), 'utf8'))?.[1];
    if (!declarations) throw new Error(`API Extractor gave no report for ${specifier}.`);
    const plain = declarations
      .replace(/^ *\/\/ (@public|\(undocumented\)|\(No @packageDocumentation).*\n/gm, '')
      .trim();
    return `# ${specifier}\n\nWritten by \`npm run api\`. A change here is a change to the API.\n\n\`\`\`ts\n${plain}\n\`\`\`\n`;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
