import type { Timing } from './measure.ts';

const ms = (value: number) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);

export const cell = ({ median, p95, runs }: Timing) =>
  runs === 1 ? `${ms(median)} (once)` : `${ms(median)} (${ms(p95)})`;

export const printRow = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`);

export function printHeadings(headings: string[]) {
  printRow(headings);
  printRow(headings.map(() => '---'));
}
