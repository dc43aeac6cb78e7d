import { groupBy, Numbering } from '../../../base/collections';
import { signalsOf, type Formula } from '../../../logic/ltl/formula';
import { truthOf } from '../../../logic/ltl/truth';
import type { Design } from '../design';
import { fileStemOf } from '../names';
import { invariantOf } from '../program/assumptions';
import { casesByState, type Case, type Cube } from '../program/guards';
import { hasLists } from '../program/lists';
import { headerOf } from '../summary';
import type { ExportedFile } from '../targets';
import { oneLine, prefixed, textOf, wellFormed } from '../text';

const NO_FALLBACK =
  'The guarantees lapse. This automaton has no edge for inputs that break one by themselves, and so no fallback.';

/** A Mealy machine as an automaton over inputs and outputs, which accepts exactly its runs. */
export function hoaFiles(design: Design): ExportedFile[] {
  const { specification, controller } = design;
  const { inputs, outputs } = specification;
  const invariant = invariantOf(specification);
  const cases = casesByState(controller, outputs);
  const numbers = new Map([...cases.keys()].map((state, index) => [state, index]));
  const labels = new Labels(design, invariant);
  const body = [...cases].map(([state, from], index) => [
    `State: ${index} "${state}"`,
    [...groupBy(labels.allowed(from), ({ set, to }) => JSON.stringify([set, to])).values()].map(
      (alike) => `[${labels.of(alike)}] ${numbers.get(alike[0].to)}`,
    ),
  ]);
  const text = textOf([
    'HOA: v1',
    ['/*', prefixed('   ', headerOf(design, NO_FALLBACK)), '*/'],
    `name: ${quoted(oneLine(specification.name))}`,
    'tool: "Leeway"',
    `States: ${cases.size}`,
    `Start: ${numbers.get(controller.initial)}`,
    ['AP:', inputs.length + outputs.length, ...[...inputs, ...outputs].map(quoted)].join(' '),
    ['controllable-AP:', ...outputs.map((_, index) => inputs.length + index)].join(' '),
    labels.aliases(),
    'acc-name: all',
    'Acceptance: 0 t',
    'properties: trans-labels explicit-labels state-acc deterministic',
    '--BODY--',
    body,
    '--END--',
  ]);
  return [{ name: `${fileStemOf(design.specification)}.hoa`, text }];
}

/** A controller from elsewhere may have transitions for inputs that were never checked. */
function cubesWithin(cube: Cube, invariant: Formula): Cube[] {
  const truth = truthOf(invariant, (input) => cube.get(input));
  if (truth !== undefined) return truth ? [cube] : [];
  const open = [...signalsOf([invariant])].find((input) => !cube.has(input))!;
  return [false, true].flatMap((value) => cubesWithin(new Map(cube).set(open, value), invariant));
}

/** A robot has thousands of edges and few sets of outputs, so what its labels repeat gets an alias. */
class Labels {
  private readonly inputs: readonly string[];
  private readonly outputs: readonly string[];
  private readonly hasAliases: boolean;
  private readonly outputSets = new Numbering<readonly string[]>(String);

  constructor(
    design: Design,
    private readonly invariant: Formula,
  ) {
    ({ inputs: this.inputs, outputs: this.outputs } = design.specification);
    this.hasAliases = hasLists(design);
  }

  allowed(cases: readonly Case[]): readonly Case[] {
    if (this.hasAliases) return cases;
    return cases.flatMap((each) =>
      cubesWithin(each.cube, this.invariant).map((cube) => ({ ...each, cube })),
    );
  }

  of(alike: readonly Case[]): string {
    const [{ set }] = alike;
    const rest = this.hasAliases
      ? ['@assumed', `@set${this.outputSets.numberOf(set)}`]
      : [this.setting(set)];
    return [this.anyOf(alike.map(({ cube }) => cube)), ...rest].filter(Boolean).join(' & ') || 't';
  }

  /** Those that the labels so far use. */
  aliases(): string[] {
    if (!this.hasAliases) return [];
    const allowed = cubesWithin(new Map(), this.invariant);
    return [
      `Alias: @assumed ${this.anyOf(allowed) || (allowed.length > 0 ? 't' : 'f')}`,
      ...this.outputSets.items.map((set, index) => `Alias: @set${index} ${this.setting(set)}`),
    ];
  }

  private anyOf(cubes: readonly Cube[]): string {
    const guards = cubes.map((cube) =>
      this.inputs
        .flatMap((name, index) => (cube.has(name) ? literal(index, cube.get(name)!) : []))
        .join('&'),
    );
    return guards.length > 1 ? `(${guards.join(' | ')})` : guards.join('');
  }

  private setting(set: readonly string[]): string {
    const on = new Set(set);
    return this.outputs.map((name, at) => literal(this.inputs.length + at, on.has(name))).join('&');
  }
}

function literal(index: number, value: boolean): string {
  return `${value ? '' : '!'}${index}`;
}

function quoted(text: string): string {
  return `"${wellFormed(text).replace(/["\\]/g, '\\$&')}"`;
}
