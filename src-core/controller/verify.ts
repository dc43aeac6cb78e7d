import { levelsOf, valueOf } from '../specification/objective';
import type { Specification } from '../specification/specification';
import { checkLadders } from './check/ladders';
import { ModelChecker } from './check/model-checker';
import type { Verdict } from './check/verdict';
import type { Controller } from './machine/controller';

/** Model checks a controller from anywhere against every hard rule, and grades the soft ones. */
export function checkController(specification: Specification, controller: Controller): Verdict {
  checkLadders(specification);
  const { choice, score, waits, failures } = new ModelChecker(specification).grade(controller);
  if (failures) return { verified: false, failures };
  const { objective, soft } = specification;
  const value = valueOf(objective, score);
  return { verified: true, value, levels: levelsOf(soft, choice), ...(waits && { waits }) };
}
