export function collectGarbage() {
  if (!globalThis.gc) throw new Error('Start Node.js with --expose-gc');
  globalThis.gc();
}
