import { edited } from './edits.js';

const isConstant = ({ type, left, right }) =>
  type === 'Literal' || (type === 'BinaryExpression' && isConstant(left) && isConstant(right));

/** The constant that an internal getter returns, if that is all that it does. */
function constantOf({ kind, key, value, static: isStatic }) {
  if (kind !== 'get' || isStatic || !key.name?.startsWith('_')) return undefined;
  const [{ type, argument }] = value.body.body;
  return type === 'ReturnStatement' && isConstant(argument) ? argument : undefined;
}

const classOf = (node) => [node, node.declarations?.[0].init].find((each) => each?.type.startsWith('Class'));

/**
 * A Rollup plug-in that turns getters such as `_typeName` into properties of the prototype. Every check reads them, from
 * values of so many classes that V8 cannot inline the call. Bundlers get the getters, which let them drop a class.
 */
export const constantGetters = {
  name: 'constant-getters',
  renderChunk(code) {
    const bodies = this.parse(code).body.flatMap((node) => classOf(node)?.body ?? []);
    return edited(code, (text) => {
      for (const { start, body } of bodies) {
        for (const member of body) {
          const constant = constantOf(member);
          if (!constant) continue;
          const descriptor = `{ value: ${code.slice(constant.start, constant.end)}, configurable: true }`;
          text.remove(member.start, member.end);
          // It goes first, as the class's constants may need it.
          text.appendLeft(
            start + 1,
            `static { Object.defineProperty(this.prototype, '${member.key.name}', ${descriptor}); }`,
          );
        }
      }
    });
  },
};
