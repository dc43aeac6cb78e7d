import { obtain } from '../../../base/collections';
import type { Syntax } from '../languages/printer';
import { identifiersFor, type NameRules } from '../names';
import { commentText, filled, flatten, LINE_WIDTH, prefixed, type Lines } from '../text';
import {
  DECIDE,
  namesIn,
  type Code,
  type Expression,
  type Operator,
  type Routine,
  type Statement,
  type Type,
  type Value,
} from './code';

type Shared = 'indent' | 'true' | 'false' | 'not' | 'and' | 'or' | 'equals' | 'if' | 'elseIf';

/** How one language writes the statements of the definition. */
export interface Dialect extends Pick<
  Syntax,
  Shared | 'else' | 'end' | 'nothing' | 'assign' | 'change' | 'note' | 'continued'
> {
  readonly differs: string;
  /** It writes `a -= b` as `a := a - b`, where `b` may need brackets. */
  readonly repeatsTarget?: boolean;
  readonly rules: NameRules;
  /** Of a variable, a field or a function, and of a constant. */
  spell(name: string): string;
  spellConstant(name: string): string;
  /** The parameter that holds the memory, and what stands before one of its fields. */
  readonly memory: string;
  readonly field: string;
  /** What stands before a table of the site, if the tables lie in the memory. */
  readonly site?: string;
  /** What stands before the name of a function. */
  readonly routine?: string;
  /** What follows an element of an array that is read. */
  readonly afterElement?: string;
  declare(name: string, value: string, type: Type, isConstant: boolean): string;
  perform(call: string): string;
  loop(counter: string, from: string, limit: string, body: Lines): Lines;
  /** `isLast` if the function ends there anyway. */
  return(value: string | undefined, routine: string, isLast: boolean): string;
}

const RANKS: Record<Operator, number> = {
  ...{ '||': 0, '&&': 0, '+': 2, '-': 2 },
  ...{ '===': 1, '!==': 1, '<': 1, '<=': 1, '>': 1, '>=': 1 },
};

export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase();
}

export function capitals(name: string): string {
  return snakeCase(name).toUpperCase();
}

/** Prints the bodies of the functions, and names all that they use. */
export class CodeWriter {
  private readonly identifiers: ReadonlyMap<string, string>;
  private readonly usesMemory = new Map([[DECIDE, true]]);

  constructor(
    readonly code: Code,
    private readonly dialect: Dialect,
  ) {
    const { routines, memory } = code;
    const named = (kind: string, names: readonly string[]): [string, string][] =>
      [...new Set(names)].map((name) => [`${kind} ${name}`, dialect.spell(name)]);
    const variables = routines.flatMap(({ parameters, locals }) => [...parameters, ...locals]);
    const spaces = [
      named(
        'memory',
        memory.map(({ name }) => name),
      ),
      [
        ...named('call', [DECIDE, ...routines.map(({ name }) => name)]),
        ...named(
          'local',
          variables.map(([name]) => name),
        ),
      ],
    ];
    this.identifiers = new Map(
      spaces.flatMap((space) =>
        identifiersFor(
          space.map(([, text]) => [text, 'v']),
          dialect.rules,
        ).map((identifier, at) => [space[at][0], identifier] as const),
      ),
    );
  }

  name(kind: 'memory' | 'call' | 'local', name: string): string {
    const prefix = kind === 'call' ? (this.dialect.routine ?? '') : '';
    return prefix + this.identifiers.get(`${kind} ${name}`)!;
  }

  /** A function that only reads the site's constants does without, or compilers would warn. */
  needsMemory(name: string): boolean {
    return obtain(this.usesMemory, name, () => {
      const { body } = this.code.routines.find((routine) => routine.name === name)!;
      return (
        namesIn(body, 'memory').size > 0 ||
        (this.dialect.site !== undefined && namesIn(body, 'site').size > 0) ||
        [...namesIn(body, 'call')].some((callee) => this.needsMemory(callee))
      );
    });
  }

  value(value: Value): string {
    if (typeof value === 'number') return String(value);
    return value ? this.dialect.true : this.dialect.false;
  }

  /** The text of a comment, with the names that it quotes as this language spells them. */
  remark(lines: readonly string[]): string {
    const respelled = (quoted: string, name: string): string => {
      if (this.code.site.some((field) => field.name === name)) {
        return `\`${this.dialect.spellConstant(name)}\``;
      }
      return /^[a-z]+[A-Z][a-zA-Z]*$/.test(name) ? `\`${this.dialect.spell(name)}\`` : quoted;
    };
    return commentText(lines.join(' ').replace(/`(\w+)`/g, respelled));
  }

  comment(lines: readonly string[], margin: string = ''): string[] {
    if (lines.length === 0) return [];
    const width = LINE_WIDTH - margin.length - this.dialect.note('').length;
    return prefixed(margin, filled(this.remark(lines).split(' '), width).map(this.dialect.note));
  }

  /** The functions as they stand in the source, each file under its opening comment. */
  sections(define: (routine: Routine) => Lines): Lines[] {
    return this.code.files.flatMap(({ comment, routines }) => [
      this.comment(comment),
      ...routines.map(define),
    ]);
  }

  body(routine: Routine): string[] {
    return this.block(routine.body, routine, this.dialect.indent);
  }

  private block(body: readonly Statement[], routine: Routine, margin: string): string[] {
    const lines = flatten(body.map((statement) => this.statement(statement, routine, margin)));
    return lines.length === 0 && this.dialect.nothing ? [margin + this.dialect.nothing] : lines;
  }

  private statement(statement: Statement, routine: Routine, margin: string): Lines {
    const { dialect } = this;
    switch (statement.kind) {
      case 'comment':
        return this.comment(statement.lines, margin);
      case 'declare': {
        const { value, isConstant } = statement;
        const name = this.name('local', statement.name);
        return this.line(margin, value, (text) =>
          dialect.declare(name, text, value.type, isConstant),
        );
      }
      case 'assign': {
        const { operator, value } = statement;
        const target = this.expression(statement.target, operator === '');
        if (!operator) return this.line(margin, value, (text) => dialect.assign(target, text));
        const amount = dialect.repeatsTarget
          ? this.operand(value, '-', false)
          : this.expression(value);
        return margin + dialect.change(target, operator, amount);
      }
      case 'perform':
        return margin + dialect.perform(this.expression(statement.value));
      case 'return': {
        const frame = (text?: string): string =>
          dialect.return(text, this.name('call', routine.name), statement === routine.body.at(-1));
        return statement.value ? this.line(margin, statement.value, frame) : margin + frame();
      }
      case 'if':
        return [
          this.branches(statement, dialect.if, routine, margin),
          dialect.end && margin + dialect.end,
        ];
      case 'for': {
        const [from, limit] = [statement.value, statement.limit].map((end) => this.expression(end));
        const body = this.block(statement.body, routine, margin + dialect.indent);
        const unindented = body.map((line) => line.slice(margin.length));
        return prefixed(
          margin,
          dialect.loop(this.name('local', statement.name), from, limit, unindented),
        );
      }
    }
  }

  private branches(
    { value, body, otherwise }: Extract<Statement, { kind: 'if' }>,
    frame: (condition: string) => string,
    routine: Routine,
    margin: string,
  ): Lines {
    const { indent, elseIf } = this.dialect;
    const [next] = otherwise;
    return [
      this.line(margin, value, frame),
      this.block(body, routine, margin + indent),
      otherwise.length === 1 && next.kind === 'if'
        ? this.branches(next, elseIf, routine, margin)
        : next && [margin + this.dialect.else, this.block(otherwise, routine, margin + indent)],
    ];
  }

  /** A long line is broken before its logical operators. */
  private line(margin: string, value: Expression, frame: (text: string) => string): Lines {
    const { and, or, indent, continued = String } = this.dialect;
    const text = this.expression(value);
    const pieces = (line: string): string[] =>
      [and, or].reduce((all, word) => all.replaceAll(` ${word} `, `\n${word} `), line).split('\n');
    const whole = margin + frame(text);
    if (whole.length <= LINE_WIDTH || pieces(text).length === 1) return whole;
    return filled(pieces(margin + frame(continued(text))), LINE_WIDTH, margin + indent.repeat(2));
  }

  private expression(expression: Expression, isTarget: boolean = false): string {
    const { dialect } = this;
    const { operands } = expression;
    const element = (array: string): string =>
      operands.length === 0
        ? array
        : `${array}[${this.expression(operands[0])}]${(!isTarget && dialect.afterElement) || ''}`;
    switch (expression.kind) {
      case 'literal':
        return this.value(expression.value);
      case 'local':
        return this.name('local', expression.name);
      case 'constant':
        return expression.name;
      case 'memory':
        return element(dialect.field + this.name('memory', expression.name));
      case 'site':
        return element((dialect.site ?? '') + dialect.spellConstant(expression.name));
      case 'call': {
        const memory = this.needsMemory(expression.name) ? [dialect.memory] : [];
        const values = [...memory, ...operands.map((operand) => this.expression(operand))];
        return `${this.name('call', expression.name)}(${values.join(', ')})`;
      }
      case 'unary':
        return (
          (expression.operator === '!' ? dialect.not : '-') + this.operand(operands[0], '-', false)
        );
      case 'binary': {
        const { operator } = expression;
        const { and, or, equals, differs } = dialect;
        const words: Partial<Record<Operator, string>> = {
          '&&': and,
          '||': or,
          '===': equals,
          '!==': differs,
        };
        const [left, right] = operands.map((each, at) => this.operand(each, operator, at === 0));
        return `${left} ${words[operator] ?? operator} ${right}`;
      }
    }
  }

  /** In brackets wherever the languages differ in their precedence, or a compiler would ask for them. */
  private operand(operand: Expression, outer: Operator, isLeft: boolean): string {
    const text = this.expression(operand);
    const rank = RANKS[outer];
    if (operand.kind !== 'binary') {
      const hasSign = operand.kind === 'unary' ? rank > 0 : rank === 2 && text.startsWith('-');
      return hasSign ? `(${text})` : text;
    }
    const isChain = isLeft && (rank === 0 ? operand.operator === outer : rank === 2);
    return isChain || RANKS[operand.operator] > rank ? text : `(${text})`;
  }
}
