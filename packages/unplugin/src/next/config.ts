// The parts of Next.js's configuration that the plug-in reads or extends, so that no program needs Next.js's types.

export type Alias = false | string | string[];

interface WebpackSettings {
  plugins: unknown[];
}

export interface NextConfig {
  readonly pageExtensions?: string[];
  readonly typescript?: { readonly tsconfigPath?: string };
  readonly turbopack?: {
    readonly rules?: object;
    readonly resolveAlias?: Record<string, Alias | Record<string, Alias>>;
    readonly resolveExtensions?: string[];
  };
  readonly compiler?: { runAfterProductionCompile?(build: { projectDir: string }): Promise<void> };
  webpack?(settings: WebpackSettings, context: { dev: boolean; isServer: boolean }): WebpackSettings;
}
