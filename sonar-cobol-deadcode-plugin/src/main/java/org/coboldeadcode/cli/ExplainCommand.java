package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.inquiry.Explainer;
import org.coboldeadcode.report.Plain;
import org.coboldeadcode.source.SourceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "explain",
    description = "Say why a line is dead, how control reaches it, or what keeps a data item.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cobol-deadcode explain src/PAY01.cbl:310",
      "  cobol-deadcode explain copy/RATES.cpy:12 src copy jcl"
    })
final class ExplainCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(index = "0", paramLabel = "FILE:LINE", description = "The line to explain.")
  String place = "";

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "The estate around it. Default: sonar.sources, else the current folder.")
  List<Path> estate = new ArrayList<>();

  @Mixin ReadingOptions source;

  @Override
  public Integer call() throws IOException {
    CommandTerminal terminal = main.terminal();
    int colon = place.lastIndexOf(':');
    if (colon < 1 || !place.substring(colon + 1).matches("0*[1-9]\\d{0,8}")) {
      throw new UsageException(
          place + " is not FILE:LINE, as in src/PAY01.cbl:310. Lines count from 1.");
    }
    Path path = Path.of(place.substring(0, colon));
    int line = Integer.parseInt(place.substring(colon + 1));
    if (!Files.isRegularFile(terminal.resolve(path))) {
      throw new UsageException("There is no file " + path + ".");
    }
    SourceFile file = new Analyzer(source.settings(List.of(path), terminal)).read(path);
    if (line > file.lineCount()) {
      throw new UsageException(
          "Line %d is past the end of %s, which has %s."
              .formatted(line, file.name(), Plain.count(file.lineCount(), "line")));
    }
    InquiryScan inquiry = InquiryScan.around(path, estate, source, terminal);
    return inquiry.answer(
        new OutputOption(),
        out ->
            out.write(
                Explainer.explain(inquiry.analyzer(), inquiry.survey(), file, line)
                    .toText(terminal.colourOnOut())));
  }
}
