import { LIMITS } from '../../../base/limits';
import { docstring } from '../languages/python';
import { prefixed, spaced } from '../text';
import { CodeWriter } from '../translation/writer';
import { moduleText, PYTHON, pythonBlocks } from './python-code';
import type { Ports, Subject } from './subject';
import { runnerHeader } from './summary';
import { runnerWiring } from './wiring';

const PROGRAM = String.raw`def refuse(message: str) -> NoReturn:
    print(message, file=sys.stderr)
    sys.exit(2)


def milliseconds_in(text: str) -> int:
    """Negative if the text is no number of seconds."""
    if not re.fullmatch(r"(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", text, re.ASCII):
        return -1
    return int(float(text) * 1000 + 0.5) if float(text) <= ${LIMITS.timing.runSeconds} else -1


def read_events() -> "list[tuple[int, str, bool]]":
    lines = re.sub('[ \t\r"]', "", sys.stdin.buffer.read().decode("utf-8-sig", "replace")).split("\n")
    rows = [(row, (line.split(",") + ["", ""])[:3]) for row, line in enumerate(lines, 1)]
    rows = [(row, cells) for row, cells in rows if any(cells)]
    if not rows or rows[0][1] != ["time", "signal", "value"]:
        refuse(f"row {rows[0][0] if rows else 1}: the header must be time,signal,value")
    events: "list[tuple[int, str, bool]]" = []
    for row, (seconds, signal, value) in rows[1:]:
        time = milliseconds_in(seconds)
        if time < 0:
            refuse(f"row {row}: the time must be a number of seconds")
        if events and time < events[-1][0]:
            refuse(f"row {row}: the time goes back")
        if signal not in SETTABLE:
            refuse(f"row {row}: no event can set this signal")
        if value not in ("0", "1"):
            refuse(f"row {row}: the value must be 0 or 1")
        events.append((time, signal, value == "1"))
    return events


def main() -> None:
    times = [milliseconds_in(argument) for argument in sys.argv[1:]]
    if len(times) not in (1, 2) or min(times) < 0:
        refuse("The arguments are UNTIL and perhaps PERIOD, in seconds.")
    until, period = (times + [0])[:2]
    events = read_events()[::-1]
    printed: "dict[str, bool]" = {}
    write = sys.stdout.buffer.write
    write(b"time,signal,value\n")
    power_up()
    now = last = 0
    while now <= until:
        _advance_plant(plant, now - last)
        while events and events[-1][0] <= now:
            _, signal, value = events.pop()
            place, index = SETTABLE[signal]
            place[index] = value
        # As from a 32-bit clock. The second scan sees a generator stop that the first has told to.
        exchange(now % 2**32 - last % 2**32)
        exchange(0)
        _find_live(plant)
        values = traced()
        for signal, value in values.items():
            if printed.get(signal) != value:
                write(f"{now / 1000:.15g},{signal},{value:d}\n".encode())
        printed, last = values, now
        timers = [now + due for due in (sequencer.due, plant.due) if due >= 0]
        now = now + period if period else min([events[-1][0] if events else until + 1] + timers)


if __name__ == "__main__":
    main()`;

export function pythonRunner(subject: Subject, ports: Ports): string {
  const { snake } = subject;
  const { indent } = PYTHON;
  const writer = new CodeWriter(subject.plant(), PYTHON);
  const { settable, traced, start, sensed, commands } = runnerWiring(
    subject,
    ports,
    writer,
    PYTHON,
  );
  return moduleText(
    spaced(
      docstring(runnerHeader([`python ${snake}_timed.py UNTIL [PERIOD] < events.csv`])),
      ['import re', 'import sys', 'from typing import NoReturn'],
      `from ${snake}_sequencer import Inputs, Sequencer`,
    ),
    ...pythonBlocks(writer),
    spaced(
      [
        'plant = _Memory()',
        'panel = [False, False]  # reset and manual',
        'inputs = Inputs()',
        'sequencer = Sequencer()',
      ],
      [
        'SETTABLE = {',
        settable.map(([name, place]) => `    "${name}": (${place.join(', ')}),`),
        '}',
      ],
    ),
    [
      'def traced() -> "dict[str, bool]":',
      prefixed(
        indent,
        'return {',
        traced.map(([name, value]) => `    "${name}": ${value},`),
        '}',
      ),
    ],
    ['def power_up() -> None:', prefixed(indent, start, '_start_plant(plant)')],
    [
      'def exchange(elapsed: int) -> None:',
      prefixed(
        indent,
        '_sense_readiness(plant)',
        sensed.map(([identifier, value]) => `inputs.${identifier} = ${value}`),
        'sequencer.scan(inputs, elapsed)',
        commands,
        '_follow_commands(plant)',
      ),
    ],
    PROGRAM,
  );
}
