package org.coboldeadcode.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.inquiry.TableFormat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What inventory and xref read, and how they write. */
final class TableOptions {
  @Parameters(paramLabel = "PATH", description = "Files and folders. Default: sonar.sources.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      order = 1,
      paramLabel = "FORMAT",
      description = "text (the default), csv or json.")
  TableFormat format = TableFormat.TEXT;

  @Mixin OutputOption output;
}
