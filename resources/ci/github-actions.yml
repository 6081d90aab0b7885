# Copy to .github/workflows/dead-code.yml. Set the repository variable COBOL_DEADCODE_JAR_URL to
# where your site keeps the command-line jar, and change "." to your source folders if need be.
name: Dead code
on: pull_request

permissions:
  contents: read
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
      - name: Stop new dead code
        run: java -jar "$RUNNER_TEMP/cobol-deadcode.jar" scan --since HEAD^ --fail-on new .

      # Optional: annotations in the pull request. They need code scanning in the repository.
      - name: Write SARIF
        if: failure()
        run: java -jar "$RUNNER_TEMP/cobol-deadcode.jar" scan --since HEAD^ --format sarif -o dead-code.sarif .
      - uses: github/codeql-action/upload-sarif@v3
        if: failure() && hashFiles('dead-code.sarif') != ''
        with:
          sarif_file: dead-code.sarif
          category: cobol-deadcode
