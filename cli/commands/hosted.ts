import { Argument, type Command } from 'commander';
import { CliError, messageOf } from '../errors.ts';
import { aimedAt } from '../hosted/advice.ts';
import { requireCheckout } from '../project.ts';
import { requireReady } from '../stack/control.ts';
import { dataFolder } from '../stack/data-folder.ts';

const steps = {
  migrations: 'Applying migrations',
  secrets: "Setting the functions' secrets",
  functions: 'Deploying the functions',
  auth: 'Setting Auth, its mail and the API',
  schedule: 'Scheduling upkeep',
  site: 'Building the web app into web/dist/',
};
type StepName = keyof typeof steps;
const stepNames = Object.keys(steps) as StepName[];

async function deploy(chosen: StepName[], flags: { settings: string }) {
  requireCheckout('`tiem deploy`');
  const { deploySchema, readSettings } = await import('../hosted/settings.ts');
  const { deploySteps } = await import('../hosted/deploy.ts');
  const settings = readSettings(deploySchema, flags.settings);

  const due = stepNames.filter((name) => chosen.length === 0 || chosen.includes(name));
  for (const [index, name] of due.entries()) {
    console.log(`${steps[name]}…`);
    try {
      await deploySteps[name](settings);
    } catch (error) {
      const retry = aimedAt(flags.settings, `\`npx tiem deploy ${due.slice(index).join(' ')}\``);
      throw new CliError(`${messageOf(error).trim()}\n\nOnce that is mended, go on with ${retry}.`);
    }
  }
  console.log(`Done. Check the project with \`npx tiem doctor --settings ${flags.settings}\`.`);
}

function localTarget() {
  const { status } = requireReady(dataFolder());
  return {
    SUPABASE_URL: status.apiUrl,
    SUPABASE_PUBLISHABLE_KEY: status.publishableKey,
    SUPABASE_SECRET_KEY: status.secretKey,
    DATABASE_URL: status.dbUrl,
    SITE_URL: status.webUrl,
  };
}

async function doctor(flags: { settings?: string }) {
  const { readSettings, targetSchema } = await import('../hosted/settings.ts');
  const { examine } = await import('../doctor/examine.ts');
  const target = flags.settings ? readSettings(targetSchema, flags.settings) : localTarget();
  console.log(`Checking whether ${target.SUPABASE_URL} is fit for the public…\n`);

  const findings = await examine(target);
  for (const { title, problem, isWarning } of findings) {
    const mark = problem ? (isWarning ? 'warn' : 'FAIL') : 'ok';
    console.log(`${mark.padEnd(6)}${title}`);
    if (problem)
      console.log(`      ${flags.settings ? aimedAt(flags.settings, problem) : problem}`);
  }
  const failures = findings.filter(({ problem, isWarning }) => problem && !isWarning).length;
  console.log(`\n${failures} of ${findings.length} checks failed.`);
  if (failures > 0) process.exitCode = 1;
}

export function addHostedCommands(program: Command): void {
  program
    .command('deploy')
    .description('set up or update a hosted Supabase project, and build the web app for it')
    .addArgument(new Argument('[steps...]', 'only these steps').choices(stepNames))
    .option('--settings <file>', "the project's addresses and keys", '.env.deploy')
    .action(deploy);

  program
    .command('doctor')
    .description('check a project for what is missing or unsafe; changes nothing')
    .option('--settings <file>', 'the file of `tiem deploy` (default: check the local stack)')
    .action(doctor);
}
