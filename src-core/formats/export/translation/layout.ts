// The names and comments of the fields come from the source, and their sizes from real objects.
import type { Node } from '@babel/types';
import { InternalError } from '../../../base/errors';
import type { Field, Type, Value } from './code';
import { typeOf, type Source } from './source';

/** `fresh` is a new object of that class. */
export function memoryLayout(source: Source, className: string, fresh: object): Field[] {
  return source.membersOf(className).map(({ name, comment }) => {
    const value = valueIn(fresh, name);
    const [first, ...rest] = [value].flat();
    if (first === undefined || rest.some((other) => other !== first)) {
      throw new InternalError(`${className}.${name} must start filled with one value`);
    }
    return { name, comment, type: typeof first as Type, value };
  });
}

/** An empty table gets one entry, since C and Structured Text have no empty arrays. */
export function siteLayout(source: Source, site: object): Field[] {
  return source.membersOf('Site').map(({ name, comment, annotation }) => {
    const [type, value] = [elementTypeOf(annotation!), valueIn(site, name)];
    const isEmpty = typeof value === 'object' && value.length === 0;
    return { name, comment, type, value: isEmpty ? [type === 'number' && 0] : value };
  });
}

function valueIn(object: object, name: string): Field['value'] {
  const value = (object as Record<string, unknown>)[name];
  const isValue = (each: unknown): each is Value =>
    typeof each === 'boolean' || Number.isSafeInteger(each);
  if (isValue(value) || (Array.isArray(value) && value.every(isValue))) return value;
  throw new InternalError(`${name} holds neither whole numbers nor booleans`);
}

function elementTypeOf(node: Node): Type {
  if (node.type === 'TSArrayType') return typeOf(node.elementType);
  const isWrapper = node.type === 'TSTypeAnnotation' || node.type === 'TSTypeOperator';
  return isWrapper ? elementTypeOf(node.typeAnnotation) : typeOf(node);
}
