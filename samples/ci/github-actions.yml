# Regenerates the bank each term. Put this in .github/workflows/ of your course's repository, with
# bank.toml and a nicebank wheel for Linux in tools/.
#
# terms/ keeps each term's bank.jsonl and manifest.json, so that no problem comes twice. They hold
# the answers: keep the repository private. Set the secret NICEBANK_SECRET to any random text, and
# never change it during a term. To push, set the variable CANVAS_URL and the secret CANVAS_TOKEN.
name: question bank

on:
  workflow_dispatch:
    inputs:
      term:
        description: The term, such as 2027-spring
        required: true
      starts:
        description: The first day of week 1, such as 2027-01-18
        required: true
      breaks:
        description: A day of each week without classes, such as 2027-03-15, with commas between
      course:
        description: The id of a Canvas course to push to, or nothing

permissions:
  contents: write

jobs:
  build:
    runs-on: ubuntu-latest
    env:
      TERM_NAME: ${{ inputs.term }}
    steps:
      - uses: actions/checkout@v7
      - run: pipx install tools/nicebank-*.whl
      - name: Build, avoiding every other term
        env:
          NICEBANK_SECRET: ${{ secrets.NICEBANK_SECRET }}
          STARTS: ${{ inputs.starts }}
          BREAKS: ${{ inputs.breaks }}
        run: |
          mkdir -p terms
          nicebank build --seed "$TERM_NAME" --starts "$STARTS" --breaks "$BREAKS" --out out --avoid terms
      - uses: actions/upload-artifact@v7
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
      - name: Push to Canvas
        if: inputs.course != ''
        env:
          CANVAS_URL: ${{ vars.CANVAS_URL }}
          CANVAS_TOKEN: ${{ secrets.CANVAS_TOKEN }}
          COURSE: ${{ inputs.course }}
        run: nicebank push out --canvas "$CANVAS_URL" --course "$COURSE"
