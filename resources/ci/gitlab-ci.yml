# Add to .gitlab-ci.yml. Set the CI/CD variable COBOL_DEADCODE_JAR_URL to where your site keeps the
# command-line jar, and change "." to your source folders if need be.
dead-code:
  # Any image with Java 17 or later, git and curl will do.
  image: maven:3-eclipse-temurin-17
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: "0"
  script:
    - curl --fail --silent --show-error --location --output /tmp/cobol-deadcode.jar "$COBOL_DEADCODE_JAR_URL"
    # A merged-results pipeline holds the target's latest commit; any other, the merge base.
    - base=${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}
    - java -jar /tmp/cobol-deadcode.jar scan --since "$base" --format html -o dead-code.html . || true
    - java -jar /tmp/cobol-deadcode.jar scan --since "$base" --fail-on new .
  artifacts:
    when: on_failure
    expose_as: New dead code
    paths:
      - dead-code.html
