// Rewritings of a goal that keep its winner. Signals of one polarity are removed as in Renkin,
// Schlehuber-Caissier, Duret-Lutz and Pommellet, "Dissecting ltlsynt", FMSD 61, 2022.
import { obtain } from '../../base/collections';
import { unlessTooLarge } from '../../base/errors';
import type { Circuit } from '../../controller/machine/circuit';
import type { Machine } from '../../controller/machine/machine';
import { junctionOf, MOST_VARIABLES, translation } from '../../logic/bdd/functions';
import { BddManager, ONE, ZERO, type Bdd, type Pause } from '../../logic/bdd/manager';
import { signalsOf, type Formula, type Junction } from '../../logic/ltl/formula';
import {
  alwaysBody,
  persistentBody,
  recurrentBody,
  type NormalForms,
} from '../../logic/ltl/normal-forms';
import { helpfulValues } from '../alphabet';
import type { GameFormulas } from '../symbolic/automaton';
import { rewrite } from '../symbolic/rewrite';

const MOST_NODES = 100_000;

export interface Simplified {
  readonly formulas: GameFormulas;
  /** Inputs at their worst values and outputs at their best, which the formulas no longer mention. */
  readonly fixed: ReadonlyMap<string, boolean>;
}

/** The `kept` signals are never fixed. */
export function simplified(
  given: GameFormulas,
  pause: Pause,
  kept: ReadonlySet<string> = new Set(),
): Simplified {
  const { forms, invariants } = given;
  const inputs = new Set(given.inputs);
  const constrained = signalsOf(invariants);
  const fixed = new Map<string, boolean>();
  for (let goal = withPlainLimits(forms, given.goal); ; goal = withValues(forms, goal, fixed)) {
    goal = unlessTooLarge(() => underInvariants({ ...given, goal }, pause)) ?? goal;
    const unate = [...helpfulValues([goal])].filter(
      ([signal, values]) => values.size === 1 && !constrained.has(signal) && !kept.has(signal),
    );
    if (unate.length === 0) return { formulas: { ...given, goal }, fixed };
    for (const [signal, values] of unate) fixed.set(signal, values.has(!inputs.has(signal)));
  }
}

/** GF (a ∨ X b ∨ c U d) is GF (a ∨ b ∨ d), and FG (a ∧ X b ∧ c R d) is FG (a ∧ b ∧ d). */
function withPlainLimits(forms: NormalForms, goal: Formula): Formula {
  const plain = (body: Formula, op: Junction): Formula => {
    const { operands } = body;
    if (body.op === 'next' || body.op === (op === 'or' ? 'until' : 'release'))
      return plain(operands[operands.length - 1], op);
    if (body.op !== op || body.isPropositional) return body;
    return forms.junction(
      op,
      operands.map((operand) => plain(operand, op)),
    );
  };
  const eventually = (f: Formula): Formula => forms.temporal('until', forms.pool.true, f);
  return rewrite(forms, goal, (_part, _operands, part) => {
    const [recurring, lasting] = [recurrentBody(part), persistentBody(part)];
    if (recurring) return forms.always(eventually(plain(recurring, 'or')));
    return lasting ? eventually(forms.always(plain(lasting, 'and'))) : part;
  });
}

/** The machine with some more outputs, which are always true. */
export function withOutputs(machine: Machine, alwaysOn: readonly string[]): Machine {
  return machine.map((rows) =>
    rows.map((row) => ({ ...row, outputs: [...row.outputs, ...alwaysOn] })),
  );
}

/** The same for a circuit that has no wires for them. */
export function withWires(circuit: Circuit, alwaysOn: readonly string[]): Circuit {
  const { wires, settings } = circuit;
  const added = alwaysOn.map((_, at): [number, number] => [wires.length + at, ONE]);
  return { ...circuit, wires: [...wires, ...alwaysOn], settings: [...added, ...settings] };
}

/** The normal form with some signals constant in every step. */
function withValues(
  forms: NormalForms,
  formula: Formula,
  values: ReadonlyMap<string, boolean>,
): Formula {
  const done = new Map<Formula, Formula>();
  return mapConditions(forms, formula, (condition) =>
    forms.restrict(condition, (signal) => values.get(signal), done),
  );
}

/** Replaces each largest part that speaks of one step. `isLater` if that cannot be the first. */
function mapConditions(
  forms: NormalForms,
  formula: Formula,
  replace: (condition: Formula, isLater: boolean) => Formula,
): Formula {
  const done = [new Map<Formula, Formula>(), new Map<Formula, Formula>()];
  const rebuild = (part: Formula, isLater: boolean): Formula => {
    const { op, operands } = part;
    const visit = (operand: Formula): Formula => mapped(operand, isLater);
    if (part.isPropositional) return replace(part, isLater);
    if (op === 'next') return forms.next(mapped(operands[0], true));
    if (op === 'until' || op === 'release')
      return forms.temporal(op, visit(operands[0]), visit(operands[1]));
    const junction = op === 'and' ? 'and' : 'or';
    const condition = forms.junction(
      junction,
      operands.filter((operand) => operand.isPropositional),
    );
    const others = operands.filter((operand) => !operand.isPropositional);
    return forms.junction(junction, [condition, ...others].map(visit));
  };
  const mapped = (part: Formula, isLater: boolean): Formula =>
    obtain(done[Number(isLater)], part, () => rebuild(part, isLater));
  return mapped(formula, false);
}

/**
 * Beside G p, a condition that p implies is true, and one that p excludes is false. The same goes
 * for the other members of a disjunction with F ¬p, and from the second step on for G X p.
 */
function underInvariants({ forms, invariants, goal }: GameFormulas, pause: Pause): Formula {
  const bdds = new BddManager(MOST_NODES, pause);
  const signals = [...signalsOf([...invariants, goal])];
  if (signals.length > MOST_VARIABLES) return goal;
  const varIndices = new Map(signals.map((signal, varIndex) => [signal, varIndex]));
  const diagramOf = translation(bdds, (signal) => bdds.variable(varIndices.get(signal)!));
  const settled = (condition: Formula, known: Bdd): Formula => {
    const where = bdds.and(known, diagramOf(condition));
    return where === ZERO || where === known ? forms.pool.constant(where !== ZERO) : condition;
  };
  const visit = (formula: Formula, always: Bdd, later: Bdd): Formula => {
    const { op, operands } = formula;
    if ((op !== 'and' && op !== 'or') || formula.isPropositional) {
      if (later === ONE) return formula;
      return mapConditions(forms, formula, (f, isLater) => settled(f, isLater ? later : always));
    }
    const bodies = operands.map((f) => alwaysBody(op === 'and' ? f : forms.negate(f)));
    const isInvariant = (body?: Formula): body is Formula =>
      (body?.op === 'next' ? body.operands[0] : body)?.isPropositional ?? false;
    const found = bodies.filter(isInvariant);
    const both = (known: Bdd, more: readonly Formula[]): Bdd =>
      junctionOf(bdds, 'and', [known, ...more.map(diagramOf)]);
    const moreAlways = both(
      always,
      found.filter((body) => body.op !== 'next'),
    );
    const moreLater = both(
      later,
      found.map((body) => (body.op === 'next' ? body.operands[0] : body)),
    );
    return forms.junction(
      op,
      operands.map((operand, at) =>
        isInvariant(bodies[at])
          ? visit(operand, always, later)
          : visit(operand, moreAlways, moreLater),
      ),
    );
  };
  const possible = diagramOf(forms.and(invariants));
  return visit(goal, possible, possible);
}
