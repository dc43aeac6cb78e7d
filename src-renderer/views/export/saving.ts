import { someOf } from '../../../src-core/base/words';
import { base64Of, bytesOf } from '../../../src-core/formats/export/bytes';
import type { ExportedFile, Target } from '../../../src-core/formats/export/targets';
import type { Studio } from '../../workspace/studio';

export async function saveFiles(
  { api, notices, environment }: Studio,
  files: readonly ExportedFile[],
  target: Target,
): Promise<void> {
  const [{ name }] = files;
  const outcome = await (files.length === 1
    ? api.exportFile({ name, base64: base64Of(bytesOf(files[0])) })
    : api.exportFolder({ name: name.replace(/(_handover)?\.\w+$/, `_${target}`), files }));
  if (!outcome.ok) return notices.fail(`The export was not saved. ${outcome.message}`);
  // A browser shows its own downloads, and does not say whether they were kept.
  if (outcome.value && environment?.host === 'electron') {
    const names = files.map((file) => file.name);
    notices.tell(files.length === 1 ? 'Saved.' : `Saved ${someOf(names)}.`);
  }
}

export async function copyFile({ notices }: Studio, { name, text }: ExportedFile): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notices.tell(`Copied ${name}.`);
  } catch {
    notices.warn('The clipboard cannot be used here. Save the file instead.');
  }
}
