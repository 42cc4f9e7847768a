// The process that serves the web app. web.ts starts it.
import { join } from 'node:path';
import { build, createServer, type InlineConfig, preview } from 'vite';
import { z } from 'zod';
import { typesFile } from '../database/generated-files.ts';
import { loopback } from '../process/ports.ts';
import { projectPath } from '../project.ts';

const env = z
  .object({ NODE_ENV: z.string(), TIEM_WEB_PORT: z.coerce.number(), TIEM_WEB_CACHE: z.string() })
  .parse(process.env);

const address = { host: loopback, port: env.TIEM_WEB_PORT, strictPort: true };
const config: InlineConfig = {
  root: projectPath('web'),
  cacheDir: join(env.TIEM_WEB_CACHE, 'vite'),
  build: { outDir: join(env.TIEM_WEB_CACHE, 'dist'), emptyOutDir: true },
  server: {
    ...address,
    // By default Vite serves the whole checkout, and with it the keys in the data folder.
    fs: {
      allow: [
        projectPath('web'),
        projectPath(typesFile),
        projectPath('node_modules'),
        env.TIEM_WEB_CACHE,
      ],
    },
  },
  preview: address,
};

if (env.NODE_ENV === 'production') {
  await build(config);
  await preview(config);
} else {
  await (await createServer(config)).listen();
}
