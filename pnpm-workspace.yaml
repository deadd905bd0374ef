packages:
  - packages/*
  - tooling
# Optional peers (186 MB of locale data) are installed only where they are asked for.
autoInstallPeers: false
ignoredBuiltDependencies:
  - esbuild
# @t/adapters finds the tooling's copies of its optional peers, so that the tests have one copy of each.
publicHoistPattern:
  - '@mui/x-date-pickers'
  - chart.js
  - drizzle-orm
  - pg
