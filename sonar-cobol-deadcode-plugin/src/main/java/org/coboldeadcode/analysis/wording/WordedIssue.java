package org.coboldeadcode.analysis.wording;

import org.coboldeadcode.checks.Issue;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.findings.Finding;

/**
 * An issue with the finding made of it. One that lies in a copybook holds for this expansion only.
 *
 * @param silenced whether a NOSONAR comment covers it
 */
public record WordedIssue(ProgramFacts facts, Issue issue, Finding finding, boolean silenced) {}
