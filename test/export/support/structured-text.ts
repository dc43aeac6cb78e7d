// A strict interpreter for a subset of IEC 61131-3 Structured Text: one function block, with
// functions, structures, arrays, enumerations, BOOL and integers. It refuses what a PLC's compiler
// would: keywords as names, names that differ only in case, unknown names, mixed types, and values
// that overflow their type. It evaluates every operand, and checks every index.

const KEYWORDS = new Set(
  `ACTION AND ARRAY AT BOOL BY BYTE CASE CONSTANT DATE DINT DO DWORD ELSE ELSIF EN END_CASE END_FOR
  END_FUNCTION_BLOCK END_IF END_TYPE END_VAR ENO EXIT FALSE FOR FROM FUNCTION FUNCTION_BLOCK IF INT
  LINT MOD NOT OF ON OR PROGRAM REAL REPEAT RETAIN RETURN STEP STRING STRUCT TASK THEN TIME TO TRUE
  TYPE UNTIL VAR VAR_INPUT VAR_OUTPUT WHILE WITH WORD XOR CONSTANT END_FUNCTION END_STRUCT END_WHILE UDINT VAR_IN_OUT`.split(
    /\s+/,
  ),
);
const CONVERSION = /^(BOOL|U?[DL]?INT)_TO_([DL]?INT)$/;
const LIMITS = { INT: 2 ** 15, UDINT: 2 ** 32, DINT: 2 ** 31, LINT: 2 ** 63 };
/** The type of a number that is written without one. */
const ANY_INT = 'ANY_INT';
const TOKEN =
  /\(\*[^]*?\*\)|\s+|[A-Za-z](?:_?[A-Za-z0-9])*(?!\w)|\d+|:=|<[=>]|>=|\.\.|[-+*=<>():;,#.[\]]/y;

const LEVELS = [
  { OR: (a, b) => a || b },
  { AND: (a, b) => a && b },
  { '=': (a, b) => a === b, '<>': (a, b) => a !== b },
  { '<=': (a, b) => a <= b, '>=': (a, b) => a >= b, '<': (a, b) => a < b, '>': (a, b) => a > b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b },
];

function tokensOf(source) {
  const tokens = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < source.length;) {
    const at = TOKEN.lastIndex;
    const [text] = TOKEN.exec(source) ?? fail(`cannot read ${source.slice(at, at + 30)}`);
    if (text.startsWith('(*') && /\(\*|\/\*|\*\//.test(text.slice(2))) fail('a nested comment');
    if (!/^\s|^\(\*/.test(text)) tokens.push(text.toUpperCase());
  }
  return tokens;
}

function fail(message): never {
  throw new Error(`Structured Text: ${message}`);
}

/** Makes `read` refuse a value outside the type. */
function within(type, read) {
  const limit = LIMITS[type === ANY_INT ? 'DINT' : type];
  const least = type === 'UDINT' ? 0 : -limit;
  if (!limit) return read;
  return () => {
    const value = read();
    return value >= least && value < limit ? value : fail(`${value} overflows ${type}`);
  };
}

/** The variables of a block or a function, or the fields of a structure. */
class Scope {
  /** The variables of each section, in order and in capitals. */
  readonly sections = { VAR_INPUT: [], VAR_OUTPUT: [], VAR_IN_OUT: [], VAR: [], CONSTANT: [] };
  readonly types = new Map();
  /** For each variable, a function that makes its first value. */
  readonly initials = new Map();
  readonly values = new Map();

  fresh(values = new Map()) {
    for (const [name, initial] of this.initials) values.set(name, initial());
    return values;
  }
}

function commonType(one, other) {
  if (one === ANY_INT && other in LIMITS) return other;
  if (other === ANY_INT && one in LIMITS) return one;
  return one === other ? one : fail(`${one} does not go with ${other}`);
}

export class FunctionBlock {
  readonly sections;
  readonly values;
  /** Runs the body once. */
  readonly call;
  private scope;
  private readonly enumerations = new Map();
  private readonly structures = new Map();
  private readonly functions = new Map();
  /** Of types and functions, which no variable may share. */
  private readonly declared = new Set();
  private readonly instances = new Map();
  private readonly name;
  private readonly tokens;
  private position = 0;

  /** `library` is the source of another block, whose types and instances this one may use. */
  constructor(
    source,
    private readonly library?,
  ) {
    if (library) this.enumerations = new FunctionBlock(library).enumerations;
    this.tokens = tokensOf(source);
    while (this.takes('TYPE')) this.dataType();
    while (this.takes('FUNCTION')) this.function();
    this.expect('FUNCTION_BLOCK');
    this.name = this.globalName();
    this.call = this.unit();
    this.expect('END_FUNCTION_BLOCK', undefined);
    ({ sections: this.sections, values: this.values } = this.scope);
    this.scope.fresh(this.values);
  }

  private get next() {
    return this.tokens[this.position];
  }

  private take() {
    return this.tokens[this.position++];
  }

  private takes(token) {
    return this.next === token && ++this.position > 0;
  }

  private expect(...tokens) {
    for (const token of tokens) if (!this.takes(token)) fail(`${this.next} in place of ${token}`);
  }

  private newName() {
    const name = this.take();
    const isTaken = this.declared.has(name) || this.scope?.types.has(name);
    if (!/^[A-Z]/.test(name) || KEYWORDS.has(name) || CONVERSION.test(name) || isTaken) {
      fail(`${name} cannot be declared`);
    }
    return name;
  }

  private globalName() {
    this.scope = new Scope();
    const name = this.newName();
    this.declared.add(name);
    return name;
  }

  private dataType() {
    const name = this.globalName();
    this.expect(':');
    if (this.takes('STRUCT')) {
      this.section('VAR', 'END_STRUCT');
      this.structures.set(name, this.scope);
    } else {
      this.enumerations.set(
        name,
        this.list('(', () => this.globalName(), ')'),
      );
    }
    this.expect(';', 'END_TYPE');
  }

  private list(open, read, close) {
    const items = [];
    this.expect(open);
    do items.push(read(items.length));
    while (this.takes(','));
    this.expect(close);
    return items;
  }

  /** It is known only once it has been read, so there is no recursion. Its result has no first value. */
  private function() {
    const name = this.globalName();
    this.expect(':');
    const { scope } = this;
    scope.types.set(name, this.take());
    scope.initials.set(name, () => undefined);
    this.functions.set(name, { scope, run: this.unit() });
    this.expect('END_FUNCTION');
  }

  private unit() {
    while (this.next?.startsWith('VAR') && KEYWORDS.has(this.next)) {
      const kind = this.take();
      this.section(this.takes('CONSTANT') ? 'CONSTANT' : kind, 'END_VAR');
    }
    return this.statements();
  }

  private section(kind, end) {
    const { types, initials, sections } = this.scope;
    do {
      const name = this.newName();
      this.expect(':');
      const type = this.takes('ARRAY') ? this.arrayType() : this.take();
      const instance = this.library && new FunctionBlock(this.library);
      if (instance && instance.name === type) this.instances.set(name, instance);
      else {
        types.set(name, type);
        sections[kind].push(name);
        const initial = this.takes(':=') ? this.initial(type) : this.zero(type);
        if (kind !== 'VAR_IN_OUT') initials.set(name, initial);
      }
      this.expect(';');
    } while (!this.takes(end));
  }

  private arrayType() {
    this.expect('[', '0', '..');
    const length = Number(this.take()) + 1;
    this.expect(']', 'OF');
    return { length, element: this.take() };
  }

  private initial(type) {
    if (!type.element) return this.typed(type);
    const values = this.list('[', () => this.typed(type.element)(), ']');
    return values.length === type.length ? () => [...values] : fail('an array is not filled');
  }

  private zero(type) {
    if (type.element) return () => Array.from(type, this.zero(type.element));
    if (this.structures.has(type)) return () => this.structures.get(type).fresh();
    const value = type === 'BOOL' ? false : type in LIMITS ? 0 : this.enumerations.get(type)[0];
    return () => value;
  }

  /** Running a statement gives true if it has returned. */
  private statements() {
    const list = [];
    do list.push(this.statement());
    while (!/^(ELSE|ELSIF|END_(IF|CASE|WHILE|FUNCTION|FUNCTION_BLOCK)|\d+)$/.test(this.next));
    return () => list.some((run) => run());
  }

  private statement() {
    if (this.takes(';')) return () => {};
    const run =
      (this.takes('IF') && this.choice()) ||
      (this.takes('CASE') && this.cases()) ||
      (this.takes('WHILE') && this.loop()) ||
      (this.takes('RETURN') && (() => true)) ||
      this.assignment();
    this.expect(';');
    return run;
  }

  private loop() {
    const holds = this.typed('BOOL');
    this.expect('DO');
    const body = this.statements();
    this.expect('END_WHILE');
    return () => {
      while (holds()) if (body()) return true;
    };
  }

  private choice() {
    const branches = [];
    do {
      const condition = this.typed('BOOL');
      this.expect('THEN');
      branches.push([condition, this.statements()]);
    } while (this.takes('ELSIF'));
    if (this.takes('ELSE')) branches.push([() => true, this.statements()]);
    this.expect('END_IF');
    return () => branches.find(([holds]) => holds())?.[1]();
  }

  private cases() {
    const [selector, bodies] = [this.expression(), new Map()];
    this.expect('OF');
    do {
      const readLabel = within(selector.type, () => Number(this.take()));
      const first = readLabel();
      const last = this.takes('..') ? readLabel() : first;
      this.expect(':');
      const body = this.statements();
      for (let label = first; label <= last; label++) {
        if (bodies.has(label)) fail(`case ${label} comes twice`);
        bodies.set(label, body);
      }
    } while (!this.takes('END_CASE'));
    return () => bodies.get(selector.value())?.();
  }

  private invocation(instance) {
    const inputs = new Map();
    this.expect('(');
    do {
      const name = this.take();
      if (!instance.sections.VAR_INPUT.includes(name)) fail(`${name} is no input`);
      this.expect(':=');
      inputs.set(name, this.typed(instance.scope.types.get(name)));
    } while (this.takes(','));
    this.expect(')');
    return () => {
      inputs.forEach((value, name) => instance.values.set(name, value()));
      instance.call();
    };
  }

  private outputOf({ sections, types, values }) {
    this.expect('.');
    const name = this.take();
    if (!sections.VAR_OUTPUT.includes(name)) fail(`${name} is no output`);
    return { type: types.get(name), value: () => values.get(name) };
  }

  private assignment() {
    const name = this.take();
    if (this.instances.has(name)) return this.invocation(this.instances.get(name));
    const { type, set } = this.target(name);
    this.expect(':=');
    const value = this.typed(type);
    return () => void set(value());
  }

  private target(name) {
    const { VAR_INPUT, CONSTANT } = this.scope.sections;
    return [...VAR_INPUT, ...CONSTANT].includes(name)
      ? fail(`cannot set ${name}`)
      : this.variable(name);
  }

  private variable(name, { types, values } = this.scope, holder = () => values) {
    const type = types.get(name) ?? fail(`unknown name ${name}`);
    const value = () => holder().get(name);
    if (this.takes('.')) return this.variable(this.take(), this.structures.get(type), value);
    if (!this.takes('[')) return { type, value, set: (to) => holder().set(name, to) };
    const index = this.expression();
    if (!type.element || index.type === 'BOOL') fail(`${name} takes no such index`);
    this.expect(']');
    const at = () => {
      const found = index.value();
      return found >= 0 && found < type.length ? found : fail(`${name} has no element ${found}`);
    };
    return { type: type.element, value: () => value()[at()], set: (to) => (value()[at()] = to) };
  }

  private callOf(name) {
    const { scope, run } = this.functions.get(name);
    const parameters = [...scope.sections.VAR_IN_OUT, ...scope.sections.VAR_INPUT];
    const given = this.list('(', (at) => this.typed(scope.types.get(parameters[at])), ')');
    if (given.length !== parameters.length) fail(`${name} lacks an argument`);
    const value = () => {
      const values = given.map((read) => read());
      scope.fresh(scope.values);
      parameters.forEach((parameter, at) => scope.values.set(parameter, values[at]));
      run();
      return scope.values.get(name) ?? fail(`${name} has set no result`);
    };
    return { type: scope.types.get(name), value };
  }

  private typed(type) {
    const { type: found, value } = this.expression();
    commonType(type, found);
    return within(type, value);
  }

  private expression(level = 0) {
    if (level === LEVELS.length) return this.primary();
    let left = this.expression(level + 1);
    while (Object.hasOwn(LEVELS[level], this.next)) {
      const apply = LEVELS[level][this.take()];
      const [one, other] = [left, this.expression(level + 1)];
      const type = commonType(one.type, other.type);
      if (level !== 2 && level < 2 !== (type === 'BOOL')) fail(`an operator cannot take ${type}`);
      const [a, b] = [within(type, one.value), within(type, other.value)];
      const value = within(level < 4 ? 'BOOL' : type, () => apply(a(), b()));
      left = { type: level < 4 ? 'BOOL' : type, value };
    }
    return left;
  }

  private primary() {
    const token = this.take();
    if (token === 'TRUE' || token === 'FALSE')
      return { type: 'BOOL', value: () => token === 'TRUE' };
    if (/^\d/.test(token)) return { type: ANY_INT, value: () => Number(token) };
    if (token === 'NOT') {
      const { type, value } = this.primary();
      return { type: commonType(type, 'BOOL'), value: () => !value() };
    }
    if (token === '(') {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    if (token === '-') {
      const { type, value } = this.primary();
      return { type: commonType(type, ANY_INT), value: () => -value() };
    }
    if (CONVERSION.test(token)) {
      const [, from, to] = CONVERSION.exec(token);
      const { type, value } = this.primary();
      commonType(type, from);
      return { type: to, value: within(to, () => Number(value())) };
    }
    if (this.takes('#')) {
      const text = this.take();
      if (token in LIMITS) return { type: token, value: () => Number(text) };
      if (!this.enumerations.get(token)?.includes(text)) fail(`${token} has no ${text}`);
      return { type: token, value: () => text };
    }
    if (this.instances.has(token)) return this.outputOf(this.instances.get(token).scope);
    return this.functions.has(token) ? this.callOf(token) : this.variable(token);
  }
}
