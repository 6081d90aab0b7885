package org.coboldeadcode.export;

import org.coboldeadcode.findings.Finding;

/** What an issue on the server is in the working copy. */
sealed interface Match {
  record Found(Finding finding) implements Match {}

  /** Nothing in the working copy is known to be what the reviewer saw. */
  record Stale(String reason) implements Match {}
}
