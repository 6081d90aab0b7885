package org.coboldeadcode.report;

import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.findings.ScanResult;
import org.jspecify.annotations.Nullable;

/**
 * What every format is written from.
 *
 * @param paths what was scanned; at least one
 * @param since if only new findings are in the result, what they were compared with
 * @param version of this program
 */
public record Report(
    ScanResult result,
    Settings settings,
    List<Path> paths,
    @Nullable String since,
    String version,
    boolean colour) {}
