// Writes a library's names and members as lines of text, one for each signature, so that a snapshot can hold them:
//   @t/core/internal toBigInt(value: Long): bigint    an internal name with its signature, parameter names included
//   @t/core/internal NANOS_PER_MILLI = 1000000        a number that is written in place
//   @t/local LocalTime#_time: PlainLocalTime          a `_` member or other state that a dependant names
//   @t/core knows _offsetTo                           a `_` name that both sides use, even through a cast
//   @t/local LocalTime new (key: ConstructorKey, …)   the constructor of a class that a dependant makes or extends
//   @t/core OrderedValue requires { _parts, … }       what a subclass or an implementation must have; it cannot grow
//   @t/local TimeBased#plusHours                      a method that a dependant's subclass inherits
import ts from 'typescript';
import { hasModifier, originalOf } from '../config/compiler.js';
import { fixedValueOf } from '../config/inline-constants.js';

const IN_FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** @param {ts.Symbol} symbol */
const isAbstract = (symbol) => hasModifier(symbol, ts.ModifierFlags.Abstract);

/** @param {ts.Symbol} symbol */
const isOptional = ({ flags }) => Boolean(flags & ts.SymbolFlags.Optional);

/**
 * What follows the name of a value or a member: its number, each of its signatures, or its type.
 * @param {ts.Symbol} symbol
 * @param {ts.TypeChecker} checker
 */
export function valueLines(symbol, checker) {
  const number = symbol.valueDeclaration && fixedValueOf(symbol.valueDeclaration, checker);
  if (number !== undefined) return [` = ${number}`];
  const declared = checker.getTypeOfSymbol(symbol);
  // A number that is not written in place may be tuned.
  const type = declared.isNumberLiteral() ? checker.getNumberType() : declared;
  const signatures = type.getNonNullableType().getCallSignatures();
  const texts = signatures.length
    ? signatures.map((signature) => checker.signatureToString(signature, undefined, IN_FULL))
    : [`: ${checker.typeToString(type, undefined, IN_FULL)}`];
  return texts.map((text) => (isOptional(symbol) ? `?${text}` : text));
}

/**
 * What follows the name of a type: what an alias stands for, the arguments of a constructor, and the members that an
 * implementation or a subclass must have, since an older dependant lacks any that is added.
 * @param {ts.Symbol} symbol
 * @param {ts.TypeChecker} checker
 */
export function typeLines(symbol, checker) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  /** @param {(member: ts.Symbol) => boolean} isRequired */
  const requires = (isRequired) =>
    ` requires { ${type
      .getProperties()
      .filter(isRequired)
      .map(({ name }) => name)
      .sort()
      .join(', ')} }`;

  if (symbol.flags & ts.SymbolFlags.TypeAlias)
    return [` = ${checker.typeToString(type, undefined, IN_FULL | ts.TypeFormatFlags.InTypeAlias)}`];
  if (!(symbol.flags & ts.SymbolFlags.Class)) return [requires((member) => !isOptional(member))];
  const constructors = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  return [
    ...constructors.map((signature) => ` new ${checker.signatureToString(signature, undefined, IN_FULL)}`),
    ...(isAbstract(symbol) ? [requires(isAbstract)] : []),
  ];
}

/**
 * The types that a symbol's lines name. Those of a class are its constructor's, as each member has lines of its own.
 * @param {ts.Symbol} symbol
 * @param {ts.TypeChecker} checker
 */
export function typesNamedBy({ declarations = [] }, checker) {
  /** @type {ts.Symbol[]} */
  const types = [];
  /** @param {ts.Node} node */
  function visit(node) {
    const named = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
    if (named) types.push(originalOf(named, checker));
    const isBody = 'body' in node.parent && node.parent.body === node;
    if (ts.isClassDeclaration(node)) node.members.filter(ts.isConstructorDeclaration).forEach(visit);
    else if (!isBody && !ts.isInterfaceDeclaration(node)) ts.forEachChild(node, visit);
  }
  declarations.forEach(visit);
  return types;
}

/**
 * Whether today's line keeps what a released one promised. It does if it is the same, or has more optional parameters.
 * @param {string} today
 * @param {string} released
 */
export function keeps(today, released) {
  if (today === released) return true;
  const parting = [...released].findIndex((character, i) => character !== today[i]);
  const rest = released.slice(parting);
  return rest.startsWith(')') && today.endsWith(rest) && /^(, )?\w+\?: /.test(today.slice(parting));
}
