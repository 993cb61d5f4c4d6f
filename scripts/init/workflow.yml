# Runs the study on each commit, puts what changed in the job's summary, and publishes the report.
# It needs hindcast in package.json and package-lock.json, and "GitHub Actions" as the source under Settings > Pages.
# The report names your parts, and a Pages site is usually public. To keep it in, delete the job "publish":
# each run still holds the report as an artifact.
name: hindcast

on: [push, pull_request]

permissions:
  contents: read

env:
  STUDY: study.yaml
  # A module of your own techniques and metrics, if the study needs one.
  PLUGIN: ""

jobs:
  report:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - name: Install hindcast
        run: |
          npm ci
          echo "$PWD/node_modules/.bin" >> "$GITHUB_PATH"
      - name: Run the study
        run: hindcast run "./$STUDY" ${PLUGIN:+--plugin "$PLUGIN"} --out out
      - name: Say what changed
        env:
          BEFORE: ${{ github.event.pull_request.base.sha || github.event.before }}
        run: |
          # The first push of a branch names no earlier commit.
          git cat-file -e "$BEFORE^{commit}" 2>/dev/null || BEFORE=HEAD^
          if git worktree add --quiet --detach .before "$BEFORE" &&
            (cd .before && hindcast run "./$STUDY" ${PLUGIN:+--plugin "$PLUGIN"} --out out); then
            hindcast diff .before/out out --markdown >> "$GITHUB_STEP_SUMMARY"
          else
            echo "The study did not run at an earlier commit, so there is nothing to compare." >> "$GITHUB_STEP_SUMMARY"
          fi
      - uses: actions/upload-pages-artifact@v5
        with:
          path: out

  publish:
    if: github.event_name == 'push' && github.ref_name == github.event.repository.default_branch
    needs: report
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
