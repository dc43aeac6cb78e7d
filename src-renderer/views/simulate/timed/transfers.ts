import { InputError } from '../../../../src-core/base/errors';
import { kindOf } from '../../../../src-core/kinds/kinds';
import type { Studio } from '../../../workspace/studio';
import { describeTime } from '../../../workspace/timed/durations';
import type { Workspace } from '../../../workspace/workspace.svelte';
import { importText } from '../transfers';
import { firstDifference, readEventFile } from './event-files';

/** False if the file was refused, which the user has then been told. */
export function importEvents(studio: Studio, workspace: Workspace, file: File): Promise<boolean> {
  const { timed, editor } = workspace;
  return importText(studio, file, (text, name) => {
    const signals = kindOf(editor.project).sequencing?.signals(editor.project);
    if (!timed || !signals) throw InputError.at([], 'events in real time are for networks only');
    const { events, trace } = readEventFile(text, signals);
    timed.load({ name, events, leastEnd: trace?.at(-1)?.time });
    workspace.showRealTime();
    if (!trace || !timed.recording) return;
    const time = firstDifference(trace, timed.recording.trace);
    if (time === undefined)
      return studio.notices.tell(`The events in ${file.name} give that same trace.`);
    studio.notices.advise(
      `The events in ${file.name} give another trace from ${describeTime(time)} on. A trace does not hold the timing, stuck breakers, failed starts or switching by hand.`,
    );
  });
}
