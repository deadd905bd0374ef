// CommonJS, as only `require` loads a package on demand and at once. PGlite's users have no node-postgres, and bundlers
// take a `require` within `try` as optional.
declare function require(name: 'pg'): {
  types: { getTypeParser(oid: number, format: string): (value: never) => unknown };
};

function loadPg(): ReturnType<typeof require> {
  try {
    return require('pg');
  } catch (cause) {
    throw new Error("The types of @t/adapters/postgres need the package 'pg', for the columns that are no dates", {
      cause,
    });
  }
}

export = loadPg;
