// The seam: what the libraries offer the packages above them beside the public API, and what each of those takes.
import ts from 'typescript';
import { exportsOf, hasModifier, originalOf } from '../config/compiler.js';
import { keeps, typeLines, typesNamedBy, valueLines } from './lines.js';
import { sourcesOf } from './sources.js';
import { usesIn } from './uses.js';

/** @import { Package } from './sources.js' */
/** @import { Uses } from './uses.js' */

/**
 * @typedef {object} Offer
 * @property {string} line
 * @property {ts.Symbol} [about] the name or the member that the line describes
 * @property {(uses: Uses, reached: Set<ts.Symbol>) => boolean} isTaken `reached` has the types in the lines taken so far
 */

/**
 * The exports of an entry point, each under the name by which `Uses` has it.
 * @param {string} module
 * @param {ts.SourceFile | undefined} file
 * @param {ts.TypeChecker} checker
 */
const entriesOf = (module, file, checker) =>
  (file ? exportsOf(file, checker) : []).map((alias) => ({
    key: `${module} ${alias.name}`,
    symbol: originalOf(alias, checker),
  }));

/**
 * @param {Package} library
 * @param {ts.TypeChecker} checker
 */
const typesDeclaredIn = ({ files }, checker) =>
  files
    .flatMap((file) => [...file.statements])
    .filter((node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .flatMap(({ name }) => (name && checker.getSymbolAtLocation(name)) ?? []);

/**
 * The members of a class or an interface with the inherited ones, so that one can move to a base class.
 * @param {ts.Symbol} symbol
 * @param {ts.TypeChecker} checker
 */
function membersOf(symbol, checker) {
  if (symbol.flags & ts.SymbolFlags.TypeAlias) return [];
  const statics = symbol.flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getProperties() : [];
  return [
    ...statics.map((member) => ({ mark: '.', member })),
    ...checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .map((member) => ({ mark: '#', member })),
  ].filter(
    ({ member }) =>
      member.valueDeclaration?.getSourceFile().isDeclarationFile === false &&
      !member.name.startsWith('__@') &&
      !hasModifier(member, ts.ModifierFlags.Private),
  );
}

/**
 * @param {string} library
 * @param {ts.Symbol} symbol a class, an interface or an alias
 * @param {{ keys: string[], isPublic: boolean }} exported the names under which it can be imported
 * @param {ts.TypeChecker} checker
 * @returns {Offer[]}
 */
function offersOfType(library, symbol, { keys, isPublic }, checker) {
  const isClass = Boolean(symbol.flags & ts.SymbolFlags.Class);
  /** @type {(about: ts.Symbol, texts: string[], isTaken: Offer['isTaken']) => Offer[]} */
  const offers = (about, texts, isTaken) =>
    texts.map((text) => ({ line: `${library} ${symbol.name}${text}`, about, isTaken }));
  /** @type {Offer['isTaken']} */
  const isMet = ({ imported }, reached) => reached.has(symbol) || keys.some((key) => imported.has(key));
  /** @type {Offer['isTaken']} */
  const isConstructed = ({ constructed }) => keys.some((key) => constructed.has(key));

  const members = membersOf(symbol, checker).flatMap(({ mark, member }) => {
    const texts = valueLines(member, checker).map((text) => mark + member.name + text);
    /** @type {Offer['isTaken']} A dependant can be handed a value of a public type that it never imports. */
    const isUsed = (uses, reached) => uses.words.has(member.name) && (isPublic || isMet(uses, reached));
    const isState = isClass && mark === '#' && member.flags & ts.SymbolFlags.Property;
    if (member.name.startsWith('_') || isState) return offers(member, texts, isUsed);
    if (isPublic) return [];
    if (!isClass) return offers(member, texts, isUsed);
    // The methods of a base class are public in its subclasses. So they must stay, but may come to accept more.
    return offers(member, [mark + member.name], (...given) => isConstructed(...given) || isUsed(...given));
  });
  // The snapshot of the API has the public aliases.
  if (isPublic && symbol.flags & ts.SymbolFlags.TypeAlias) return [];
  return [...offers(symbol, typeLines(symbol, checker), isClass ? isConstructed : isMet), ...members];
}

/**
 * @param {Package} library
 * @param {ts.TypeChecker} checker
 * @returns {Offer[]}
 */
function offersOf(library, checker) {
  const main = entriesOf(library.name, library.main, checker);
  const internal = entriesOf(`${library.name}/internal`, library.internal, checker);
  const names = internal.flatMap(({ key, symbol }) =>
    (symbol.flags & ts.SymbolFlags.Type ? [` is ${symbol.name}`] : valueLines(symbol, checker)).map((text) => ({
      line: key + text,
      about: symbol,
      isTaken: (/** @type {Uses} */ { imported }) => imported.has(key),
    })),
  );
  const types = typesDeclaredIn(library, checker).flatMap((symbol) => {
    const keys = [...main, ...internal].filter((entry) => entry.symbol === symbol).map(({ key }) => key);
    const isPublic = main.some((entry) => entry.symbol === symbol);
    return offersOfType(library.name, symbol, { keys, isPublic }, checker);
  });
  // Some members are declared by no named type, as the library reaches them through a cast.
  const members = [...usesIn(library.files).words]
    .filter((word) => /^_[a-z]/.test(word))
    .map((word) => ({
      line: `${library.name} knows ${word}`,
      isTaken: (/** @type {Uses} */ { words }) => words.has(word),
    }));
  return [...names, ...types, ...members];
}

/**
 * The lines that a dependant takes, with those of each type that they name, and so on.
 * @param {Offer[]} offers
 * @param {Uses} uses
 * @param {ts.TypeChecker} checker
 * @param {Set<ts.Symbol>} reached
 * @returns {string[]}
 */
function takenOf(offers, uses, checker, reached = new Set()) {
  const taken = offers.filter(({ isTaken }) => isTaken(uses, reached));
  const named = new Set(taken.flatMap(({ about }) => (about ? typesNamedBy(about, checker) : [])));
  return named.size > reached.size ? takenOf(offers, uses, checker, named) : taken.map(({ line }) => line);
}

/**
 * @param {string} workspace
 * @param {import('./sources.js').Edits} edits
 */
export function describeSeam(workspace, edits = {}) {
  const { packages, checker } = sourcesOf(workspace, edits);
  const libraries = packages.filter(({ name }) => packages.some(({ below }) => below.includes(name)));
  const offers = new Map(libraries.map((library) => [library.name, offersOf(library, checker)]));
  const takenBy = packages.map(({ name, below, files }) => ({
    name,
    lines: takenOf(
      below.flatMap((library) => offers.get(library) ?? []),
      usesIn(files),
      checker,
    ),
  }));
  return {
    offered: [...offers.values()].flat().map(({ line }) => line),
    takenBy,
    /** What a release records. */
    taken: [...new Set(takenBy.flatMap(({ lines }) => lines))].sort(),
  };
}

/**
 * Those of the wanted lines that no offered line keeps.
 * @param {string[]} wanted
 * @param {string[]} offered
 */
export function unmet(wanted, offered) {
  const same = new Set(offered);
  return wanted.filter((line) => !same.has(line) && !offered.some((other) => keeps(other, line)));
}
