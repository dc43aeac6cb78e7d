import { sum } from '../../../base/collections';
import type {
  Branch,
  Expression,
  Limit,
  NetworkFallback,
  Statement,
  Sum,
} from '../program/program';
import { commentText, filled, LINE_WIDTH } from '../text';
import type { NamedEnumeration, Vocabulary } from './vocabulary';

/** How one language writes the statements of a program. */
export interface Syntax {
  readonly indent: string;
  readonly true: string;
  readonly false: string;
  readonly not: string;
  readonly and: string;
  readonly or: string;
  readonly equals: string;
  /** What stands before the identifier of an input, and of an output. */
  readonly inputs: string;
  readonly outputs: string;
  /** The state in which the step begins. */
  readonly state: string;
  /** The lines of a choice. `end` closes it, where the language has such a line. */
  if(condition: string): string;
  elseIf(condition: string): string;
  readonly else: string;
  readonly end?: string;
  /** Writes a long choice in another way. */
  readonly longChoice?: (branches: readonly Branch[], depth: number, printer: Printer) => string[];
  /** For a branch that does nothing, if that needs saying. */
  readonly nothing?: string;
  assign(target: string, value: string): string;
  change(target: string, operator: '+' | '-', amount: string): string;
  goto(state: number): string;
  /** Sets the enumerated value to the member with that id, or to none. */
  select(enumeration: NamedEnumeration, id?: string): string;
  note(text: string): string;
  /** A whole number among values of up to `largest`. */
  number(value: number, largest: number): string;
  /** 1 if the condition holds and else 0, in a sum of up to `largest`. */
  count(condition: string, largest: number): string;
  /** Lets an expression run over several lines, if the language needs help with that. */
  continued?(expression: string): string;
}

/** What C, TypeScript and Verilog have in common. */
export const C_LIKE = {
  true: 'true',
  false: 'false',
  not: '!',
  and: '&&',
  or: '||',
  equals: '==',
  if: (condition: string): string => `if (${condition}) {`,
  elseIf: (condition: string): string => `} else if (${condition}) {`,
  else: '} else {',
  end: '}',
  assign: (target: string, value: string): string => `${target} = ${value};`,
  change: (target: string, operator: string, amount: string): string =>
    `${target} ${operator}= ${amount};`,
  note: (text: string): string => `// ${text}`,
  number: (value: number): string => String(value),
};

const LONGEST_CHAIN = 4;
const LONGEST_SUM = 500;
/** Leaves room for the margin and the marks. */
const COMMENT_WIDTH = LINE_WIDTH - 12;

export class Printer {
  private readonly capacities: ReadonlyMap<string, number>;
  private readonly breaks: RegExp;

  constructor(
    private readonly syntax: Syntax,
    private readonly names: Vocabulary,
    fallback: NetworkFallback | undefined,
  ) {
    this.capacities = new Map(fallback?.limits.map(({ id, capacity }) => [id, capacity]));
    const operators = [syntax.and, syntax.or, '+'].map((text) => text.replace(/\W/g, '\\$&'));
    this.breaks = new RegExp(` (?=(?:${operators.join('|')}) )`);
  }

  /** The lines of the statements, `depth` levels in. */
  block(statements: readonly Statement[], depth: number): string[] {
    const indent = this.syntax.indent.repeat(depth);
    return statements.flatMap((statement, index) => {
      if (statement.kind === 'choose') return this.choice(statement.branches, depth);
      const line = indent + this.simple(statement);
      return statement.kind === 'note' && index > 0 ? ['', line] : [line];
    });
  }

  /** A line that holds a condition, broken before operators if it is too long. */
  line(frame: (text: string) => string, condition: Expression, depth: number): string[] {
    const { indent, continued = String } = this.syntax;
    const [margin, text] = [indent.repeat(depth), this.condition(condition)];
    if ((margin + frame(text)).length <= LINE_WIDTH) return [margin + frame(text)];
    const pieces = (margin + frame(continued(text))).split(this.breaks);
    return filled(pieces, LINE_WIDTH, margin + indent.repeat(2));
  }

  /** An amount that is compared with what is spare of a limit. */
  amount(value: number, limit: string): string {
    return this.syntax.number(value, Math.max(value, this.capacities.get(limit)!));
  }

  condition(condition: Expression): string {
    const { syntax, names } = this;
    switch (condition.kind) {
      case 'constant':
        return condition.value ? syntax.true : syntax.false;
      case 'input':
        return syntax.inputs + names.signal(condition.name);
      case 'output':
        return syntax.outputs + names.signal(condition.name);
      case 'flag':
        return names.flag(condition.name);
      case 'part':
        return names.part(condition.index);
      case 'state':
        return `${syntax.state} ${condition.comparison} ${condition.bound}`;
      case 'not':
        return syntax.not + this.enclosed(condition.operand, ['and', 'or', 'sum', 'spare']);
      case 'spare':
        return `${names.spare(condition.limit)} >= ${this.amount(condition.least, condition.limit)}`;
      case 'sum':
        return this.sum(condition);
      default:
        return condition.operands
          .map((operand) => this.enclosed(operand, ['and', 'or', 'sum']))
          .join(` ${syntax[condition.kind]} `);
    }
  }

  private enclosed(condition: Expression, kinds: readonly Expression['kind'][]): string {
    const text = this.condition(condition);
    return kinds.includes(condition.kind) ? `(${text})` : text;
  }

  private sum({ terms, comparison, bound }: Sum): string {
    const { syntax } = this;
    const total = sum(terms.map(({ weight }) => weight));
    const summands = terms.map(({ literal, weight }) => {
      const count = syntax.count(this.enclosed(literal, ['and', 'or']), total);
      return weight === 1 && terms.length > 1
        ? count
        : `${syntax.number(weight, total)} * ${count}`;
    });
    const operator = comparison === '=' ? syntax.equals : comparison;
    return `${added(summands)} ${operator} ${syntax.number(bound, total)}`;
  }

  private choice(branches: readonly Branch[], depth: number): string[] {
    const { syntax } = this;
    if (syntax.longChoice && branches.length > LONGEST_CHAIN) {
      return syntax.longChoice(branches, depth, this);
    }
    const indent = syntax.indent.repeat(depth);
    const lines = branches.flatMap(({ when, body }, index) => {
      if (!when)
        return body.length > 0 ? [indent + syntax.else, ...this.block(body, depth + 1)] : [];
      const opening = this.line(index === 0 ? syntax.if : syntax.elseIf, when, depth);
      const filler = body.length === 0 && syntax.nothing;
      return [
        ...opening,
        ...(filler ? [indent + syntax.indent + filler] : this.block(body, depth + 1)),
      ];
    });
    return syntax.end ? [...lines, indent + syntax.end] : lines;
  }

  private simple(statement: Exclude<Statement, { kind: 'choose' }>): string {
    const { syntax, names } = this;
    switch (statement.kind) {
      case 'note':
        return syntax.note(commentText(statement.text));
      case 'set': {
        const output = syntax.outputs + names.signal(statement.output);
        return syntax.assign(output, statement.value ? syntax.true : syntax.false);
      }
      case 'mark':
        return syntax.assign(
          names.flag(statement.flag),
          statement.value ? syntax.true : syntax.false,
        );
      case 'goto':
        return syntax.goto(statement.state);
      case 'select':
        return syntax.select(names.enumeration!, statement.member);
      case 'spend': {
        const { limit, amount } = statement;
        const size = this.amount(Math.abs(amount), limit);
        return syntax.change(names.spare(limit), amount > 0 ? '-' : '+', size);
      }
    }
  }
}

/** Python's compiler recurses once for each operator of a chain, and gives up at a few thousand. */
function added(summands: readonly string[]): string {
  if (summands.length <= LONGEST_SUM) return summands.join(' + ');
  const middle = summands.length >> 1;
  return `(${added(summands.slice(0, middle))}) + (${added(summands.slice(middle))})`;
}

/** The comments and the lines with which a fallback's variables start. */
export function fallbackVariables(
  { limits, flags, legend }: NetworkFallback,
  syntax: Pick<Syntax, 'note'>,
  lines: { limit(limit: Limit): string; flag(flag: string): string },
): string[] {
  const comment = (text: string = ''): string[] =>
    filled(commentText(text).split(' '), COMMENT_WIDTH).map(syntax.note);
  return [
    ...(limits.length > 0 ? [...comment(legend.limits), ...limits.map(lines.limit)] : []),
    ...(flags.length > 0 ? [...comment(legend.flags), ...flags.map(lines.flag)] : []),
  ];
}
