import { parse } from '@babel/parser';
import type { Comment, FunctionDeclaration, Node, Statement } from '@babel/types';
import { InternalError } from '../../../base/errors';
import type { Field, Type } from './code';

/** A function, class, interface or constant at the top of a file. */
interface Declared<T> {
  readonly file: string;
  readonly comment: readonly string[];
  readonly content: T;
}

/** The parsed files of a definition. They share one name space, as they will in an export. */
export class Source {
  readonly functions = new Map<string, Declared<FunctionDeclaration>>();
  readonly constants = new Map<string, Field>();
  /** The opening comment of each file. */
  readonly files = new Map<string, readonly string[]>();
  private readonly shapes = new Map<string, Node>();

  constructor(texts: Readonly<Record<string, string>>) {
    for (const [file, text] of Object.entries(texts)) {
      const { body } = parse(text, {
        sourceType: 'module',
        sourceFilename: file,
        plugins: ['typescript'],
      }).program;
      const opening = body[0]?.leadingComments?.filter(({ type }) => type === 'CommentLine') ?? [];
      this.files.set(file, linesOf(opening));
      for (const statement of body) {
        const own = statement.leadingComments?.filter((comment) => !opening.includes(comment));
        this.declare(statement, file, linesOf(own));
      }
    }
  }

  /** The fields that an interface, or a class and its base classes, declare. */
  membersOf(name: string): { name: string; comment: string[]; annotation?: Node }[] {
    const shape = this.shapes.get(name);
    if (shape?.type !== 'ClassDeclaration' && shape?.type !== 'TSInterfaceDeclaration') {
      throw new InternalError(`The sequencer's definition lacks ${name}`);
    }
    const base = shape.type === 'ClassDeclaration' ? shape.superClass : undefined;
    return [
      ...(base ? this.membersOf(nameOf(base)) : []),
      ...shape.body.body.flatMap((member) =>
        member.type === 'ClassProperty' || member.type === 'TSPropertySignature'
          ? {
              name: nameOf(member.key),
              comment: linesOf(member.leadingComments),
              annotation: member.typeAnnotation ?? undefined,
            }
          : [],
      ),
    ];
  }

  /** Anything else at the top of a file is refused where a function uses it. */
  private declare(statement: Statement, file: string, comment: readonly string[]): void {
    const node =
      (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
    if (node.type === 'ImportDeclaration') {
      const isRenamed = (name: (typeof node.specifiers)[number]): boolean =>
        name.type !== 'ImportSpecifier' || nameOf(name.imported) !== name.local.name;
      if (node.specifiers.some(isRenamed)) refuse(node, 'an import under another name');
    } else if (node.type === 'FunctionDeclaration') {
      this.functions.set(this.newName(node.id!), { file, comment, content: node });
    } else if (node.type === 'ClassDeclaration' || node.type === 'TSInterfaceDeclaration') {
      this.shapes.set(node.id!.name, node);
    } else if (node.type === 'VariableDeclaration' && node.kind === 'const') {
      for (const { id, init } of node.declarations) {
        const value = wholeNumberOf(init!);
        if (value === undefined) continue;
        const name = this.newName(id);
        this.constants.set(name, { name, comment, type: 'number', value });
      }
    } else if (node.type !== 'TSTypeAliasDeclaration') refuse(node);
  }

  private newName(node: Node): string {
    const name = nameOf(node);
    const isTaken = this.functions.has(name) || this.constants.has(name);
    return isTaken ? refuse(node, `a second ${name}`) : name;
  }
}

export function refuse(node: Node, what: string = `a ${node.type}`): never {
  const { filename, start } = node.loc!;
  throw new InternalError(`${filename}, line ${start.line}: ${what} cannot be exported`);
}

export function nameOf(node: Node): string {
  return node.type === 'Identifier' ? node.name : refuse(node);
}

export function isNamed(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

export function wholeNumberOf(node: Node): number | undefined {
  if (node.type === 'NumericLiteral') return Number.isInteger(node.value) ? node.value : undefined;
  if (node.type !== 'UnaryExpression' || node.operator !== '-') return undefined;
  const size = wholeNumberOf(node.argument);
  return size && -size;
}

export function typeOf(node: Node): Type {
  if (node.type === 'TSTypeAnnotation') return typeOf(node.typeAnnotation);
  if (node.type === 'TSNumberKeyword') return 'number';
  return node.type === 'TSBooleanKeyword' ? 'boolean' : refuse(node);
}

export function linesOf(comments: readonly Comment[] | null | undefined): string[] {
  return (comments ?? [])
    .flatMap(({ value }) => value.split('\n'))
    .map((line) => line.replace(/^\s*\*?/, '').trim())
    .filter(Boolean);
}
