package org.coboldeadcode.export;

import org.coboldeadcode.findings.Finding;

/** What an issue on the server is in the working copy. */
sealed interface IssueMatch {
  record Found(Finding finding) implements IssueMatch {}

  /** Nothing in the working copy is known to be what the reviewer saw. */
  record Stale(String reason) implements IssueMatch {}
}
