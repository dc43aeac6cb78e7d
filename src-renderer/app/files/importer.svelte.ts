import template from '../../../resources/templates/load-schedule.csv?raw';
import type { Project } from '../../../src-core/kinds/kinds';
import { mentionsPandapower } from '../../../src-core/kinds/power/pandapower/file';
import { ImportDraft } from '../../workspace/files/import-draft.svelte';
import type { Studio } from '../../workspace/studio';
import type { Files } from './files.svelte';

const FOREIGN_FILE = /\.(ya?ml|geojson|lif|ron|pgm|csv|tsv|xls[xm]?|ods)$/i;
const FOREIGN_JSON = /"(features|FeatureCollection|format_version|layouts|metaInformation)"/;
const TELLING_BYTES = 4096;

/** Turns other tools' files into a project, by way of a dialog. */
export class Importer {
  /** What the dialog shows, while it is open. */
  draft: ImportDraft | undefined = $state.raw();

  constructor(
    private readonly studio: Studio,
    private readonly files: Files,
  ) {}

  open(): ImportDraft {
    return (this.draft ??= new ImportDraft());
  }

  close(): void {
    this.draft = undefined;
  }

  /** Projects, specifications and pictures to trace are opened, and all else is imported. */
  async drop(files: readonly File[]): Promise<void> {
    const areForeign = await Promise.all(files.map(isForeign));
    if (this.draft || areForeign.includes(true)) await this.open().add(files);
    else await this.files.openDropped(files[0]);
  }

  /** The dialog stays if the user would rather keep the project that is open. */
  async finish(project: Project): Promise<void> {
    const before = this.studio.workspace;
    await this.files.openProject(project);
    const { workspace } = this.studio;
    if (!workspace || workspace === before) return;
    workspace.saved = undefined;
    this.close();
  }

  async saveTemplate(): Promise<void> {
    const { api, questions } = this.studio;
    const outcome = await api.exportFile({ name: 'load-schedule.csv', base64: btoa(template) });
    if (!outcome.ok) await questions.inform('The template was not saved', [outcome.message]);
  }
}

/** A `.json` or `.txt` file may be a project too, so its start decides. */
async function isForeign(file: File): Promise<boolean> {
  if (!/\.(json|txt)$/i.test(file.name)) return FOREIGN_FILE.test(file.name);
  const start = await file
    .slice(0, TELLING_BYTES)
    .text()
    .catch(() => '');
  const text = start.replaceAll('\0', '');
  return FOREIGN_JSON.test(text) || mentionsPandapower(text) || !text.includes('{');
}
