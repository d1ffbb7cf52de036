# Publishes the page of a release with GitHub Pages. The release workflow starts this on the default
# branch, since the github-pages environment refuses to deploy from a tag.
name: pages

on:
  workflow_dispatch:
    inputs:
      tag:
        description: The release whose page to publish, such as v0.1.0
        required: true

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  site:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - name: Fetch the page from the release
        run: |
          gh release download "$TAG" --pattern nicebank.html --dir site
          cp site/nicebank.html site/index.html
        env:
          TAG: ${{ inputs.tag }}
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - id: deployment
        uses: actions/deploy-pages@v5
