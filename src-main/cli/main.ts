// The entry point of the command line. Commands load on demand, to keep start-up short.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import type { SolverName } from '../../src-core/api/api';
import { DEFAULT_TIME_LIMIT_SECONDS } from '../../src-core/base/limits';
import { installation } from '../installation';
import type { CheckFlags } from './check';
import { declareDrive } from './drive-command';
import { EXIT, reportFailure } from './exit';
import { declareExport } from './export-command';
import { declareImport } from './import-command';
import { readingProject } from './project-options';
import type { SimulateFlags } from './simulate';
import type { SpecFlags } from './spec';
import type { StudioFlags } from './studio';
import type { SynthFlags } from './synth';
import { joinLines } from './terminal';
import { withPool } from './with-pool';

const ASSESSMENT_SECONDS = 10;

const program = new Command('leeway')
  .description('Turns a power network or a floor map into rules and a verified controller.')
  .version(installation.version)
  .configureOutput({ outputError: (text, write) => write(joinLines(text.trimEnd().split('\n'))) })
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

readingProject(program.command('studio'), '[file]')
  .description('open the window')
  .option('--browser', 'serve the studio to a browser on this machine, and print its URL')
  .option('--no-open', 'do not start the browser')
  .action(async (file: string | undefined, flags: StudioFlags) => {
    process.exitCode = await (await import('./studio')).studio(file, flags);
  });

readingProject(program.command('synth'))
  .description('synthesize the best controller, and verify it')
  .option('--states <n>', 'the most states that the controller may have', parseCount)
  .option(
    '--time-limit <seconds>',
    'answer with the best so far after this long',
    parseSeconds,
    DEFAULT_TIME_LIMIT_SECONDS,
  )
  .addOption(
    new Option('--solver <name>', 'the SAT solver, native where it is built').choices([
      'native',
      'wasm',
    ]),
  )
  .option('--certify', 'look longer for evidence of the claims that a checker can verify')
  .option('--json', 'print the result as JSON, and nothing else')
  .option('--out <result>', 'also write the result to this file')
  .action((file: string, flags: SynthFlags & { solver?: SolverName }) =>
    withPool(
      async (pool) => (await import('./synth')).synth(pool, file, flags),
      flags.solver,
      true,
    ),
  );

readingProject(program.command('spec'))
  .description('print the rules, also as TLSF, or the MaxSAT instance')
  .addOption(
    new Option('--format <format>', 'what to print')
      .choices(['text', 'json', 'tlsf', 'wcnf'])
      .default('text'),
  )
  .option('--states <n>', 'the number of states for wcnf, or the most for tlsf', parseCount)
  .option('--result <result>', "for tlsf: whose levels to print; else the project's, or a new one")
  .action(async (file: string, flags: SpecFlags) => {
    if (flags.format === 'tlsf') {
      return withPool(async (pool) => (await import('./spec-tlsf')).printTlsf(pool, file, flags));
    }
    const { printRules, printWcnf } = await import('./spec');
    if (flags.format === 'wcnf') await withPool((pool) => printWcnf(pool, file, flags));
    else process.exitCode = await printRules(file, flags);
  });

readingProject(program.command('check'))
  .description('model check a controller, and print its levels')
  .option('--result <result>', "the result to check; else the project's own, or a new one")
  .option('--json', 'print the verdict as JSON, and nothing else')
  .action((file: string, flags: CheckFlags) =>
    withPool(async (pool) => (await import('./check')).check(pool, file, flags)),
  );

readingProject(program.command('contingencies'))
  .description("print what a network's controller does under each allowed set of faults, as CSV")
  .option('--result <result>', "the result to list; else the project's own, or a new one")
  .option('--json', 'print the rows as JSON')
  .action((file: string, flags: CheckFlags) =>
    withPool(async (pool) => (await import('./contingencies')).contingencies(pool, file, flags)),
  );

readingProject(program.command('assess'))
  .description("verify a network's sequencer at length, and print each load's longest outage")
  .option('--result <result>', "the result to assess; else the project's own, or a new one")
  .option('--time-limit <seconds>', 'verify for this long', parseSeconds, ASSESSMENT_SECONDS)
  .option('--json', 'print the assessment as JSON, and nothing else')
  .action((file: string, flags: CheckFlags & { timeLimit: number }) =>
    withPool(async (pool) => (await import('./sequencer')).assessSequencer(pool, file, flags)),
  );

readingProject(program.command('simulate'))
  .description('run a verified controller on a scenario, and print the trace as CSV')
  .option('--result <result>', "the result to run; else the project's own, or a new one")
  .requiredOption(
    '--scenario <csv>',
    'the inputs: their names, then a row of 0 and 1 for each step; with --timed, rows of time,signal,value',
  )
  .option('--timed', "run a network's sequencer against a model of the plant")
  .option('--until <seconds>', 'with --timed: when the run ends')
  .action((file: string, flags: SimulateFlags) =>
    withPool(async (pool) =>
      flags.timed || flags.until !== undefined
        ? (await import('./sequencer')).simulateInTime(pool, file, flags)
        : (await import('./simulate')).simulate(pool, file, flags),
    ),
  );

declareDrive(program);
declareExport(program);
declareImport(program);

function parseCount(text: string): number {
  const count = Number(text);
  if (/^\d+$/.test(text) && count >= 1 && Number.isSafeInteger(count)) return count;
  throw new InvalidArgumentError('It must be a whole number from 1.');
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw new InvalidArgumentError('It must be a number of seconds above 0, such as 2.5.');
}

// `print` hears of a failed write through its callback, and a lost warning has nowhere to go.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
process.on('uncaughtException', (error) => process.exit(reportFailure(error)));

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) process.exitCode = reportFailure(error);
  else process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
});
