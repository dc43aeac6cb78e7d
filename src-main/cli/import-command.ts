import { Option, type Command } from 'commander';
import type { ImportFlags } from './import';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function declareImport(program: Command): void {
  program
    .command('import')
    .description(
      'make a project of a building, a layout, a route graph, a load schedule or a pandapower network',
    )
    .argument(
      '<source...>',
      'an Open-RMF building or site, a LIF file, a Nav2 graph and its ROS map, .xlsx and CSV files, or pandapower JSON',
    )
    .requiredOption('--out <file>', 'the project to write')
    .option('--force', 'replace that file if it exists')
    .option('--level <names>', 'only these levels of a building', collect)
    .option('--graph <numbers>', 'only these navigation graphs of a building', collect)
    .option('--layout <ids>', 'only these layouts of a LIF file', collect)
    .option('--vehicle-type <id>', 'whose nodes and edges to take from a LIF file')
    .option('--jobs <ids>', 'take these of the jobs that a map offers, or "all"', collect)
    .option('--sheet <name>', 'a sheet of a workbook to read', collect)
    .option('--column <field=heading>', 'what a column means, as in demand=Leistung', collect)
    .option(
      '--each <heading>',
      'this column holds the power of each item that a row counts',
      collect,
    )
    .option('--total <heading>', 'this column holds the total of each row', collect)
    .option(
      '--role <word=role>',
      'what a word in the role column means, as in High=critical',
      collect,
    )
    .option('--capacity <supply=number>', 'a capacity that the schedule does not give', collect)
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark of a schedule').choices(['point', 'comma']),
    )
    .option('--encoding <name>', 'the code page of text that is not Unicode, as in windows-1251')
    .action(async (sources: string[], flags: ImportFlags) => {
      await (await import('./import')).importFiles(sources, flags);
    });
}
