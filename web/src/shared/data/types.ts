import type { Page } from './paging';

type OptionsFactory = (...args: never[]) => { queryFn?: unknown };

/** What a query gives, as its `select` has it. */
export type DataOf<Query extends OptionsFactory> =
  NonNullable<ReturnType<Query>['queryFn']> extends (...args: never[]) => infer Result
    ? Awaited<Result>
    : never;

/** One row of a paged query. */
export type RowOf<Query extends OptionsFactory> =
  DataOf<Query> extends Page<infer Row> ? Row : never;
