package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.inquiry.Graphs;
import org.coboldeadcode.inquiry.Graphs.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "graph",
    description = "Draw a program's perform hierarchy or control flow, or the estate's calls.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cobol-deadcode graph src/PAY01.cbl",
      "  cobol-deadcode graph --format dot src/PAY01.cbl | dot -Tsvg -o pay01.svg",
      "  cobol-deadcode graph --format mermaid src jcl csd",
      "  cobol-deadcode graph --view calls --program PAY01 ."
    })
final class GraphCommand implements Callable<Integer> {

  enum View {
    PROGRAM,
    CALLS
  }

  @ParentCommand Main main;

  @Parameters(
      paramLabel = "PATH",
      description = "One program's file, or the estate. Default: sonar.sources.")
  List<Path> given = new ArrayList<>();

  @Option(
      names = "--format",
      order = 1,
      paramLabel = "FORMAT",
      description = "tree (the default), dot or mermaid.")
  Format format = Format.TREE;

  @Option(
      names = "--view",
      order = 3,
      paramLabel = "VIEW",
      description =
          "program (the default for one program): its procedures. calls: who starts and calls whom.")
  @Nullable View view;

  @Option(names = "--program", order = 4, paramLabel = "NAME", description = "Only this program.")
  @Nullable String program;

  @Mixin OutputOption output;

  @Mixin ReadingOptions source;

  @Override
  public Integer call() throws IOException {
    CommandTerminal terminal = main.terminal();
    InquiryScan inquiry = InquiryScan.about(given, source, terminal);
    List<FileResult> files = inquiry.programs();
    Graphs graphs = new Graphs(inquiry.analyzer(), inquiry.survey(), files, program);
    boolean inside = view == null ? program != null || files.size() == 1 : view == View.PROGRAM;
    boolean colour = output.hasColour(terminal);
    return inquiry.answer(
        output,
        out ->
            out.write(inside ? graphs.procedures(format, colour) : graphs.calls(format, colour)));
  }
}
