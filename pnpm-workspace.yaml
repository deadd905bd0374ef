packages:
  - packages/*
  - tooling
# Optional peers (186 MB of locale data) are installed only where they are asked for.
autoInstallPeers: false
ignoredBuiltDependencies:
  - esbuild
