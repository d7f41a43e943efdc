packages:
  - packages/*
  - apps/*
  - tools/*

# The tools belong to tools/config, so that `npm install git+…` has no root devDependencies to fetch.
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
  - typescript

# These work from their prebuilt binaries.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - koffi
  - unrs-resolver

# With two versions of TypeScript, the older one can be hoisted in place of ours.
overrides:
  '@arethetypeswrong/core>typescript': ~6.0.0
