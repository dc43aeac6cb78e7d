import { InputError, InternalError, unlessTooLarge } from '../../base/errors';
import { withTable } from '../../controller/machine/circuit-table';
import type { Design } from '../../formats/export/design';
import { handoverFiles } from '../../formats/export/handover/handover';
import { cFiles } from '../../formats/export/languages/c';
import { pythonFiles } from '../../formats/export/languages/python';
import { structuredTextFiles } from '../../formats/export/languages/structured-text';
import { typescriptFiles } from '../../formats/export/languages/typescript';
import { verilogFiles } from '../../formats/export/languages/verilog';
import { aigerFiles } from '../../formats/export/machines/aiger';
import { dotFiles } from '../../formats/export/machines/dot';
import { hoaFiles } from '../../formats/export/machines/hoa';
import { jsonFiles } from '../../formats/export/machines/json';
import { plcopenFiles } from '../../formats/export/plcopen/plcopen';
import { reportFiles } from '../../formats/export/report/report';
import { withCSequencer } from '../../formats/export/sequencer/c';
import { withPythonSequencer } from '../../formats/export/sequencer/python';
import { withStSequencer } from '../../formats/export/sequencer/structured-text';
import { Subject } from '../../formats/export/sequencer/subject';
import { withTypescriptSequencer } from '../../formats/export/sequencer/typescript';
import type { ExportedFile, Target } from '../../formats/export/targets';

const GENERATORS: Record<Target, (design: Design) => ExportedFile[]> = {
  c: cFiles,
  python: pythonFiles,
  typescript: typescriptFiles,
  st: structuredTextFiles,
  plcopen: plcopenFiles,
  verilog: verilogFiles,
  aiger: aigerFiles,
  hoa: hoaFiles,
  dot: dotFiles,
  json: jsonFiles,
  report: reportFiles,
  handover: handoverFiles,
};

const TAKE_CIRCUITS: readonly Target[] = ['aiger', 'json'];

/** These add a network's sequencer to the controller's files, and can do without it. */
const SEQUENCERS: Partial<Record<Target, typeof withCSequencer>> = {
  c: withCSequencer,
  python: withPythonSequencer,
  typescript: withTypescriptSequencer,
  st: withStSequencer,
};

/** The same design always gives the same bytes. */
export function generate(given: Design, target: Target): ExportedFile[] {
  const design = TAKE_CIRCUITS.includes(target) ? given : listed(given);
  const [files, withSequencer] = [GENERATORS[target](design), SEQUENCERS[target]];
  const sequencing =
    withSequencer && !omissionOf(design, target) && design.presentation.sequencing();
  return sequencing ? withSequencer(files, new Subject(design, sequencing)) : files;
}

/** Why the files lack the sequencer, if its timing is bad or it fails its verification. */
export function omissionOf({ presentation }: Design, target: Target): string | undefined {
  try {
    if (SEQUENCERS[target] && presentation.sequencing()) presentation.assessment();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return `The sequencer is left out: ${error.message}`;
    if (!(error instanceof InternalError)) throw error;
    return `The sequencer is left out, because it fails its verification. That is a fault in Leeway: ${error.message}`;
  }
}

function listed(design: Design): Design {
  const controller = unlessTooLarge(() => withTable(design.controller, design.specification));
  if (controller) return { ...design, controller };
  throw InputError.at(
    [],
    'the controller is a circuit whose table would be too large; export it as AIGER or JSON',
  );
}
