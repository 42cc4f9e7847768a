import type { ModuleSchema } from '../database/schemas.ts';
import { CliError } from '../errors.ts';
import type { Sql } from '../postgres/connect.ts';
import { code, page, table } from './markdown.ts';

interface Rpc {
  name: string;
  parameters: string[];
  result: string;
  caller: string;
  comment: string | null;
}

const readRpcs = (sql: Sql) => sql<Rpc[]>`
  select proname as name, obj_description(oid, 'pg_proc') as comment,
    array(
      select name || case when n > pronargs - pronargdefaults then '?' else '' end
      from unnest(proargnames[:pronargs]) with ordinality parameter (name, n) order by n
    ) as parameters,
    case when proretset then 'rows' else format_type(prorettype, null) end as result,
    case
      when has_function_privilege('anon', oid, 'execute') then 'Anyone'
      when has_function_privilege('authenticated', oid, 'execute') then 'Account'
      else 'Secret key'
    end as caller
  from pg_proc where pronamespace = 'public'::regnamespace order by proname`;

function describe({ name, parameters, result, caller, comment }: Rpc): string[] {
  if (!comment) throw new CliError(`public.${name} needs a \`comment on function\`.`);
  const returns = result === 'void' ? '' : ` → ${result}`;
  // As code, the shapes and <placeholders> in a comment are not read as Markdown.
  const does = comment.replace(/\{.*\}|\S*<\w+>\S*/g, code);
  return [code(`${name}(${parameters.join(', ')})`) + returns, caller, does];
}

export async function rpcsPage(sql: Sql, schemas: ModuleSchema[]): Promise<string> {
  const rpcs = await readRpcs(sql);
  return page(
    'RPCs',
    [
      'Call one with `supabase.rpc(name, arguments)`. `?` marks an argument that may be left out, and',
      '`supabase/functions/_shared/database.types.ts` has the types. *Open to* is who may make the call at all: the',
      'function then checks the [permission](matrices.md), or fails with an [error key](errors.md).',
    ].join('\n'),
    ...schemas.flatMap(({ module, files }) => {
      const own = rpcs.filter(({ name }) =>
        files.some(({ text }) => text.includes(`create function public.${name}(`)),
      );
      return own.length
        ? [`## ${module}`, table(['RPC', 'Open to', 'Does'], own.map(describe))]
        : [];
    }),
  );
}
