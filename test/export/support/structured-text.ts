// A strict interpreter for a subset of IEC 61131-3 Structured Text: one function block, with
// enumerations, BOOL and signed integers. It refuses what a PLC's compiler would: keywords as names,
// names that differ only in case, unknown names, mixed types, and values that overflow their type.

const KEYWORDS = new Set(
  `ACTION AND ARRAY AT BOOL BY BYTE CASE CONSTANT DATE DINT DO DWORD ELSE ELSIF EN END_CASE END_FOR
  END_FUNCTION_BLOCK END_IF END_TYPE END_VAR ENO EXIT FALSE FOR FROM FUNCTION FUNCTION_BLOCK IF INT
  LINT MOD NOT OF ON OR PROGRAM REAL REPEAT RETAIN RETURN STEP STRING STRUCT TASK THEN TIME TO TRUE
  TYPE UNTIL VAR VAR_INPUT VAR_OUTPUT WHILE WITH WORD XOR BOOL_TO_INT BOOL_TO_DINT BOOL_TO_LINT`.split(
    /\s+/,
  ),
);
const LIMITS = { INT: 2 ** 15, DINT: 2 ** 31, LINT: 2 ** 63 };
/** The type of a number that is written without one. */
const ANY_INT = 'ANY_INT';
const TOKEN = /\(\*[^]*?\*\)|\s+|[A-Za-z](?:_?[A-Za-z0-9])*(?!\w)|\d+|:=|\.\.|<=|>=|[-+*=():;,#.]/y;

const LEVELS = [
  { OR: (a, b) => a || b },
  { AND: (a, b) => a && b },
  { '=': (a, b) => a === b },
  { '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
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

function within(type, value) {
  const limit = LIMITS[type === ANY_INT ? 'DINT' : type];
  return limit && Math.abs(value) >= limit ? fail(`${value} overflows ${type}`) : value;
}

function commonType(one, other) {
  if (one === ANY_INT && other in LIMITS) return other;
  if (other === ANY_INT && one in LIMITS) return one;
  return one === other ? one : fail(`${one} does not go with ${other}`);
}

export class FunctionBlock {
  /** The variables of each section, in order and in capitals. */
  readonly sections = { VAR_INPUT: [], VAR_OUTPUT: [], VAR: [] };
  readonly values = new Map();
  /** Runs the body once. */
  readonly call;
  private readonly types = new Map();
  private readonly enumerations = new Map();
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
    while (this.takes('TYPE')) this.enumeration();
    this.expect('FUNCTION_BLOCK');
    this.name = this.newName();
    while (Object.hasOwn(this.sections, this.next)) this.section(this.take());
    this.call = this.statements();
    this.expect('END_FUNCTION_BLOCK', undefined);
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
    if (!/^[A-Z]/.test(name) || KEYWORDS.has(name) || this.declared.has(name)) {
      fail(`${name} cannot be declared`);
    }
    this.declared.add(name);
    return name;
  }

  private enumeration() {
    const [name, values] = [this.newName(), []];
    this.expect(':', '(');
    do values.push(this.newName());
    while (this.takes(','));
    this.expect(')', ';', 'END_TYPE');
    this.enumerations.set(name, values);
  }

  private section(kind) {
    do {
      const name = this.newName();
      this.expect(':');
      const type = this.take();
      const instance = this.library && new FunctionBlock(this.library);
      if (instance && instance.name === type) {
        this.instances.set(name, instance);
        this.expect(';');
        continue;
      }
      const zero = type === 'BOOL' ? false : type in LIMITS ? 0 : this.enumerations.get(type)[0];
      this.types.set(name, type);
      this.values.set(name, this.takes(':=') ? this.typed(type)() : zero);
      this.sections[kind].push(name);
      this.expect(';');
    } while (!this.takes('END_VAR'));
  }

  private statements() {
    const list = [];
    do list.push(this.statement());
    while (!/^(ELSE|ELSIF|END_(IF|CASE|FUNCTION_BLOCK)|\d+)$/.test(this.next));
    return () => list.forEach((run) => run());
  }

  private statement() {
    if (this.takes(';')) return () => {};
    const run = this.takes('IF')
      ? this.choice()
      : this.takes('CASE')
        ? this.cases()
        : this.assignment();
    this.expect(';');
    return run;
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
      const first = within(selector.type, Number(this.take()));
      const last = this.takes('..') ? within(selector.type, Number(this.take())) : first;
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
      inputs.set(name, this.typed(instance.types.get(name)));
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
    if (!this.types.has(name) || this.sections.VAR_INPUT.includes(name)) fail(`cannot set ${name}`);
    this.expect(':=');
    const value = this.typed(this.types.get(name));
    return () => this.values.set(name, value());
  }

  private typed(type) {
    const { type: found, value } = this.expression();
    commonType(type, found);
    return () => within(type, value());
  }

  private expression(level = 0) {
    if (level === LEVELS.length) return this.primary();
    let left = this.expression(level + 1);
    while (Object.hasOwn(LEVELS[level], this.next)) {
      const apply = LEVELS[level][this.take()];
      const [one, other] = [left, this.expression(level + 1)];
      const type = commonType(one.type, other.type);
      if (level !== 2 && level < 2 !== (type === 'BOOL')) fail(`an operator cannot take ${type}`);
      const value = () =>
        within(type, apply(within(type, one.value()), within(type, other.value())));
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
    if (token.startsWith('BOOL_TO_') && KEYWORDS.has(token)) {
      const { type, value } = this.primary();
      commonType(type, 'BOOL');
      return { type: token.slice('BOOL_TO_'.length), value: () => Number(value()) };
    }
    if (this.takes('#')) {
      const text = this.take();
      if (token in LIMITS) return { type: token, value: () => Number(text) };
      if (!this.enumerations.get(token)?.includes(text)) fail(`${token} has no ${text}`);
      return { type: token, value: () => text };
    }
    if (this.instances.has(token)) return this.outputOf(this.instances.get(token));
    if (!this.types.has(token)) fail(`unknown name ${token}`);
    return { type: this.types.get(token), value: () => this.values.get(token) };
  }
}
