import { describeDiagnostic, InputError } from '../../../src-core/base/errors';
import { sentence } from '../../../src-core/base/words';
import type { Scenario } from '../../../src-core/controller/simulation/scenario';
import { parseScenario } from '../../../src-core/formats/scenarios/read-csv';
import { formatVcd } from '../../../src-core/formats/scenarios/vcd';
import {
  formatScenario,
  formatTrace,
  type SignalNames,
} from '../../../src-core/formats/scenarios/write-csv';
import type { Project } from '../../../src-core/kinds/kinds';
import { fileNameFor } from '../../workspace/files/names';
import { readDecoded, reportGuessedCodePage } from '../../workspace/files/read';
import type { Simulation } from '../../workspace/simulation/simulation.svelte';
import type { Studio } from '../../workspace/studio';

/** Few enough to pass as the arguments of one call. */
const CHUNK_BYTES = 8192;

interface ExportFormat {
  readonly command: string;
  readonly label: string;
  readonly extension: string;
  textOf(simulation: Simulation, signals: SignalNames): string;
}

export const EXPORTS: readonly ExportFormat[] = [
  {
    command: 'simulate.exportScenario',
    label: 'Scenario CSV',
    extension: 'scenario.csv',
    textOf: ({ scenario }, signals) => formatScenario(scenario, signals),
  },
  {
    command: 'simulate.exportTrace',
    label: 'Trace CSV',
    extension: 'trace.csv',
    textOf: ({ trace }, signals) => formatTrace(trace, signals),
  },
  {
    command: 'simulate.exportVcd',
    label: 'Trace VCD',
    extension: 'vcd',
    textOf: ({ trace }, signals) => formatVcd(trace, signals),
  },
];

export function exportRun(
  studio: Studio,
  simulation: Simulation,
  format: ExportFormat,
): Promise<void> {
  const { project, specification } = simulation.editor;
  const text = format.textOf(simulation, specification);
  return exportText(studio, project, simulation.draft.loaded.name, format.extension, text);
}

export async function exportText(
  { api, notices }: Studio,
  project: Project,
  scenarioName: string | undefined,
  extension: string,
  text: string,
): Promise<void> {
  const name = `${project.name} ${scenarioName ?? ''}`;
  const outcome = await api.exportFile({
    name: fileNameFor({ ...project, name }, extension),
    base64: base64Of(text),
  });
  if (!outcome.ok) notices.fail(`The file was not saved: ${outcome.message}`);
}

export function chooseTable(take: (file: File) => unknown): void {
  const input = document.createElement('input');
  Object.assign(input, { type: 'file', accept: '.csv,.tsv,.txt' });
  input.addEventListener('change', () => {
    const [file] = input.files ?? [];
    if (file) take(file);
  });
  input.click();
}

/** False if the file was refused, which the user has then been told. */
export function importScenario(
  studio: Studio,
  simulation: Simulation,
  file: File,
): Promise<boolean> {
  return importText(studio, file, (text, name) =>
    simulation.load({ name, scenario: readScenario(text, simulation.editor.specification) }),
  );
}

/** `load` gets the file's name without its ending, and refuses by throwing an `InputError`. */
export async function importText(
  studio: Studio,
  file: File,
  load: (text: string, name: string) => void,
): Promise<boolean> {
  try {
    const { text, isGuess } = await readDecoded(file);
    if (isGuess) reportGuessedCodePage(studio.notices, file.name);
    load(text, file.name.replace(/(?<=.)\.\w+$/, ''));
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const diagnostics = error.diagnostics.map(describeDiagnostic).map(sentence);
    await studio.questions.inform(`Cannot load ${file.name}`, diagnostics);
    return false;
  }
}

function readScenario(text: string, signals: SignalNames): Scenario {
  const scenario = parseScenario(text, signals);
  if (scenario.length === 0) throw InputError.at([], 'it has a header, but no row for any step');
  return scenario;
}

function base64Of(text: string): string {
  const bytes = new TextEncoder().encode(text);
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK_BYTES));
  }
  return btoa(binary);
}
