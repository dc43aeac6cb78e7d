import { LIMITS } from '../../../base/limits';
import { prefixed, textOf } from '../text';
import { CCode } from './c-code';
import type { Ports, Subject } from './subject';
import { runnerHeader } from './summary';
import { runnerWiring } from './wiring';

const INDENT = '    ';

const PROGRAM = String.raw`typedef struct {
    long row;
    long long time;
    bool *place;
    bool value;
} Event;

static void refuse(long row, const char *cause)
{
    fprintf(stderr, "row %ld: %s\n", row, cause);
    exit(2);
}

/* Negative if the text is no number of seconds. */
static long long milliseconds_in(const char *text)
{
    char *end;
    const double seconds = strtod(text, &end);

    if (!strchr("0123456789.", *text) || strpbrk(text, "xX") || end == text || *end) return -1;
    return seconds <= MOST_SECONDS ? (long long)(seconds * 1000 + 0.5) : -1;
}

/* The first three cells of the next row that has any, without blanks and quotes. */
static bool read_row(long *row, char cells[3][LONGEST_CELL + 1])
{
    int c = 0;

    while (c != EOF) {
        size_t column = 0, length = 0;

        ++*row;
        memset(cells, 0, 3 * sizeof *cells);
        while ((c = getchar()) != EOF && c != '\n') {
            if (c == ',') {
                column++;
                length = 0;
            } else if (column < 3 && !strchr(*row == 1 ? " \t\r\"\357\273\277" : " \t\r\"", c)) {
                if (length == LONGEST_CELL) refuse(*row, "a cell is too long");
                cells[column][length++] = (char)c;
            }
        }
        if (*cells[0] || *cells[1] || *cells[2]) return true;
    }
    return false;
}

static void read_header(Event *event)
{
    char cells[3][LONGEST_CELL + 1];

    if (!read_row(&event->row, cells) || strcmp(cells[0], "time") || strcmp(cells[1], "signal")
            || strcmp(cells[2], "value")) {
        refuse(event->row, "the header must be time,signal,value");
    }
}

/* After the last event, its time is NEVER. */
static void read_event(Event *event)
{
    char cells[3][LONGEST_CELL + 1];
    const long long before = event->time;

    event->time = NEVER;
    if (!read_row(&event->row, cells)) return;
    event->time = milliseconds_in(cells[0]);
    if (event->time < 0) refuse(event->row, "the time must be a number of seconds");
    if (event->time < before) refuse(event->row, "the time goes back");
    event->place = NULL;
    for (size_t i = 0; i < COUNT(SETTABLE); i++) {
        if (strcmp(cells[1], SETTABLE[i].name) == 0) event->place = SETTABLE[i].place;
    }
    if (!event->place) refuse(event->row, "no event can set this signal");
    event->value = strcmp(cells[2], "1") == 0;
    if (!event->value && strcmp(cells[2], "0")) refuse(event->row, "the value must be 0 or 1");
}

static void print_changes(long long now)
{
    static bool printed[COUNT(TRACED)];

    for (size_t i = 0; i < COUNT(TRACED); i++) {
        if (now > 0 && printed[i] == *TRACED[i].place) continue;
        printed[i] = *TRACED[i].place;
        printf("%.15g,%s,%d\n", (double)now / 1000, TRACED[i].name, printed[i]);
    }
}

static long long sooner(long long next, long long now, long long due)
{
    return due >= 0 && now + due < next ? now + due : next;
}

int main(int count, char **arguments)
{
    const long long until = count == 2 || count == 3 ? milliseconds_in(arguments[1]) : -1;
    const long long period = count == 3 ? milliseconds_in(arguments[2]) : 0;
    Event event = {0, 0, NULL, false};

    if (until < 0 || period < 0) {
        fputs("The arguments are UNTIL and perhaps PERIOD, in seconds.\n", stderr);
        return 2;
    }
    read_header(&event);
    read_event(&event);
    puts("time,signal,value");
    power_up();
    for (long long now = 0, last = 0; now <= until;) {
        advance_plant(&plant, now - last <= INT32_MAX ? (int32_t)(now - last) : INT32_MAX);
        for (; event.time <= now; read_event(&event)) *event.place = event.value;
        /* As from a 32-bit clock. The second scan sees a generator stop that the first has told to. */
        exchange((uint32_t)now - (uint32_t)last);
        exchange(0);
        find_live(&plant);
        print_changes(now);
        last = now;
        now = period ? now + period : sooner(sooner(event.time, now, sequencer.due), now, plant.due);
    }
    while (event.time != NEVER) read_event(&event);
    return fflush(stdout) == 0 && !ferror(stdout) ? 0 : 2;
}`;

/** Room for a time, besides the longest name. */
const MARGIN = 64;

export function cRunner(subject: Subject, ports: Ports): string {
  const { snake, pascal } = subject;
  const c = new CCode(subject, subject.plant());
  const { settable, traced, start, sensed, commands } = runnerWiring(
    subject,
    ports,
    c.writer,
    c.dialect,
  );
  const longest = settable.reduce((most, [name]) => Math.max(most, name.length), 0);
  const command = [
    'cc -std=c99 -DLEEWAY_TIMED *.c -o timed',
    './timed UNTIL [PERIOD] < events.csv',
  ];
  return textOf(
    ['/*', prefixed(' * ', runnerHeader(command)), ' */', `#include "${snake}_sequencer.h"`],
    '#ifdef LEEWAY_TIMED',
    ['#include <stdio.h>', '#include <stdlib.h>', '#include <string.h>'],
    [
      '#define COUNT(array) (sizeof array / sizeof *array)',
      '#define NEVER INT64_MAX',
      `#define MOST_SECONDS ${LIMITS.timing.runSeconds}`,
      `#define LONGEST_CELL ${longest + MARGIN}`,
    ],
    c.struct('Memory'),
    c.constants(),
    c.functions(),
    c.clear(),
    [
      'static Memory plant;',
      'static bool panel[2]; /* reset and manual */',
      `static ${pascal}SequencerInputs inputs;`,
      `static ${pascal}Sequencer sequencer;`,
    ],
    ['typedef struct {', '    const char *name;', '    bool *place;', '} Signal;'],
    [
      'static const Signal SETTABLE[] = {',
      settable.map(([name, [array, index]]) => `    {"${name}", &${array}[${index}]},`),
      '};',
    ],
    [
      'static const Signal TRACED[] = {',
      traced.map(([name, value]) => `    {"${name}", &${value}},`),
      '};',
    ],
    [
      'static void power_up(void)',
      '{',
      prefixed(
        INDENT,
        'clear_memory(&plant);',
        start,
        'start_plant(&plant);',
        `${snake}_sequencer_init(&sequencer);`,
      ),
      '}',
    ],
    [
      'static void exchange(uint32_t elapsed)',
      '{',
      prefixed(
        INDENT,
        'sense_readiness(&plant);',
        sensed.map(([identifier, value]) => `inputs.${identifier} = ${value};`),
        `${snake}_sequencer_scan(&sequencer, &inputs, elapsed);`,
        commands,
        'follow_commands(&plant);',
      ),
      '}',
    ],
    PROGRAM,
    '#endif',
  );
}
