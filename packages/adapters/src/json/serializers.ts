// A transport in the forms that superjson and devalue take.
import { tableOf, type Transport, type Transporter } from './transporter.js';

/** superjson's default export, or an instance of it. */
export interface SuperjsonLike {
  registerCustom(
    transformer: {
      isApplicable: (value: unknown) => value is unknown;
      serialize: (value: unknown) => string;
      deserialize: (text: string) => unknown;
    },
    name: string,
  ): void;
}

/** Teaches superjson the types of a transport. Call it on the server and on the client. */
export function registerWithSuperjson(superjson: SuperjsonLike, transport: Transport): void {
  for (const [name, { encode, decode }] of Object.entries(transport)) {
    const isApplicable = (value: unknown): value is unknown => encode(value) !== false;
    superjson.registerCustom(
      { isApplicable, serialize: (value) => encode(value) as string, deserialize: decode },
      name,
    );
  }
}

/** The second argument of devalue's `stringify`. */
export const reducersOf = (transport: Transport): Record<string, Transporter['encode']> =>
  tableOf(Object.entries(transport).map(([name, { encode }]) => [name, encode]));

/** The second argument of devalue's `parse` and `unflatten`. */
export const reviversOf = (transport: Transport): Record<string, Transporter['decode']> =>
  tableOf(Object.entries(transport).map(([name, { decode }]) => [name, decode]));
