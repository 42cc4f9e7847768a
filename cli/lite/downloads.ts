import type { Handler } from '../process/serve.ts';

/** On Node 20, Lite streams a file as ArrayBuffers, which a response cannot carry. */
export function withDownloads(lite: Handler): Handler {
  return async (request) => {
    const response = await lite(request);
    if (!response.body) return response;

    const toBytes = new TransformStream<ArrayBuffer | Uint8Array, Uint8Array>({
      transform: (chunk, output) => output.enqueue(new Uint8Array(chunk)),
    });
    return new Response(response.body.pipeThrough(toBytes), response);
  };
}
