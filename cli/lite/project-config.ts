import { readFileSync } from 'node:fs';
import { parse } from 'smol-toml';
import { z } from 'zod';
import { projectPath } from '../project.ts';

const template = z.object({
  subject: z.string(),
  content_path: z.string().transform((path) => projectPath(path)),
});

/** The part of config.toml that Lite can follow. */
const schema = z.object({
  api: z.object({
    schemas: z.array(z.string()),
    extra_search_path: z.array(z.string()),
    max_rows: z.number(),
  }),
  storage: z.object({ enabled: z.boolean(), file_size_limit: z.string() }),
  auth: z.object({
    enabled: z.boolean(),
    jwt_expiry: z.number(),
    enable_signup: z.boolean(),
    minimum_password_length: z.number(),
    password_requirements: z.string().optional(),
    email: z.object({
      enable_confirmations: z.boolean(),
      double_confirm_changes: z.boolean(),
      require_current_password: z.boolean(),
      secure_password_change: z.boolean(),
      max_frequency: z.string(),
      otp_length: z.number(),
      otp_expiry: z.number(),
      template: z.record(z.string(), template),
    }),
  }),
});

export function readProjectConfig() {
  const result = schema.safeParse(parse(readFileSync(projectPath('supabase/config.toml'), 'utf8')));
  if (result.success) return result.data;
  throw new Error(`supabase/config.toml:\n${z.prettifyError(result.error)}`);
}
