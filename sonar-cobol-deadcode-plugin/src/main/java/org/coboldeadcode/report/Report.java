package org.coboldeadcode.report;

import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.findings.ScanResult;
import org.jspecify.annotations.Nullable;

/**
 * What every format is written from.
 *
 * @param subject the paths that were scanned, in the user's words
 * @param since if only new findings are in the result, what they were compared with
 * @param version of this program
 */
public record Report(
    ScanResult result,
    Settings settings,
    String subject,
    @Nullable String since,
    String version,
    boolean colour) {}
