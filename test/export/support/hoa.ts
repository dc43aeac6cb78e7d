// Reads HOA v1 by the grammar at adl.github.io/hoaf, for automata with explicit labels on their
// edges. It shares no code with the writer.

const TOKEN =
  /\s+|"(?:\\.|[^\\"])*"|--(?:BODY|END)--|@[\w-]+|[a-zA-Z_][\w-]*:?|0|[1-9]\d*|[!&|()[\]]/y;

function tokensOf(source) {
  const tokens = [];
  for (let at = 0, depth = 0; at < source.length;) {
    const mark = source.slice(at, at + 2);
    if (mark === '/*' || (mark === '*/' && depth > 0)) {
      depth += mark === '/*' ? 1 : -1;
      at += 2;
    } else if (depth > 0) at++;
    else {
      TOKEN.lastIndex = at;
      const [text] = TOKEN.exec(source);
      if (text.trim()) tokens.push(text);
      at += text.length;
    }
  }
  return tokens;
}

const valueOf = (token) =>
  token[0] === '"'
    ? token.slice(1, -1).replace(/\\(.)/g, '$1')
    : /^\d/.test(token)
      ? +token
      : token;

export function readHoa(source) {
  const tokens = tokensOf(source).reverse();
  const takes = (token) => tokens.at(-1) === token && Boolean(tokens.pop());
  const expect = (token) => {
    if (!takes(token)) throw new Error(`HOA: ${tokens.at(-1)} in place of ${token}`);
  };
  const below = (limit) => {
    const number = valueOf(tokens.pop());
    if (!(Number.isInteger(number) && number < limit)) throw new Error(`HOA: bad number ${number}`);
    return number;
  };
  const joined = (operator, method, readOperand) => {
    const operands = [readOperand()];
    while (takes(operator)) operands.push(readOperand());
    return (letter) => operands[method]((holds) => holds(letter));
  };
  const label = () => joined('|', 'some', () => joined('&', 'every', atom));
  const atom = () => {
    if (takes('t')) return () => true;
    if (takes('f')) return () => false;
    if (aliases.has(tokens.at(-1))) return aliases.get(tokens.pop());
    if (takes('!')) {
      const holds = atom();
      return (letter) => !holds(letter);
    }
    if (takes('(')) {
      const inner = label();
      expect(')');
      return inner;
    }
    const proposition = below(header.AP[0]);
    return (letter) => letter[proposition];
  };

  const [header, aliases] = [{}, new Map()];
  while (!takes('--BODY--')) {
    if (takes('Alias:')) {
      aliases.set(tokens.pop(), label());
      continue;
    }
    const values = (header[tokens.pop().slice(0, -1)] = []);
    while (!/^[\w-]+:$|^--BODY--$/.test(tokens.at(-1))) values.push(valueOf(tokens.pop()));
  }
  const states = [];
  while (takes('State:')) {
    const state = (states[below(header.States[0])] = { name: valueOf(tokens.pop()), edges: [] });
    while (takes('[')) {
      const holds = label();
      expect(']');
      state.edges.push({ holds, to: below(header.States[0]) });
    }
  }
  expect('--END--');
  if (tokens.length > 0) throw new Error('HOA: text after the end');
  return { header, states };
}
