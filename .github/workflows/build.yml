name: Test and package

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

env:
  GO_VERSION: "1.26"

jobs:
  linux:
    runs-on: ubuntu-24.04
    # .ci/run installs Debian's packages, and a Java linked here runs on newer systems too.
    container: debian:12
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version: ${{ env.GO_VERSION }}
          cache: false
      - run: .ci/run
      - run: mvn -B --no-transfer-progress -Pdist -DskipTests package
      - run: apt-get install -y ./target/dist/*.deb && vendorscope --version
      - uses: actions/upload-artifact@v4
        with:
          name: Linux
          path: target/dist/vendorscope[-_]*
          if-no-files-found: error

  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: macos-latest
            command: app/target/dist/vendorscope.app/Contents/MacOS/vendorscope
          - os: windows-latest
            command: app/target/dist/vendorscope/vendorscope.exe
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version: ${{ env.GO_VERSION }}
          cache: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      # These systems lack some programs that tests use, such as bzr. With CI=true that would be a failure.
      - run: CI=false mvn -B --no-transfer-progress -Pdist verify
      - run: ${{ matrix.command }} --version
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ runner.os }}
          path: target/dist/vendorscope-*
          if-no-files-found: error
