import { parseEnv } from 'node:util';

/** Whether the text after `=` is just this value, bare or in quotes, and perhaps a comment. */
function spells(written: string, value: string): boolean {
  const quote = /^['"`]/.exec(written)?.[0] ?? '';
  const literal = `${quote}${value}${quote}`;
  if (!written.startsWith(literal)) return false;
  const rest = written.slice(literal.length);
  return /^(\s+#.*)?$/.test(rest) || (literal === '' && rest.startsWith('# '));
}

/** Node's parser cuts a value at a `#` or an inner quote, and says nothing. `misread` names those. */
export function parseEnvFile(text: string) {
  const values = parseEnv(text) as Record<string, string>;
  const lines = text.matchAll(/^[ \t]*(?:export +)?(\w+)[ \t]*=(.*)$/gm);
  // Of two lines with one name, the last counts.
  const written = new Map([...lines].map(([, name = '', rest = '']) => [name, rest.trim()]));
  const misread = [...written].filter(([name, rest]) => !spells(rest, values[name] ?? ''));
  return { values, misread: misread.map(([name]) => name) };
}
