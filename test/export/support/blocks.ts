// Runs a function block on rows of inputs, in the order of its declarations, and gives its outputs.
import { expect } from 'vitest';
import { scansIn } from './storms';
import { FunctionBlock } from './structured-text';

export function interpreted(source) {
  const { sections, values, call } = new FunctionBlock(source);
  return (rows) =>
    rows.map((row) => {
      sections.VAR_INPUT.forEach((name, at) =>
        values.set(name, typeof values.get(name) === 'boolean' ? row[at] === 1 : row[at]),
      );
      call();
      return sections.VAR_OUTPUT.map((name) => Number(values.get(name)));
    });
}

export function expectSameRows(actual, expected) {
  const at = expected.findIndex((row, index) => String(row) !== String(actual[index]));
  expect({ at, row: actual[at] }).toEqual({ at, row: expected[at] });
}

/** The block gives what the simulator gave in every scan of the storm, and again after `init`. */
export async function checkSequencerBlock(run, sequencing, storm) {
  const scans = scansIn(sequencing, storm);
  const both = [...scans, ...scans.slice(0, 20)];
  const rows = both.map(({ given }, at) => [Number(at === scans.length), ...given]);
  expectSameRows(
    await run(rows),
    both.map(({ gave }) => gave),
  );
}

const XML_TO_TEXT = String.raw`
import sys, xml.etree.ElementTree as xml
root = xml.fromstring(sys.stdin.buffer.read())
for node in root.iter(): node.tag = node.tag.split("}")[1]
def kind(node):
    if node.tag != "array": return node.get("name", node.tag)
    return "ARRAY[{lower}..{upper}] OF ".format(**node[0].attrib) + kind(node[1][0])
def value(node):
    return node.get("value") or "[" + ", ".join(value(each[0]) for each in node) + "]"
def declared(nodes):
    return "".join(f"{v.get('name')} : {kind(v[0][0])}" + "".join(" := " + value(x) for x in v.findall("initialValue/*")) + ";\n" for v in nodes)
SECTIONS = {"inputVars": "VAR_INPUT", "outputVars": "VAR_OUTPUT", "inOutVars": "VAR_IN_OUT", "localVars": "VAR"}
text = ""
for node in root.iter("dataType"):
    base = node[0][0]
    content = f"STRUCT {declared(base)} END_STRUCT" if base.tag == "struct" else "(" + ", ".join(v.get("name") for v in base[0]) + ")"
    text += f"TYPE {node.get('name')} : {content}; END_TYPE\n"
for pou in list(root.iter("pou"))[int(sys.argv[1]):]:
    word = {"function": "FUNCTION", "functionBlock": "FUNCTION_BLOCK"}[pou.get("pouType")]
    text += f"{word} {pou.get('name')}\n"
    for part in pou[0]:
        if part.tag == "returnType": text += f": {kind(part[0])}\n"
        else: text += SECTIONS[part.tag] + " CONSTANT" * (part.get("constant") == "true") + f"\n{declared(part)}END_VAR\n"
    text += pou.findtext("body/ST/p") + f"\nEND_{word}\n"
sys.stdout.buffer.write(text.encode())
`;

/** Reads PLCopen XML back into Structured Text, without its first `skipped` units. */
export const readBack = (bench, skipped = 0) =>
  bench.make('python3', ['-c', XML_TO_TEXT, String(skipped)], bench.first.text);
