#!/usr/bin/env node
// Takes the place of the Supabase CLI's binary, and has supabase-stand-in.ts answer for it.
const response = await fetch(process.env.TIEM_TEST_STAND_IN, {
  method: 'POST',
  body: JSON.stringify({ args: process.argv.slice(2), env: process.env }),
});
(response.ok ? console.log : console.error)(await response.text());
process.exitCode = response.ok ? 0 : 1;
