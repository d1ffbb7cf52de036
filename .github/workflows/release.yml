# A tag such as v0.1.0 builds a wheel for each system and the page, attaches them to a release, and
# has pages.yml publish the page.
name: release

on:
  push:
    tags: ["v*"]

jobs:
  wheel:
    strategy:
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - run: cargo test --workspace --locked
      - uses: PyO3/maturin-action@v1
        with:
          args: --release --locked --out dist
          manylinux: "2_28"
          target: ${{ matrix.os == 'macos-latest' && 'universal2-apple-darwin' || '' }}
      - name: Install the wheel and use it outside the checkout
        run: |
          pipx install dist/*.whl
          cd "$RUNNER_TEMP"
          nicebank init
          nicebank build
      - uses: actions/upload-artifact@v7
        with:
          name: dist-${{ matrix.os }}
          path: dist

  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - run: web/build
      - uses: actions/upload-artifact@v7
        with:
          name: dist-page
          path: web/dist/nicebank.html

  release:
    needs: [wheel, page]
    runs-on: ubuntu-latest
    permissions:
      contents: write
      actions: write
    env:
      GH_REPO: ${{ github.repository }}
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: dist
          pattern: dist-*
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --generate-notes
      - run: gh workflow run pages.yml --raw-field tag="$GITHUB_REF_NAME"
