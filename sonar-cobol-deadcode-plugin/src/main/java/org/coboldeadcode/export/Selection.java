package org.coboldeadcode.export;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which issues to export.
 *
 * @param tagged takes the unresolved issues that carry this tag, instead of the Confirmed ones
 */
public record Selection(
    String project,
    @Nullable String branch,
    @Nullable String pullRequest,
    @Nullable String tagged) {

  /** The Web API's parameters for the branch or pull request; none for the main branch. */
  Map<String, String> branchParameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    if (branch != null) {
      parameters.put("branch", branch);
    }
    if (pullRequest != null) {
      parameters.put("pullRequest", pullRequest);
    }
    return parameters;
  }

  /** Such as "Confirmed issues in project payroll". */
  public String describe() {
    return (tagged == null ? "Confirmed issues" : "Issues tagged " + tagged)
        + " in "
        + (branchParameters().isEmpty() ? "" : branchName() + " of ")
        + "project "
        + project;
  }

  String branchName() {
    return branch != null ? "branch " + branch : "pull request " + pullRequest;
  }
}
