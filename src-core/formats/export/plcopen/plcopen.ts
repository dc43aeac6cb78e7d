// PLCopen XML, by the schema of TC6, version 2.01. The bodies are Structured Text.
import type { Design } from '../design';
import {
  sectionsOf,
  type DataType,
  type Library,
  type Section,
  type Unit,
  type Variable,
} from '../languages/st-units';
import { controllerLibrary } from '../languages/structured-text';
import { fileStemOf, stemsOf } from '../names';
import { sequencerLibrary } from '../sequencer/structured-text';
import { Subject } from '../sequencer/subject';
import type { ExportedFile } from '../targets';
import { flatten, oneLine, type Lines } from '../text';

/** The schema asks for a time, and the same design must give the same bytes. */
const CREATED = '1970-01-01T00:00:00';
const ELEMENTARY = /^(BOOL|INT|DINT|LINT|UDINT)$/;

const LISTS: Record<Section, readonly [tag: string, attributes?: Attributes]> = {
  VAR_INPUT: ['inputVars'],
  VAR_OUTPUT: ['outputVars'],
  VAR_IN_OUT: ['inOutVars'],
  'VAR CONSTANT': ['localVars', { constant: 'true' }],
  VAR: ['localVars'],
};

type Attributes = Readonly<Record<string, string | number>>;

/** One entry for each line of markup. The line breaks of a text stay inside it, unindented. */
type Xml = readonly string[];

/** With the sequencer, if the project has one. Bad timing is an `InputError`. */
export function plcopenFiles(design: Design): ExportedFile[] {
  const { specification, presentation } = design;
  const sequencing = presentation.sequencing();
  const controller = controllerLibrary(design);
  const libraries = [controller];
  if (sequencing) libraries.push(sequencerLibrary(new Subject(design, sequencing), controller));
  const scaled = (language: string): Xml =>
    element(language, {}, element('scaling', { x: 1, y: 1 }));
  const project = element(
    'project',
    { xmlns: 'http://www.plcopen.org/xml/tc6_0201', 'xmlns:xhtml': 'http://www.w3.org/1999/xhtml' },
    element('fileHeader', {
      companyName: '',
      productName: 'Leeway',
      productVersion: '',
      creationDateTime: CREATED,
    }),
    element(
      'contentHeader',
      { name: oneLine(specification.name) || stemsOf(specification).pascal },
      element('coordinateInfo', {}, ...['fbd', 'ld', 'sfc'].map(scaled)),
    ),
    element(
      'types',
      {},
      element(
        'dataTypes',
        {},
        libraries.flatMap(({ types }) => types.flatMap(dataType)),
      ),
      element('pous', {}, libraries.flatMap(pousOf)),
    ),
    element('instances', {}, element('configurations', {})),
  );
  const text = `<?xml version="1.0" encoding="utf-8"?>\n${project.join('\n')}\n`;
  return [{ name: `${fileStemOf(specification)}.xml`, text }];
}

/** The opening comment heads the body of the function block, where every editor shows it. */
function pousOf({ header, units }: Library): Xml {
  return units.flatMap((unit) =>
    pou(unit.result ? unit : { ...unit, body: ['(*', header, '*)', '', unit.body] }),
  );
}

function pou(unit: Unit): Xml {
  const { name, result, body } = unit;
  const lists = sectionsOf(unit).flatMap(([section, variables]) => {
    const [tag, attributes = {}] = LISTS[section];
    return element(tag, attributes, variables.flatMap(variable));
  });
  return element(
    'pou',
    { name, pouType: result ? 'function' : 'functionBlock' },
    element('interface', {}, result ? element('returnType', {}, typeNamed(result)) : [], lists),
    element('body', {}, element('ST', {}, formatted(body))),
  );
}

function dataType(type: DataType): Xml {
  const values = (members: readonly Pick<Variable, 'identifier'>[]): Xml =>
    element(
      'values',
      {},
      members.flatMap(({ identifier }) => element('value', { name: identifier })),
    );
  const base =
    'fields' in type
      ? element('struct', {}, type.fields.flatMap(variable))
      : element('enum', {}, values(type.values));
  return element('dataType', { name: type.name }, element('baseType', {}, base));
}

function variable({ identifier, type, length, initial, remark }: Variable): Xml {
  const array = (size: number): Xml =>
    element(
      'array',
      {},
      element('dimension', { lower: 0, upper: size - 1 }),
      element('baseType', {}, typeNamed(type)),
    );
  return element(
    'variable',
    { name: identifier },
    element('type', {}, length ? array(length) : typeNamed(type)),
    initial ? element('initialValue', {}, valueOf(initial)) : [],
    remark ? element('documentation', {}, formatted(remark)) : [],
  );
}

function typeNamed(name: string): Xml {
  return ELEMENTARY.test(name) ? element(name, {}) : element('derived', { name });
}

function valueOf(value: string | readonly string[]): Xml {
  if (typeof value === 'string') return element('simpleValue', { value });
  return element(
    'arrayValue',
    {},
    value.flatMap((each) => element('value', {}, valueOf(each))),
  );
}

/** In a CDATA section, where the editors that write this format put it and look for it. */
function formatted(text: Lines): Xml {
  const safe = flatten(text).join('\n').replaceAll(']]>', ']] >');
  return [`<xhtml:p><![CDATA[${safe}]]></xhtml:p>`];
}

function element(tag: string, attributes: Attributes, ...children: Xml[]): Xml {
  const escaped = (value: string | number): string =>
    String(value).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  const [start, lines] = [`<${tag}${pairs.join('')}`, children.flat()];
  if (lines.length === 0) return [`${start}/>`];
  if (lines.length === 1) return [`${start}>${lines[0]}</${tag}>`];
  return [`${start}>`, ...lines.map((line) => `  ${line}`), `</${tag}>`];
}
