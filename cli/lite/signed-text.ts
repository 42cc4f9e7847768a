import type { Handler } from '../process/serve.ts';

const signedDigits = /(?<=\b(?:eq|neq|gte?|lte?)\.|[(,])\+\d+(?=$|[,)])/g;

/** Lite reads `+84912345678` in a filter as a number, and loses its sign. Quoted, it stays text. */
export function withSignedText(lite: Handler): Handler {
  return (request) => {
    const url = new URL(request.url);
    if (!/%2B\d/i.test(url.search)) return lite(request);
    const quoted = [...url.searchParams].map(([name, value]): [string, string] => [
      name,
      // What is in quotes already may hold anything.
      value.includes('"') ? value : value.replace(signedDigits, '"$&"'),
    ]);
    url.search = new URLSearchParams(quoted).toString();
    return lite(new Request(url, request));
  };
}
