import type { Environment, StudioApi } from '../../src-core/api/api';
import { SystemClipboard } from '../host/clipboard';
import { KIND_VIEWS } from '../kinds/kinds';
import type { Command, OpenMenu } from '../ui/command';
import { commitTyping } from '../ui/keyboard';
import { Notices } from '../ui/notices.svelte';
import { Questions } from '../ui/questions.svelte';
import { canvasCommands } from '../views/design/canvas-commands';
import type { Studio } from '../workspace/studio';
import type { Workspace } from '../workspace/workspace.svelte';
import { editCommands } from './commands/edit-commands';
import { projectCommands } from './commands/project-commands';
import { startCommands } from './commands/start-commands';
import { Files } from './files/files.svelte';
import { Importer } from './files/importer.svelte';

/** The state of the window. */
export class AppState implements Studio {
  readonly kinds = KIND_VIEWS;
  readonly notices = new Notices();
  readonly questions = new Questions();
  readonly clipboard = new SystemClipboard(this.notices);
  readonly files = new Files(this);
  readonly importer = new Importer(this, this.files);
  environment: Environment | undefined = $state.raw();
  workspace: Workspace | undefined = $state.raw();
  menu: OpenMenu | undefined = $state.raw();
  showsShortcuts = $state(false);

  readonly commands: readonly Command[] = $derived.by(() => {
    const { workspace } = this;
    if (!workspace) return startCommands(this);
    return [
      ...startCommands(this),
      ...projectCommands(this, this.files, workspace),
      ...editCommands(this, workspace),
      ...(workspace.stage ? canvasCommands(workspace, workspace.stage) : []),
    ];
  });

  constructor(readonly api: StudioApi) {}

  async start(): Promise<void> {
    this.api.onProgress((job, progress) => this.workspace?.synthesis.report(job, progress));
    this.api.onMenuCommand((id) => {
      if (!document.querySelector('dialog[open]')) this.run(id);
    });
    const environment = await this.api.environment();
    if (environment.ok) this.environment = environment.value;
    else this.notices.fail(environment.message);
    await this.files.resume();
  }

  command(id: string): Command | undefined {
    return this.commands.find((command) => command.id === id);
  }

  run(wanted: string | Command): void {
    commitTyping();
    const command = typeof wanted === 'string' ? this.command(wanted) : wanted;
    if (command && (command.isAvailable?.() ?? true)) void command.run();
  }
}
