package org.coboldeadcode.analysis.results;

import org.coboldeadcode.findings.Rule;

/**
 * The findings that can confirm each other in a copybook. All dead code of one family is one kind,
 * whichever rule reports it; any other rule is a kind of its own.
 *
 * @param provenOnly whether findings that need review are left out
 */
public record FindingKind(String name, boolean provenOnly) {
  public static FindingKind of(Rule rule, boolean provenOnly) {
    return new FindingKind(
        rule.family().isDeadCode() ? rule.family().key() : rule.key(), provenOnly);
  }
}
