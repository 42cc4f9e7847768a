import type { Command } from 'commander';
import { dataFolder } from '../stack/data-folder.ts';
import { confirm } from './confirm.ts';

const timestamp = () => new Date().toISOString().replace(/[-:]|\.\d+/g, '');

export function addBackupCommands(program: Command): void {
  program
    .command('backup')
    .description("save the local stack's database, files, mail and keys, running or not")
    .argument('[file]', 'the file to write (default: tiem-backup-<time>.tar.gz)')
    .action(async (file = `tiem-backup-${timestamp()}.tar.gz`) => {
      const { backUp } = await import('../backup/back-up.ts');
      await backUp(dataFolder(), file);
      console.log(`Wrote ${file}. It holds the secret keys too, so keep it private.`);
    });

  program
    .command('restore')
    .description("replace the local stack's data with a backup; a running stack starts again")
    .argument('<file>', 'a file that `tiem backup` wrote')
    .option('-y, --yes', 'do not ask first')
    .action(async (file: string, { yes }: { yes?: boolean }) => {
      const { restore } = await import('../backup/restore.ts');
      const folder = dataFolder();
      if (!yes) await confirm(`Replace all data in ${folder.root}?`);
      console.log('Checking that Tiệm starts on the backup…');
      const { hadData } = await restore(folder, file);
      console.log(
        `Restored.${hadData ? ` The data that it replaced is in ${folder.replaced}.` : ''}`,
      );
    });
}
