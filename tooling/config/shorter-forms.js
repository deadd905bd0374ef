// Two rewrites that minifiers may not make, since they cannot know that nothing tells the forms apart.
import { childrenOf, edited } from './edits.js';

function nodesIn(root) {
  const nodes = [root];
  for (const node of nodes) nodes.push(...childrenOf(node));
  return nodes;
}

const needsOwnScope = (node) =>
  node.type === 'ThisExpression' || node.type === 'MetaProperty' || node.name === 'arguments';

/** The plug-in's tags mark the declaration that follows them, so a tagged one stays where it is. */
const isTagged = (code, { start }) => /@t:.*\n$/.test(code.slice(0, start));

const canBeArrow = (code, node) =>
  node.type === 'FunctionDeclaration' &&
  !node.generator &&
  !node.async &&
  !isTagged(code, node) &&
  !nodesIn(node).some(needsOwnScope);

function writeAsArrow(text, { start, end, id, body }) {
  text.update(start, id.start, 'const ');
  text.appendLeft(id.end, ' = ');
  text.appendLeft(body.start, '=> ');
  text.appendLeft(end, ';');
}

/** The fields that a class declares without a value and its constructor then sets. */
function needlessFields(code, { body }) {
  const constructor = body.find(({ kind }) => kind === 'constructor');
  const isSet = ({ key }) => code.slice(constructor.start, constructor.end).includes(`this.${key.name} = `);
  return body.filter((member) => constructor && member.type === 'PropertyDefinition' && !member.value && isSet(member));
}

/**
 * A Rollup plug-in that writes a module's functions as arrows, which go to its top since declarations are hoisted, and
 * drops the declaration of a field that the constructor sets.
 */
export const shorterForms = {
  name: 'shorter-forms',
  renderChunk(code) {
    const program = this.parse(code);
    const functions = program.body.filter((node) => canBeArrow(code, node));
    const fields = nodesIn(program).flatMap((node) => (node.type === 'ClassBody' ? needlessFields(code, node) : []));
    const top = program.body.findLast(({ type, directive }) => type === 'ImportDeclaration' || directive)?.end ?? 0;
    return edited(code, (text) => {
      for (const { start, end } of fields) text.remove(start, end);
      for (const node of functions) writeAsArrow(text, node);
      // Each goes with the line break before it. Those that stand at the top already stay.
      let place = top;
      for (const { start, end } of functions) {
        if (code.slice(place, start).trim()) text.move(start - 1, end, place);
        else place = end;
      }
    });
  },
};
