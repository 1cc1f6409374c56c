# UNTRIED: this workflow passes actionlint, but has never run on GitHub. See docs/releasing.md.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: actions/setup-node@v5
        with: { node-version: 22 }
      - name: Check that the tag names the version in package.json
        run: test "$GITHUB_REF_NAME" = "v$(node --print "require('./package.json').version")"
      - run: npm test

  package:
    needs: test
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - name: linux
            runner: ubuntu-24.04
            build: npm run dist:deb -- --publish never && npm run dist -- --linux tar.gz --publish never
          - name: windows
            runner: windows-2025
            build: npm run dist -- --win --publish never
          # With no certificate, the app is signed ad hoc. An Apple Silicon Mac does not run unsigned code.
          - name: macos
            runner: macos-15
            build: npm run dist -- --mac --arm64 --x64 --publish never -c.mac.identity=-
          - name: web
            runner: ubuntu-24.04
            build: |
              npm run build:web
              mkdir release
              npm pack --pack-destination release
              cd out && zip -r "../release/KayPaint-${GITHUB_REF_NAME#v}-web.zip" web
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: actions/setup-node@v5
        with: { node-version: 22 }
      - run: npm ci
      - run: ${{ matrix.build }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          if-no-files-found: error
          path: |
            release/*.deb
            release/*.tar.gz
            release/*.exe
            release/*.dmg
            release/*.zip
            release/*.tgz

  draft:
    needs: package
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with: { path: packages, merge-multiple: true }
      - name: Make a draft, for somebody to try before it is published
        working-directory: packages
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sums=$(sha256sum -- *)
          echo "$sums" > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --title "KayPaint ${GITHUB_REF_NAME#v}" --notes "" ./*
