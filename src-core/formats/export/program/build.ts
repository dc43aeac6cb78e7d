import { groupBy } from '../../../base/collections';
import type { Design } from '../design';
import { assumptionTestOf } from './assumptions';
import { casesByState, guardsOf, type Case, type Cube, type Reaction } from './guards';
import { conditionsOf, hasLists, sharedListsOf, type Line, type SharedList } from './lists';
import {
  inputIs,
  junction,
  type Branch,
  type Expression,
  type Program,
  type Statement,
} from './program';
import { statementsOf, tableOf } from './table';

/** More cases are split by an input: that is faster, and compilers nest each `else if` deeper. */
const MOST_CASES_IN_A_CHAIN = 48;

export function programOf(design: Design): Program {
  const test = assumptionTestOf(design.specification);
  return {
    initial: design.controller.initial,
    states: statesOf(design),
    test,
    fallback: test && design.presentation.fallback(),
  };
}

function statesOf(design: Design): Program['states'] {
  const { presentation, specification, controller } = design;
  const { inputs, outputs } = specification;
  const members = presentation.enumeration?.members;
  const table = !members && tableOf(design);
  if (table) {
    const state = controller.initial;
    return [{ state, body: [{ kind: 'goto', state }, ...statementsOf(table, outputs)] }];
  }
  const writer = new StateWriter(
    inputs,
    members && new Map(members.map(({ id, output }) => [output, id])),
  );
  if (hasLists(design)) {
    return sharedListsOf(design).map((list) => ({
      state: list.first,
      last: list.last,
      body: writer.listed(list),
    }));
  }
  return [...casesByState(controller, outputs)].map(([state, cases]) => ({
    state,
    body: writer.bodyOf(cases),
  }));
}

class StateWriter {
  constructor(
    private readonly inputs: readonly string[],
    /** Of the enumeration, if there is one. */
    private readonly memberOfOutput: ReadonlyMap<string, string> | undefined,
  ) {}

  bodyOf(cases: readonly Case[]): Statement[] {
    if (cases.length > MOST_CASES_IN_A_CHAIN) return this.split(cases);
    return chosenAmong(
      guardsOf(cases, this.inputs).map(({ cubes, ...reaction }) => ({
        when: cubes.length > 0 ? junction('or', cubes.map(conditionOf)) : undefined,
        body: this.react(reaction),
      })),
    );
  }

  /** Its conditions read the state, so no statement may be moved before them. */
  listed(list: SharedList): Statement[] {
    const branchOf = ({ then }: Line, conditions: readonly Expression[]): Branch => ({
      when: conditions.length > 0 ? junction('and', conditions) : undefined,
      body: 'to' in then ? this.react(then) : chosenAmong(then.map(inner)),
    });
    const inner = (line: Line): Branch =>
      branchOf(
        line,
        line.when.map((input) => inputIs(input, true)),
      );
    const branches = list.lines.map((line) => branchOf(line, conditionsOf(line, list)));
    return branches[0].when ? [{ kind: 'choose', branches }] : [...branches[0].body];
  }

  /** Cases that do not overlap came from a tree of decisions, so all of them test some input. */
  private split(cases: readonly Case[]): Statement[] {
    const isTested = (input: string): boolean => cases.every(({ cube }) => cube.has(input));
    const varies = (input: string): boolean =>
      cases.some(({ cube }) => cube.get(input) !== cases[0].cube.get(input));
    const input = this.inputs.find((candidate) => isTested(candidate) && varies(candidate))!;
    const byValue = groupBy(cases, ({ cube }) => cube.get(input));
    const [ifTrue, ifFalse] = [true, false].map((value) => this.bodyOf(byValue.get(value)!));
    const rest = ifFalse.at(-1)!;
    const before = ifFalse.slice(0, -1);
    const otherwise =
      rest.kind === 'choose'
        ? rest.branches.map(({ when, body }) => ({ when, body: [...before, ...body] }))
        : [{ body: ifFalse }];
    return chosenAmong([{ when: inputIs(input, true), body: ifTrue }, ...otherwise]);
  }

  private react({ set, to }: Reaction): Statement[] {
    const members = this.memberOfOutput;
    return [
      ...set.map((output): Statement => ({ kind: 'set', output, value: true })),
      ...(members ? [{ kind: 'select', member: members.get(set[0]) } as const] : []),
      { kind: 'goto', state: to },
    ];
  }
}

/** What all branches do stands once, before them. No branch reads what another statement sets. */
function chosenAmong(branches: readonly Branch[]): Statement[] {
  if (branches.length <= 1) return [...(branches[0]?.body ?? [])];
  const keyOf = (statement: Statement): unknown =>
    statement.kind === 'choose' ? statement : JSON.stringify(statement);
  const keys = branches.map(({ body }) => new Set(body.map(keyOf)));
  const isCommon = (statement: Statement): boolean =>
    keys.every((set) => set.has(keyOf(statement)));
  const rest = branches.map(({ when, body }) => ({ when, body: body.filter((s) => !isCommon(s)) }));
  if (rest.every(({ body }) => body.length === 0)) return [...branches[0].body];
  return [...branches[0].body.filter(isCommon), { kind: 'choose', branches: rest }];
}

function conditionOf(cube: Cube): Expression {
  return junction(
    'and',
    [...cube].map(([input, value]) => inputIs(input, value)),
  );
}
