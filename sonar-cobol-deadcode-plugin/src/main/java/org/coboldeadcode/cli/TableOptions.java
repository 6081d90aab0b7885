package org.coboldeadcode.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.inquiry.TableFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What inventory and xref read, and how they write. */
final class TableOptions {
  @Parameters(
      paramLabel = "PATH",
      description = "Files and folders. Default: sonar.sources in sonar-project.properties.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      order = 1,
      paramLabel = "FORMAT",
      description = "text (the default), csv or json.")
  TableFormat format = TableFormat.TEXT;

  @Option(
      names = {"-o", "--output"},
      order = 2,
      paramLabel = "FILE",
      description = "Write it here, not to standard output.")
  @Nullable Path output;
}
