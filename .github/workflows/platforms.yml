# This workflow has never run on a hosted CI. docs/installing.md says which of its commands have been run elsewhere.
name: Platforms

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    name: ${{ matrix.command }}
    runs-on: ubuntu-latest
    timeout-minutes: 180
    # Bare roots need mounts.
    container:
      image: debian:12
      options: --privileged
    strategy:
      fail-fast: false
      matrix:
        include:
          - command: .ci/run
          - command: ./run plugins
          - command: ./run try debian-13
          - command: ./run try arm64
          - command: ./run try windows
          - command: ./run try conda
            conda: true
          - command: ./run package && ./run try archive
            conda: true
            packages: true
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends bzip2 ca-certificates git
      - uses: actions/checkout@v4
      - if: matrix.conda
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          micromamba-binary-path: /usr/local/bin/micromamba
      - run: ${{ matrix.command }}
      - if: matrix.packages
        uses: actions/upload-artifact@v4
        with:
          name: packages
          path: |
            build/conda/archive/*.tar.gz
            build/release/package/*.deb
