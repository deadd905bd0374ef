import { childrenOf, edited } from './edits.js';

/** The arrows that lie within no other function and no class, and so have no use for `this`. */
function outerArrows(node) {
  if (node.type === 'ArrowFunctionExpression') return node.async ? [] : [node];
  return /^(Function|Class)/.test(node.type) ? [] : childrenOf(node).flatMap(outerArrows);
}

/**
 * A Rollup plug-in that writes those arrows as function expressions. V8 only skims a function until its first call, but
 * parses an arrow with an expression for a body in full, which makes a file take half as long again to compile.
 */
export const lazyFunctions = {
  name: 'lazy-functions',
  renderChunk(code) {
    return edited(code, (text) => {
      for (const { start, end, body, expression } of outerArrows(this.parse(code))) {
        const arrow = code.lastIndexOf('=>', body.start);
        text.prependRight(start, 'function ');
        text.update(arrow, arrow + 2, expression ? '{ return (' : ' ');
        if (expression) text.appendLeft(end, '); }');
      }
    });
  },
};
