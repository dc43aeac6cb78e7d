import { InputError } from '../../../base/errors';
import type { Design } from '../design';
import { stemsOf } from '../names';
import { markup } from '../report/markup';
import { pageOf } from '../report/page';
import { REPORT_STYLE } from '../report/style';
import type { ExportedFile } from '../targets';

export const NETWORKS_ONLY = 'a handover pack is for power networks only';

export function handoverFiles({ presentation, specification }: Design): ExportedFile[] {
  if (!presentation.sequencing()) throw InputError.at([], NETWORKS_ONLY);
  const article = markup`<article><h1>${specification.name}</h1>${presentation.picture()}</article>`;
  const text = pageOf(specification.name, REPORT_STYLE, article);
  return [{ name: `${stemsOf(specification).snake}_handover.html`, text }];
}
