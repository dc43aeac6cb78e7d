import { createContext } from 'svelte';
import type { Environment, StudioApi } from '../../src-core/api/api';
import type { Project, ProjectKind } from '../../src-core/kinds/kinds';
import type { SystemClipboard } from '../host/clipboard';
import type { Command, OpenMenu } from '../ui/command';
import type { Notices } from '../ui/notices.svelte';
import type { Questions } from '../ui/questions.svelte';
import type { KindView } from './kind-view';
import type { Workspace } from './workspace.svelte';

/** What the window offers to every view. `app/` supplies it. */
export interface Studio {
  readonly api: StudioApi;
  readonly notices: Notices;
  readonly questions: Questions;
  readonly clipboard: SystemClipboard;
  readonly environment: Environment | undefined;
  readonly kinds: Readonly<Record<ProjectKind, KindView<Project>>>;
  workspace: Workspace | undefined;
  menu: OpenMenu | undefined;
  command(id: string): Command | undefined;
  /** Takes a command or its id. */
  run(wanted: string | Command): void;
}

export const [useStudio, provideStudio] = createContext<Studio>();
