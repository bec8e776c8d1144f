import { medianOf, type Results } from '../driver/rounds';
import type { Task } from '../driver/suites';

/** Whole numbers in full, others to three digits. */
export const formatNumber = (value: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits: Number.isInteger(value) ? 21 : 3 });

/** A Markdown table under a heading, or `''` without rows. */
export function section(heading: string, head: readonly string[], rows: readonly string[][]): string {
  if (rows.length === 0) return '';
  const line = (row: readonly string[]): string => `| ${head.map((_, column) => row[column] ?? '').join(' | ')} |`;
  return `### ${heading}\n\n${[head, head.map(() => '---'), ...rows].map(line).join('\n')}`;
}

/** The medians of one task. Its headline metric also gets a range and, given a baseline, a ratio. */
export function taskTable({ name, title, baseline }: Task, results: Results): string {
  const outcomes = Object.entries(results[name] ?? {});
  const measured = outcomes.map(([, outcome]) => outcome).find((outcome) => typeof outcome === 'object');
  const [headline = 'result', ...others] = Object.keys(measured ?? {});
  const base = (baseline && medianOf(results, name, baseline)) || 0;

  const rows = outcomes.map(([library, outcome]) => {
    if (typeof outcome === 'string') return [library, outcome];
    const cells = Object.values(outcome).flatMap(({ median, min, max }, column) => {
      if (column > 0) return [formatNumber(median)];
      const ratio = base > 0 ? [formatNumber(median / base)] : [];
      return [formatNumber(median), ...ratio, `${formatNumber(min)} to ${formatNumber(max)}`];
    });
    return [library, ...cells];
  });
  const head = ['library', headline, ...(base > 0 ? [`× ${baseline}`] : []), 'range', ...others];
  return section(`${name}: ${title}`, head, rows);
}

/** How each library's cost grows when the work is ten times the size. */
export function growthTable(tasks: readonly Task[], results: Results): string {
  const pairs = tasks.flatMap(({ name, tenfold }) =>
    tenfold && name in results && tenfold.of in results ? [{ name, ...tenfold }] : [],
  );
  const libraries = [...new Set(pairs.flatMap(({ name }) => Object.keys(results[name] ?? {})))];
  const rows = pairs.map(({ name, of, expected }) => {
    const growth = libraries.map((library) => {
      const [small, large] = [medianOf(results, of, library), medianOf(results, name, library)];
      return small && large ? `${formatNumber(large / small)}×` : '';
    });
    return [`${of} to ${name}`, `${expected}×`, ...growth];
  });
  return section('At ten times the size', ['work', 'in proportion', ...libraries], rows);
}
