import { csvFormatRow } from 'd3-dsv';
import { obtain } from '../../base/collections';
import type { Scenario } from '../../controller/simulation/scenario';
import type { Step, Trace } from '../../controller/simulation/simulator';
import type { Specification } from '../../specification/specification';

export type SignalNames = Pick<Specification, 'inputs' | 'outputs'>;

/** A leading apostrophe keeps a spreadsheet from reading a name as a formula. */
export function headingOf(name: string): string {
  return /^\s*[=+\-@'＝＋－＠]/.test(name) ? `'${name}` : name;
}

export function traceHeadings({ inputs, outputs }: SignalNames): string[] {
  return ['step', 'state', ...inputs, ...outputs, 'assumed'].map(headingOf);
}

export function formatTrace(trace: Trace, signals: SignalNames): string {
  const texts = new Map<Step, string>();
  const textOf = (step: Step): string => obtain(texts, step, () => formatStep(step, signals));
  const rows = trace.map((step, number) => `${number},${textOf(step)}`);
  return table(traceHeadings(signals), rows);
}

/** A row of a trace, without its number. */
export function formatStep(
  { state, inputs, outputs, transition }: Step,
  signals: SignalNames,
): string {
  return [
    state,
    ...signals.inputs.map((input) => bit(inputs.has(input))),
    ...signals.outputs.map((output) => bit(outputs.has(output))),
    bit(transition !== undefined),
  ].join();
}

/** Without inputs the rows would be blank, so they are numbered instead. */
export function formatScenario(scenario: Scenario, { inputs }: SignalNames): string {
  if (inputs.length === 0) return table(['step'], [...scenario.keys()].map(String));
  const rows = scenario.map((on) => inputs.map((input) => bit(on.includes(input))).join());
  return table(inputs.map(headingOf), rows);
}

function table(headings: readonly string[], rows: readonly string[]): string {
  // Some spreadsheets split at semicolons, and would find a formula after one that is unquoted.
  const cells = headings.map((text) => (text.includes(';') ? `"${text}"` : csvFormatRow([text])));
  return `${[cells.join(), ...rows].join('\n')}\n`;
}

function bit(isOn: boolean): number {
  return isOn ? 1 : 0;
}
