package org.coboldeadcode.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.coboldeadcode.estate.NamePatterns;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.inquiry.CrossReference;
import org.coboldeadcode.inquiry.CrossReference.Declaration;
import org.coboldeadcode.inquiry.CrossReferenceWriter;
import org.coboldeadcode.report.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "xref",
    description = "List each procedure and data name, with every place that names it.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cobol-deadcode xref src/PAY01.cbl",
      "  cobol-deadcode xref --by estate --name 'ACCT-*' src copy",
      "  cobol-deadcode xref --format csv -o xref.csv ."
    })
final class XrefCommand implements Callable<Integer> {
  enum Grouping {
    PROGRAM,
    ESTATE
  }

  @ParentCommand Main main;
  @Mixin TableOptions table;

  @Option(
      names = "--by",
      order = 3,
      paramLabel = "GROUP",
      description = "program (the default), or estate: a copybook's names once, for all programs.")
  Grouping by = Grouping.PROGRAM;

  @Option(
      names = "--name",
      order = 4,
      split = ",",
      paramLabel = "NAME",
      description = "Only these names. * stands for any characters, ? for one.")
  List<String> names = new ArrayList<>();

  @Mixin ReadingOptions source;

  private boolean found;

  @Override
  public Integer call() throws IOException {
    InquiryScan inquiry = InquiryScan.about(table.paths, source, main.terminal());
    int status = inquiry.answer(table.output, out -> write(inquiry, out));
    if (!found) {
      String what = names.isEmpty() ? "any name" : String.join(" or ", names);
      main.terminal()
          .say(Style.YELLOW, "Note:", "no program in the given paths declares " + what + ".");
    }
    return status;
  }

  private void write(InquiryScan inquiry, Writer out) throws IOException {
    NamePatterns wanted = new NamePatterns(names);
    CrossReferenceWriter writer = CrossReferenceWriter.open(table.format, out);
    List<Declaration> gathered = new ArrayList<>();
    for (FileResult file : inquiry.programs()) {
      for (Declaration declaration : CrossReference.of(inquiry.analyzer(), file)) {
        if (names.isEmpty() || wanted.match(declaration.name())) {
          found = true;
          if (by == Grouping.PROGRAM) {
            writer.write(declaration);
          } else {
            gathered.add(declaration);
          }
        }
      }
    }
    for (Declaration declaration : CrossReference.merge(gathered)) {
      writer.write(declaration);
    }
    writer.finish();
  }
}
