import type { Diagnostic } from '../base/errors';
import type { FormulaPool } from '../logic/ltl/formula';
import { writtenCapacities } from './capacities';
import { objectiveDiagnostics, objectiveOf, steadyGoalOf } from './objective';
import type { WrittenFields } from './schema';
import type { DrawnRules, Rule, RuleKind, Specification } from './specification';
import { steadyDiagnostics } from './steady';
import { standardLadder, WrittenRules } from './written';

export interface Compilation {
  /** Holds every rule that could be read. It may be synthesized only if there are no faults. */
  readonly specification: Specification;
  readonly diagnostics: readonly Diagnostic[];
}

/** Joins the rules of a drawing with those that the project writes out. */
export function assemble(
  project: WrittenFields & { readonly name: string },
  drawn: DrawnRules,
  pool: FormulaPool,
): Compilation {
  const written = new WrittenRules(project, drawn, pool);
  const drawnOf = (kind: RuleKind): Rule[] => drawn.rules.filter((rule) => rule.kind === kind);
  const assumed = [...drawnOf('assumed'), ...written.plain('assumed')];
  const hard = [...drawnOf('hard'), ...written.plain('hard')];
  const soft = [
    ...drawnOf('soft').map((rule) => ({ ...rule, ladder: standardLadder(rule.formula, pool) })),
    ...written.soft(),
  ];
  const writtenFormulas = [
    ...hard.filter((rule) => rule.isWritten),
    ...soft.flatMap((rule) => (rule.isWritten ? rule.ladder : [])),
  ].map(({ formula }) => formula);
  const { network } = drawn;
  const needsDerivation =
    drawn.derived?.isUsed || written.readsDerived || project.objective === 'steady';
  const specification: Specification = {
    name: project.name,
    pool,
    inputs: drawn.inputs.map(({ name }) => name),
    outputs: drawn.outputs.map(({ name }) => name),
    assumed,
    hard,
    soft,
    objective: objectiveOf(project, soft, network),
    capacities: new Map([...writtenCapacities(writtenFormulas), ...drawn.capacities]),
    derivation: needsDerivation ? drawn.derived?.derivation : undefined,
    steadyGoal:
      network && drawn.derived?.isUsed ? () => steadyGoalOf(project, soft, network()) : undefined,
    mission: drawn.mission,
    wishes: drawn.wishes,
  };
  // A rule that could not be read would also show up as unknown in the ranking.
  const ruleDiagnostics =
    written.diagnostics.length > 0 ? written.diagnostics : objectiveDiagnostics(project, soft);
  return {
    specification,
    diagnostics: [
      ...drawn.diagnostics,
      ...ruleDiagnostics,
      ...steadyDiagnostics(project, specification),
    ],
  };
}
