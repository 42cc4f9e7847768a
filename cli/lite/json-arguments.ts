import type { PostgresConnection } from '@supabase/lite/postgres';

/**
 * Lite hands the driver an RPC's json argument as JSON text, unless it is a string. Encoding those
 * too keeps the string "12" from arriving as the number 12.
 */
export function keepJsonArguments(connection: PostgresConnection): void {
  const onRequest = connection.onPostgrestAST.bind(connection);

  connection.onPostgrestAST = async (ast) => {
    if (!ast.args || Array.isArray(ast.args) || ast.httpMethod !== 'POST') return onRequest(ast);

    const { functions = [] } = await connection.introspect({ useCache: true });
    const overloads = functions.filter(
      ({ schema, name }) => schema === (ast.schema ?? 'public') && name === ast.function,
    );
    const takesJson = (argument: string) =>
      overloads.some(({ arg_names, arg_types }) =>
        /^jsonb?$/.test(arg_types[arg_names.indexOf(argument)] ?? ''),
      );

    const entries = Object.entries(ast.args).map(([name, value]) => [
      name,
      typeof value === 'string' && takesJson(name) ? JSON.stringify(value) : value,
    ]);
    return onRequest({ ...ast, args: Object.fromEntries(entries) });
  };
}
