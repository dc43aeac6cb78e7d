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
import { reportFiles } from '../../formats/export/report/report';
import type { ExportedFile, Target } from '../../formats/export/targets';

const GENERATORS: Record<Target, (design: Design) => ExportedFile[]> = {
  c: cFiles,
  python: pythonFiles,
  typescript: typescriptFiles,
  st: structuredTextFiles,
  verilog: verilogFiles,
  aiger: aigerFiles,
  hoa: hoaFiles,
  dot: dotFiles,
  json: jsonFiles,
  report: reportFiles,
  handover: handoverFiles,
};

/** The same design always gives the same bytes. */
export function generate(design: Design, target: Target): ExportedFile[] {
  return GENERATORS[target](design);
}
