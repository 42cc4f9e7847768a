import { z } from 'zod';
import { passwordRules } from '../hosted/config.ts';
import { remote, runWithConfig } from '../hosted/remote.ts';
import type { Target } from '../hosted/settings.ts';
import { readProjectConfig } from '../lite/project-config.ts';
import { loopback } from '../process/ports.ts';
import { type Check, list } from './check.ts';

const rules = Object.keys(passwordRules) as (keyof typeof passwordRules)[];

const configDiff = z.object({
  scope: z.object({ present: z.array(z.string()) }),
  changes: z.array(z.object({ path: z.array(z.string()) })),
});

/** Auth does not publish these settings, so the Supabase CLI asks the Management API. */
async function offWhenHosted(target: Target) {
  const output = await runWithConfig(['config', 'diff', '--output-format=json', remote(target)], {
    project_id: 'tiem',
    auth: { email: passwordRules },
  });
  const { scope, changes } = configDiff.parse(JSON.parse(output));
  if (!scope.present.includes('auth')) throw new Error("Supabase did not show Auth's settings");
  return rules.filter((rule) => changes.some(({ path }) => path.join() === `auth,email,${rule}`));
}

export const passwordCheck: Check = {
  title: 'Auth asks for the current password before it takes a new one',
  async run(target) {
    // A stack on this machine follows config.toml.
    const isLocal =
      !target.SUPABASE_PROJECT_REF && new URL(target.SUPABASE_URL).hostname === loopback;
    const off = isLocal
      ? rules.filter((rule) => !readProjectConfig().auth.email[rule])
      : await offWhenHosted(target);
    const remedy = isLocal ? 'See supabase/config.toml' : 'Run `npx tiem deploy auth`';
    return (
      off.length > 0 && `Without ${list(off)}, a stolen session can take the account. ${remedy}.`
    );
  },
};
