import { Command, Option } from 'commander';
import { packageVersion } from '../../runner/results/package-info.ts';
import {
  dataDirFlag,
  decimalNumber,
  decimalNumbers,
  MOST_COUNT,
  notEmpty,
  pluginFlag,
  readFlags,
  repeated,
  wholeNumber,
  workersFlag,
} from './flags.ts';

/** A command's code is loaded only when it runs, which keeps `--help` quick. */
export function createProgram(): Command {
  const program = new Command('hindcast')
    .description('Replicate studies of spare-parts forecasting, and compare techniques on your own demand.')
    .version(packageVersion)
    .exitOverride()
    .hook('preAction', loadPluginsOf);
  addDemandCommands(program);
  addRetestCommand(program);
  addStudyCommands(program);
  return program;
}

async function loadPluginsOf(_: Command, command: Command): Promise<void> {
  const files: string[] | undefined = command.getOptionValue('plugin');
  if (files) command.setOptionValue('plugins', await (await import('./plugins.ts')).loadAloud(files));
}

function addDemandCommands(program: Command): void {
  const count = wholeNumber(1, MOST_COUNT);
  const commands = [
    program
      .command('compare')
      .description('find the technique that forecasts your demand best')
      .option('--horizon <h>', 'periods to forecast from each origin (default: 3)', count)
      .option('--origins <n>', 'origins, one period apart (default: 12, or fewer for a short history)', count)
      .option('--technique <spec>', 'a technique to compare, such as "ses(alpha=0.2)" (repeatable)', repeated)
      .option(
        '--metric <name>',
        'a metric; the first ranks (repeatable; default: msse, rmsse, mase, mae, bias)',
        repeated,
      )
      .option(
        '--service-level <p>',
        'rank by the service achieved and the stock held, for a target such as 0.95',
        decimalNumber,
      )
      .option(
        '--lead-time <l>',
        "with --service-level; in periods (default: the file's, or else the horizon)",
        decimalNumber,
      )
      .option(
        '--forecasts <file>',
        'forecasts made elsewhere: item, period, origin and a column a source (repeatable)',
        repeated,
      )
      .option(
        '--forecast-column <name>',
        'a column of the demand file with forecasts made one period ahead (repeatable)',
        repeated,
      )
      .addOption(
        new Option('--save-forecasts <file>', 'write the forecasts that were scored, as CSV')
          .argParser(notEmpty)
          .conflicts('serviceLevel'),
      )
      .option('--json', 'print JSON, and write no report')
      .option('--out <dir>', 'the folder of the report (default: out/compare/<name>)', notEmpty)
      .addOption(workersFlag())
      .addOption(pluginFlag())
      .action(async (file, flags) => (await import('../commands/compare.ts')).compareFile(file, flags)),
    program
      .command('forecast')
      .description("print each item's forecast and order-up-to level as CSV")
      .requiredOption('--horizon <h>', 'periods to forecast', count)
      .option('--technique <spec>', 'the technique (default: "auto")')
      .option(
        '--lead-time <l>',
        "in periods, or in --lead-time-unit (default: the file's, or else the horizon)",
        decimalNumber,
      )
      .option('--service-level <p>', 'the chance of covering lead-time demand (default: 0.95)', decimalNumber)
      .option('--calibrate', "take a point technique's level from its own past errors, not from a normal curve")
      .option(
        '--quantiles <levels>',
        'print these quantiles of each period instead, such as 0.1,0.5,0.9',
        decimalNumbers,
      )
      .option('--no-backtest', 'do not work out how often such levels would have run out')
      .addOption(pluginFlag())
      .action(async (file, flags) => (await import('../commands/forecast.ts')).forecastFile(file, flags)),
    program
      .command('inspect')
      .description('say how a demand file is read')
      .option('--json', 'print JSON')
      .action(async (file, flags) => (await import('../commands/inspect.ts')).inspect(file, flags)),
    program
      .command('init')
      .description('write a study file for a demand file')
      .option('--out <file>', 'the study file to create (default: <name>.study.yaml)', notEmpty)
      .option('--retest', "also put the papers' conclusions to this demand")
      .option('--workflow', 'also write a GitHub Actions workflow that publishes the report and what changed')
      .action(async (file, flags) => (await import('../commands/init.ts')).init(file, flags)),
  ];
  for (const command of commands) {
    command
      .argument(
        '<file>',
        'demand as CSV, TSV, XLSX, XLS, Parquet, TSF or JSON, gzipped or not; - is standard input',
        notEmpty,
      )
      .usage('[options] <file> [more files of the same history...]')
      .allowExcessArguments()
      .hook('preAction', () => void command.setOptionValue('moreFiles', command.args.slice(1)));
    for (const flag of readFlags()) command.addOption(flag);
  }
}

function addRetestCommand(program: Command): void {
  const command = program
    .command('retest')
    .description("put the papers' conclusions to the test on your demand")
    .argument('<file>', 'demand, in any format that "compare" reads', notEmpty)
    .argument(
      '[study...]',
      'more demand files; then a bundled id, a folder or a YAML file (default: every bundled study that has re-tests)',
    )
    .option('--out <dir>', 'the folder of the report (default: out/retest/<name>)', notEmpty)
    .addOption(workersFlag())
    .addOption(pluginFlag())
    .action(async (file, studies, flags) => (await import('../commands/retest.ts')).retestFile(file, studies, flags));
  for (const flag of readFlags()) command.addOption(flag);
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
    .addOption(new Option('--watch', 'run again whenever a file of the study changes').conflicts('updateBaseline'))
    .addOption(pluginFlag())
    .action(async (studies, flags) => (await import('../commands/run.ts')).run(studies, flags));
  program
    .command('table')
    .description('print a table of a study, or the names of all')
    .argument('<study>', 'a bundled id, a folder or a YAML file', notEmpty)
    .argument('[name]', 'a dataset, experiment, table, figure or claim')
    .option('--rows <n>', 'the most rows (default: 40, or all as CSV)', wholeNumber(1, 1e9))
    .option('--csv', 'print CSV')
    .option('--watch', 'print it again whenever a file of the study changes')
    .option('--seed <seed>', "replaces the study's seed", notEmpty)
    .addOption(workersFlag())
    .addOption(dataDirFlag())
    .addOption(pluginFlag())
    .action(async (study, name, flags) => (await import('../commands/table.ts')).table(study, name, flags));
  program
    .command('diff')
    .description('show what changed between two reports')
    .argument('<old>', 'the folder of the earlier report', notEmpty)
    .argument('<new>', 'the folder of the later report', notEmpty)
    .option('--markdown', 'print Markdown, for a job summary or a pull request')
    .addOption(new Option('--json', 'print every change as JSON').conflicts('markdown'))
    .action(async (before, after, flags) => (await import('../commands/diff.ts')).diff(before, after, flags));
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
    .addOption(pluginFlag())
    .action(async (studies, flags) => (await import('../commands/validate.ts')).validate(studies, flags));
  program
    .command('list')
    .description('list the techniques, metrics, bundled studies and public data')
    .argument('[kind]', 'techniques, metrics, studies or data (default: all)')
    .addOption(dataDirFlag())
    .addOption(pluginFlag())
    .action(async (kind, flags) => (await import('../commands/list.ts')).list(kind, flags));
  program
    .command('fetch')
    .description('download the public data')
    .argument('[dataset...]', 'an id from "hindcast list data" (default: all)')
    .addOption(dataDirFlag())
    .action(async (ids, flags) => (await import('../commands/fetch.ts')).fetchData(ids, flags));
}
