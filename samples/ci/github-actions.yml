# Regenerates the bank each term. Put this in .github/workflows/ of your course's repository, with
# bank.toml and a nicebank wheel for Linux in tools/.
#
# terms/ keeps each term's bank.jsonl and manifest.json, so that no problem comes twice. They hold
# the answers: keep the repository private.
name: question bank

on:
  workflow_dispatch:
    inputs:
      term:
        description: The term, such as 2027-spring
        required: true

permissions:
  contents: write

jobs:
  build:
    runs-on: ubuntu-latest
    env:
      TERM_NAME: ${{ inputs.term }}
    steps:
      - uses: actions/checkout@v4
      - run: pipx install tools/nicebank-*.whl
      - name: Build, avoiding every other term
        run: |
          set --
          for bank in terms/*/bank.jsonl; do
            if [ -f "$bank" ] && [ "$bank" != "terms/$TERM_NAME/bank.jsonl" ]; then set -- "$@" --avoid "$bank"; fi
          done
          nicebank build --seed "$TERM_NAME" --out out "$@"
      - uses: actions/upload-artifact@v4
        with:
          name: bank
          path: out
      - name: Record the term
        run: |
          mkdir -p "terms/$TERM_NAME"
          cp out/bank.jsonl out/manifest.json "terms/$TERM_NAME"
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR@users.noreply.github.com"
          git add terms
          git diff --cached --quiet || git commit --message "Record the bank for $TERM_NAME"
          git push
