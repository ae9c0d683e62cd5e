name: Checks

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages. Ubuntu has Chromium only as a snap.
    container:
      image: debian:bookworm
      options: --shm-size 2g
    timeout-minutes: 90
    steps:
      - name: Install what the actions and .NET need
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates curl git libicu72
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
