name: CI

on:
  pull_request:
  # For main, the release workflow calls this one first.
  workflow_call:

permissions:
  contents: read

jobs:
  all:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      # The kernel lab needs Debian 12. User-mode Linux needs ptrace, and memory that it may execute.
      image: node:20-bookworm
      options: --init --cap-add=SYS_PTRACE --tmpfs /dev/shm:rw,exec,size=4g
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/ubi-kernel-lab/uml-*
            ~/.cache/ubi-kernel-lab/qemu-*
          key: kernel-lab-${{ hashFiles('tools/kernel-lab/kernel.config') }}
      - run: .ci/run

  newest-node:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: latest
      - run: npm test
