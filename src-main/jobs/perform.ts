import { checkController } from '../../src-core/controller/verify';
import { wcnfOf } from '../../src-core/engine/bounded/wcnf';
import { certify } from '../../src-core/engine/evidence/certify';
import { markingTrivialCeiling } from '../../src-core/engine/evidence/claims';
import { explain } from '../../src-core/engine/explain/explain';
import type { EngineHost } from '../../src-core/engine/host';
import { anytimeSearch, synthesize } from '../../src-core/engine/pipeline/synthesize';
import { specify } from '../../src-core/operations/compile';
import { assess } from '../../src-core/operations/sequencer';
import type { AnswerTo, Task } from './tasks';

/** Whether `perform` may ask its host for a solver. */
export function needsSolver({ kind }: Task): boolean {
  return kind === 'synthesize' || kind === 'anytime' || kind === 'explain';
}

/** Blocks until the task is done, or the host says stop. */
export function perform(task: Task, host: EngineHost): AnswerTo<Task> {
  const specification = specify(task.project);
  switch (task.kind) {
    case 'synthesize': {
      const mark = markingTrivialCeiling(specification);
      const report: EngineHost['report'] = ({ phase, result }) =>
        host.report({ phase, result: mark(result) });
      return mark(synthesize(specification, task.options, { ...host, report }));
    }
    case 'certify':
      return certify(specification, task.claims, task.effort, host);
    case 'anytime':
      return anytimeSearch(specification, task.options, host);
    case 'check':
      return checkController(specification, task.controller);
    case 'assess':
      return assess(task.project, specification, task.controller, task.seconds);
    case 'explain':
      return explain(specification, task.result, task.question, host);
    case 'wcnf':
      return wcnfOf(specification, task.states);
  }
}
