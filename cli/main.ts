import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addAdminCommands } from './commands/admin.ts';
import { addBackupCommands } from './commands/backup.ts';
import { addDatabaseCommands } from './commands/database.ts';
import { addDemoCommand } from './commands/demo.ts';
import { addHostedCommands } from './commands/hosted.ts';
import { addStackCommands } from './commands/stack.ts';
import { CliError } from './errors.ts';

const program = new Command('tiem')
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError('Run with --help for usage.');

addStackCommands(program);
addBackupCommands(program);
addDatabaseCommands(program);
addDemoCommand(program);
addHostedCommands(program);
addAdminCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CliError) console.error([error.message, error.advice].join('\n').trim());
  else console.error(error);
  process.exit(1);
}
