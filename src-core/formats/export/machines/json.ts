import { RESULT_VERSION, type Result } from '../../../engine/result';
import type { Design } from '../design';
import { fileStemOf } from '../names';
import type { ExportedFile } from '../targets';

/** The result with its levels as they were just checked, and a line for each transition. */
export function jsonFiles(design: Design): ExportedFile[] {
  const { value, levels, waits, claims, fingerprint } = design;
  const { inputs, outputs, states, initial, transitions, circuit } = design.controller;
  const heading = {
    format: 'leeway-result',
    version: RESULT_VERSION,
    status: 'realizable',
  } as const;
  const result: Result = { ...heading, ...claims, value, levels, waits, fingerprint };
  const rows = transitions.map(({ from, when, set, to }) =>
    JSON.stringify({ from, when, set, to }),
  );
  const controller = [
    ...members({ inputs, outputs, states, initial }),
    `"transitions": ${block('[]', rows)}`,
    ...members({ circuit }),
  ];
  const text = block('{}', [...members(result), `"controller": ${block('{}', controller)}`]);
  return [{ name: `${fileStemOf(design.specification)}.json`, text: `${text}\n` }];
}

function members(fields: object): string[] {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
}

function block([open, close]: string, entries: readonly string[]): string {
  return `${open}\n  ${entries.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
}
