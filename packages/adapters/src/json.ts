/**
 * Carries values from a server to its client, through SvelteKit, superjson or devalue.
 *
 * @module
 */
export { registerWithSuperjson, reducersOf, reviversOf, type SuperjsonLike } from './json/serializers.js';
export { transportOf, type Transport, type Transporter, type ValueClass } from './json/transporter.js';
/** Every value type, as SvelteKit's `transport` takes them. To ship only some, use {@link transportOf}. */
export * as transport from './json/every-type.js';
