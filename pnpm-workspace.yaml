packages:
  - packages/*
  - apps/*
  - apps/server/page
  - tools/*

# The tools belong to tools/config, so that `npm install git+…` has little to fetch. TypeScript is the
# root's own, since a hoisted one can be the older version that are-the-types-wrong brings.
publicHoistPattern:
  - '@changesets/cli'
  - '@swc/*'
  - '@types/node'
  - dependency-cruiser
  - esbuild
  - eslint
  - fast-check
  - jest
  - prettier
  - turbo

# These work from their prebuilt binaries.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - koffi
  - unrs-resolver
