// What the server can say, read from its source. Each value that is filled in is written `{}`.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const ROOT = new URL('../../', import.meta.url);
const FOLDERS = [
  'gateway',
  'platform',
  ...readdirSync(new URL('services', ROOT)).map((it) => `services/${it}`),
];

/** Each way to refuse, with the place of its message among its arguments. */
const MESSAGE_AT = {
  badInput: 1,
  conflict: 1,
  forbidden: 1,
  unauthenticated: 1,
  unavailable: 1,
  Refusal: 2,
};

const VALUE = '{}';

function* nodesOf(node: ts.Node): Generator<ts.Node> {
  yield node;
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  for (const child of children) yield* nodesOf(child);
}

const nodes = FOLDERS.flatMap((folder) =>
  readdirSync(new URL(`${folder}/src`, ROOT), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !/\.test\.ts$|generated/.test(name))
    .flatMap((name) => {
      const path = `${folder}/src/${name}`;
      const text = readFileSync(new URL(path, ROOT), 'utf8');
      return [...nodesOf(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true))];
    }),
);

const isText = (node: ts.Node) => ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);

const constantsIn = (statements: readonly ts.Node[]) =>
  statements.filter(ts.isVariableStatement).flatMap((it) => it.declarationList.declarations);

const exported = constantsIn(nodes).filter(
  (it) => ts.getCombinedModifierFlags(it) & ts.ModifierFlags.Export,
);

function definitionOf(name: ts.Identifier): ts.Expression | undefined {
  const isIt = (it) => it.name.getText() === name.text;
  for (let scope = name.parent; scope; scope = scope.parent) {
    if (ts.isFunctionLike(scope) && scope.parameters.some(isIt)) return undefined;
    const found = 'statements' in scope && constantsIn(scope.statements).find(isIt);
    if (found) return found.initializer;
  }
  return /^[A-Z_]+$/.test(name.text) ? exported.find(isIt)?.initializer : undefined;
}

const eachAfterEach = (firsts: string[], seconds: string[]) =>
  firsts.flatMap((first) => seconds.map((second) => first + second));

/** Every text that an expression can give. */
function textsOf(node: ts.Node | undefined): string[] {
  if (!node) return [VALUE];
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isParenthesizedExpression(node)) return textsOf(node.expression);
  if (ts.isIdentifier(node)) return textsOf(definitionOf(node));
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(textsOf);
  if (ts.isTemplateExpression(node))
    return node.templateSpans.reduce(
      (texts, span) =>
        eachAfterEach(eachAfterEach(texts, textsOf(span.expression)), [span.literal.text]),
      [node.head.text],
    );
  if (!ts.isBinaryExpression(node)) return [VALUE];
  const [left, right] = [textsOf(node.left), textsOf(node.right)];
  const operator = node.operatorToken.getText();
  if (operator === '&&') return ['', ...right];
  if (operator === '??' || operator === '||') return [...left, ...right];
  return operator === '+' && /[a-z]/.test([...left, ...right].join())
    ? eachAfterEach(left, right)
    : [VALUE];
}

/** Each sentence, with the file that says it. One that is only passed on has no words of its own. */
function sentencesOf(found: [ts.Node, string[]][]): Map<string, string> {
  return new Map(
    found.flatMap(([node, texts]) =>
      texts
        .flatMap((text) => text.split(/(?<=\.) (?=[A-Z{])|(?<=^\{\}) (?=[A-Z][a-z])/))
        .filter((sentence) => /[a-z]/.test(sentence))
        .map((sentence) => [sentence.trim(), node.getSourceFile().fileName] as const),
    ),
  );
}

const calls = nodes.filter((it) => ts.isCallExpression(it) || ts.isNewExpression(it));

export const REFUSALS = sentencesOf(
  calls.flatMap((call) => {
    const name = call.expression.getText();
    if (name === 'notFound')
      return [[call, textsOf(call.arguments[0]).map((noun) => `There is no such ${noun}.`)]];
    return Object.hasOwn(MESSAGE_AT, name)
      ? [[call, textsOf(call.arguments[MESSAGE_AT[name]])]]
      : [];
  }),
);

const texts = nodes.filter(isText).map((node) => [node, textsOf(node)]);

/** What is said of a field, after its name. */
export const FAULTS_OF_FIELDS = sentencesOf(
  texts.map(([node, found]) => [node, found.filter((text) => text.startsWith('must '))]),
);

export const EVERYTHING = sentencesOf(texts);
