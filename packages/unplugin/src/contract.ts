/**
 * The plug-in knows no pattern letter, and of the classes only the public names of the formatter and its builder. It
 * follows names through the built modules, and changes only a library whose manifest has this number under
 * `tUnplugin.contract`. Such a library promises the following, and a change to it needs a new number.
 *
 * - A member is reached by its written name. A computed name is allowed only where its fixed text is in sight, or to
 *   read or test a member whose name is in a string. A test fails on any other computed call.
 * - A method whose name is a plain word, such as `year`, is called where it is read. So `civil.year` keeps no method.
 * - An unused declaration or static field can go, as making it has no effect that the program could see.
 * - A class makes its static fields without testing for its own methods, as the stubs come after them.
 * - The methods of object literals that the manifest lists under `members` are reached only by name, so they can go too.
 * - `@t/format` has `findSlips` in `pattern/slips.js`, which checks a pattern for the warnings.
 * - Only `@t/chrono` gives anything a `_tCalendar` or an `_tIso`. Without it, an `if`, a `?:`, a `??` or a statement that
 *   depends on one can go. With it, the code marked `foreign` stays.
 * - The branch for an optional argument that no call gives can go, if it tests `formatter === undefined` or
 *   `!== undefined`. That is how `LocalDate.parse(text)` ships nothing for formatters.
 *
 * These line comments, which the build keeps, mark what names cannot show:
 *
 * - `@t:pattern`: a function whose first argument is a pattern.
 * - `@t:partial`: such a function whose pattern may be only a part of the format.
 * - `@t:byLetter`: a table with pattern letters or their runs for keys, of which only the entries for the program's
 *   letters are read.
 * - `@t:foreign`: code that runs only for a user's own temporal or another copy of a library, where nothing is dropped.
 * - `@t:patches`: a function that is given a subclass, and returns its superclass with the subclass's members.
 * - `@t:whole`: code that finds a constant by its name, so a program that reaches it keeps everything.
 */
export const CONTRACT = 1;
