import { docstring, method, signalClass } from '../languages/python';
import { PYTHON_NAMES } from '../languages/reserved';
import { fileStemOf } from '../names';
import type { ExportedFile } from '../targets';
import { prefixed, spaced } from '../text';
import { CodeWriter } from '../translation/writer';
import { moduleText, PYTHON, pythonBlocks } from './python-code';
import { pythonRunner } from './python-runner';
import type { Ports, Subject } from './subject';
import { DECIDING, DUE, ELAPSED, sequencerHeader } from './summary';
import { scanWiring, stepWiring } from './wiring';

const EXAMPLE = ['sequencer = Sequencer()', 'outputs = sequencer.scan(inputs, now - last)'];

export function withPythonSequencer(
  files: readonly ExportedFile[],
  subject: Subject,
): ExportedFile[] {
  const ports = subject.ports(PYTHON_NAMES);
  return [
    ...files,
    { name: `${subject.snake}_sequencer.py`, text: sequencerModule(subject, ports) },
    { name: `${subject.snake}_timed.py`, text: pythonRunner(subject, ports) },
  ];
}

function sequencerModule(subject: Subject, ports: Ports): string {
  const writer = new CodeWriter(subject.sequencer(), PYTHON);
  const prefixes = { memory: 's.', inputs: 'inputs.', outputs: 'outputs.' };
  const scan = scanWiring(ports, writer, PYTHON, prefixes);
  const step = stepWiring(ports, writer, PYTHON, prefixes);
  return moduleText(
    spaced(
      docstring(sequencerHeader(subject, EXAMPLE)),
      'from dataclasses import dataclass',
      `import ${fileStemOf(subject.design.specification)} as _step`,
      '__all__ = ["Inputs", "Outputs", "Sequencer"]',
    ),
    signalClass('Inputs', ports.inputs),
    signalClass('Outputs', ports.outputs),
    spaced(
      ['class Sequencer:', '    outputs: Outputs', `    due: int  # ${DUE}`],
      method('__init__(self) -> None', 'self.init()'),
      method('init(self) -> None', [
        '"""Starts or restarts the sequencer. Drive no switch before the next scan."""',
        'self._memory = _Memory()',
        'self.outputs = Outputs()',
        'self.due = 0',
      ]),
      method('scan(self, inputs: Inputs, elapsed: int) -> Outputs', [
        '"""Sets and returns the outputs, `elapsed` whole milliseconds after the scan before."""',
        's, outputs = self._memory, Outputs()',
        scan.before,
        `# ${ELAPSED}`,
        'elapsed = int(elapsed) % 2**32',
        '_scan(s, elapsed if elapsed < 2**31 else 0)',
        scan.after,
        'self.outputs, self.due = outputs, s.due',
        'return outputs',
      ]),
    ),
    ...pythonBlocks(writer),
    [
      writer.comment([DECIDING]),
      'def _decide(s: _Memory) -> None:',
      prefixed(
        PYTHON.indent,
        'controller, inputs = _step.Controller(), _step.Inputs()',
        'controller.state = s.from_state',
        step.before,
        'outputs = controller.step(inputs)',
        step.after,
        's.to_state = controller.state',
      ),
    ],
  );
}
