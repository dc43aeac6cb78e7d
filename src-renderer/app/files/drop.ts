import { InputError } from '../../../src-core/base/errors';
import { isScenario } from '../../views/simulate/recognition';
import { holdsEvents } from '../../views/simulate/timed/event-files';
import { importEvents } from '../../views/simulate/timed/transfers';
import { importScenario } from '../../views/simulate/transfers';
import { readDecoded } from '../../workspace/files/read';
import type { Studio } from '../../workspace/studio';
import type { Importer } from './importer.svelte';

const TABLE_FILE = /\.(csv|tsv|txt)$/i;

/** A scenario goes to the simulator, after any project that came with it has opened. */
export async function takeDrop(
  studio: Studio,
  importer: Importer,
  files: readonly File[],
): Promise<void> {
  const { workspace, notices } = studio;
  if (importer.draft) return importer.drop(files);
  const inputs = workspace?.editor.specification.inputs ?? [];
  const areScenarios = await Promise.all(files.map((file) => holdsScenario(file, inputs)));
  const scenarios = files.filter((_, index) => areScenarios[index]);
  const others = files.filter((_, index) => !areScenarios[index]);
  if (others.length > 0) await importer.drop(others);
  // A scenario that came with other files is not meant for the project that was open before.
  const next =
    others.length === 0 || studio.workspace !== workspace ? scenarios.shift() : undefined;
  if (scenarios.length > 0) {
    const names = scenarios.map(({ name }) => name).join(', ');
    notices.warn(`Not loaded: ${names}. Drop one scenario at a time on its open project.`);
  }
  if (next) await openScenario(studio, next);
}

async function holdsScenario(file: File, inputs: readonly string[]): Promise<boolean> {
  if (!TABLE_FILE.test(file.name)) return false;
  try {
    const { text } = await readDecoded(file);
    return holdsEvents(text) || isScenario(text, inputs);
  } catch (error) {
    // The import dialog says what is wrong, and offers other code pages.
    if (error instanceof InputError) return false;
    throw error;
  }
}

async function openScenario(studio: Studio, file: File): Promise<void> {
  const { workspace, questions, notices } = studio;
  if (!workspace) {
    const reason = 'It is a scenario. Open its project first, then drop it again.';
    return questions.inform(`Cannot load ${file.name}`, [reason]);
  }
  const { simulation } = workspace;
  // A specification's inputs may be called anything, "signal" too.
  const isTimed =
    !workspace.editor.specification.inputs.includes('signal') &&
    holdsEvents((await readDecoded(file)).text);
  if (isTimed) {
    if (!(await importEvents(studio, workspace, file))) return;
  } else {
    if (!(await importScenario(studio, simulation, file))) return;
    workspace.showSteps();
    simulation.tab = 'scenarios';
  }
  if (!simulation.controller)
    notices.tell(`${file.name} is loaded, and runs once there is a controller.`);
}
