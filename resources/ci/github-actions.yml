# Copy to .github/workflows/dead-code.yml. Set the repository variable COBOL_DEADCODE_JAR_URL to
# where your site keeps the command-line jar, and change "." to your source folders if need be.
name: Dead code
on: pull_request

permissions:
  contents: read
  # Both are for the upload of SARIF. A private repository refuses it without the first.
  actions: read
  security-events: write

jobs:
  dead-code:
    runs-on: ubuntu-latest
    steps:
      # This checks out the pull request merged into its target, so HEAD^ is the target.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Get cobol-deadcode
        env:
          JAR_URL: ${{ vars.COBOL_DEADCODE_JAR_URL }}
        run: curl --fail --silent --show-error --location --output "$RUNNER_TEMP/cobol-deadcode.jar" "$JAR_URL"
      # A pull request shows only the alerts that lie in its diff, and code that a change kills
      # seldom does. So the whole report goes to the log and to the job's summary.
      - name: Stop new dead code
        run: |
          status=0
          java -jar "$RUNNER_TEMP/cobol-deadcode.jar" scan --since HEAD^ --fail-on new . >"$RUNNER_TEMP/dead-code.txt" 2>&1 || status=$?
          sed 's/^/| /' "$RUNNER_TEMP/dead-code.txt"
          head -c 500000 "$RUNNER_TEMP/dead-code.txt" | sed 's/^/    /' >>"$GITHUB_STEP_SUMMARY"
          exit "$status"

      # Optional: alerts, which need code scanning in the repository. A run that passes uploads
      # too, since that closes the alerts of the run before. Status 3 still gives a report.
      - name: Write SARIF
        if: ${{ !cancelled() }}
        run: java -jar "$RUNNER_TEMP/cobol-deadcode.jar" scan --since HEAD^ --format sarif -o dead-code.sarif . || test $? -eq 3
      - uses: github/codeql-action/upload-sarif@v3
        if: ${{ !cancelled() && hashFiles('dead-code.sarif') != '' }}
        continue-on-error: true
        with:
          sarif_file: dead-code.sarif
          category: cobol-deadcode
