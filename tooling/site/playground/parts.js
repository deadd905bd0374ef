// What the two playgrounds share. Every string goes to Vue as a text node, so nothing that is typed becomes markup.
import { h } from 'vue';

/** @import { Ref, VNode, VNodeChild } from 'vue' */

/**
 * A labelled field that edits a ref.
 * @param {string} label
 * @param {string} tag
 * @param {Ref<string>} model
 * @param {object} [attributes]
 * @param {VNode[]} [children]
 */
export const field = (label, tag, model, attributes, children) =>
  h('label', [
    label,
    h(
      tag,
      {
        value: model.value,
        onInput: (/** @type {{ target: HTMLInputElement }} */ { target }) => (model.value = target.value),
        spellcheck: 'false',
        autocapitalize: 'off',
        ...attributes,
      },
      children,
    ),
  ]);

/**
 * What `show` returns, or else the message of what it throws.
 * @param {() => VNodeChild} show
 */
export function outcome(show) {
  try {
    return show();
  } catch (error) {
    return h('div', { class: 'refused' }, [error.message, h('small', error.code ?? error.name)]);
  }
}

/**
 * @param {string} tag
 * @param {VNodeChild[]} cells
 */
const row = (tag, cells) =>
  h(
    'tr',
    cells.map((cell) => h(tag, { dir: 'auto' }, [cell])),
  );

/**
 * @param {string[]} headings
 * @param {VNodeChild[][]} rows
 */
export const table = (headings, rows) =>
  h('table', [
    h('thead', row('th', headings)),
    h(
      'tbody',
      rows.map((cells) => row('td', cells)),
    ),
  ]);

/**
 * The locales of a field in which commas or spaces part them.
 * @param {string} text
 */
export const localesIn = (text) => text.split(/[\s,]+/).filter(Boolean);
