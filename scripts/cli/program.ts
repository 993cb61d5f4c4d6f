import { Command, Option } from 'commander';
import { packageVersion } from '../../runner/package-info.ts';
import { dataDirFlag, notEmpty, workersFlag } from './flags.ts';

/** A command's code is loaded only when it runs, which keeps `--help` quick. */
export function createProgram(): Command {
  const program = new Command('hindcast')
    .description('Replicate studies of spare-parts forecasting, and compare techniques on your own demand.')
    .version(packageVersion)
    .exitOverride();
  addStudyCommands(program);
  return program;
}

function addStudyCommands(program: Command): void {
  program
    .command('run')
    .description('run studies and write their report')
    .argument('[study...]', 'a bundled id, a folder or a YAML file (default: all bundled studies)')
    .option('--out <dir>', 'the folder of the report', notEmpty, 'out')
    .option('--seed <seed>', "replaces each study's seed", notEmpty)
    .addOption(workersFlag())
    .addOption(dataDirFlag())
    .option('--check', 'exit with 1 if our numbers have drifted from the baseline')
    .addOption(new Option('--update-baseline', 'record our numbers as the baseline').conflicts('check'))
    .action(async (studies, flags) => (await import('../commands/run.ts')).run(studies, flags));
  program
    .command('report')
    .description('rebuild the pages of a report from its results.json files')
    .argument('<dir>', 'the folder of the report', notEmpty)
    .action(async (directory) => (await import('../commands/report.ts')).report(directory));
  program
    .command('validate')
    .description('check study files without running them')
    .argument('<study...>', 'a bundled id, a folder or a YAML file')
    .addOption(dataDirFlag())
    .action(async (studies, flags) => (await import('../commands/validate.ts')).validate(studies, flags));
  program
    .command('list')
    .description('list the techniques, metrics, bundled studies and public data')
    .argument('[kind]', 'techniques, metrics, studies or data (default: all)')
    .addOption(dataDirFlag())
    .action(async (kind, flags) => (await import('../commands/list.ts')).list(kind, flags));
  program
    .command('fetch')
    .description('download the public data')
    .argument('[dataset...]', 'an id from "hindcast list data" (default: all)')
    .addOption(dataDirFlag())
    .action(async (ids, flags) => (await import('../commands/fetch.ts')).fetchData(ids, flags));
}
