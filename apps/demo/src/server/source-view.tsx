import highlighter from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import type { ReactNode } from 'react';
import { Card } from '../components/card';

const SOURCES = import.meta.glob<string>(['../pages/*', '../report.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

highlighter.registerLanguage('typescript', typescript);
highlighter.registerLanguage('xml', xml);

/** A file of the demo, named from src/, in colour. */
export function SourceView({ file }: { file: string }): ReactNode {
  const { value } = highlighter.highlight(SOURCES[`../${file}`] ?? '', { language: 'typescript' });
  return (
    <Card title={`apps/demo/src/${file}`}>
      {/* biome-ignore lint/security/noDangerouslySetInnerHtml: the highlighter escapes the text that it is given */}
      <pre dangerouslySetInnerHTML={{ __html: value }} />
    </Card>
  );
}
