import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addDatabaseCommands } from './commands/database.ts';
import { CliError } from './errors.ts';

const program = new Command('tiem')
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError('Run with --help for usage.');

addDatabaseCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof CliError ? error.message : error);
  process.exit(1);
}
