package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.inquiry.CallGraph;
import org.coboldeadcode.inquiry.Drawing;
import org.coboldeadcode.inquiry.FlowChart;
import org.coboldeadcode.inquiry.PerformHierarchy;
import org.coboldeadcode.inquiry.Tree;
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
  enum Format {
    TREE,
    DOT,
    MERMAID
  }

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
      order = 2,
      paramLabel = "VIEW",
      description =
          "program (the default for one program): its procedures. calls: who starts and calls whom.")
  @Nullable View view;

  @Option(names = "--program", order = 3, paramLabel = "NAME", description = "Only this program.")
  @Nullable String program;

  @Option(
      names = {"-o", "--output"},
      order = 4,
      paramLabel = "FILE",
      description = "Write it here, not to standard output.")
  @Nullable Path output;

  @Mixin SourceOptions source;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = main.terminal();
    Inquiry inquiry = Inquiry.about(given, source, terminal);
    List<Component> programs = chosen(inquiry);
    boolean isOne = program != null || inquiry.programs().size() == 1;
    boolean colour = output == null && terminal.colourOnOut();
    boolean inside = view == View.PROGRAM || (view == null && isOne);
    return inquiry.answer(
        output,
        out ->
            out.write(
                inside
                    ? procedures(inquiry, programs, colour)
                    : calls(inquiry.survey().estate(), programs, colour)));
  }

  private List<Component> chosen(Inquiry inquiry) {
    Set<String> paths =
        inquiry.programs().stream().map(FileResult::path).collect(Collectors.toSet());
    List<Component> programs =
        inquiry.survey().estate().components().stream()
            .filter(each -> each.kind() == Kind.PROGRAM && paths.contains(each.path()))
            .filter(
                each -> program == null || each.names().contains(program.toUpperCase(Locale.ROOT)))
            .toList();
    if (programs.isEmpty() && (program != null || paths.isEmpty())) {
      throw new UsageException(
          "There is no program " + (program == null ? "" : program + " ") + "in the given paths.");
    }
    return programs;
  }

  private String procedures(Inquiry inquiry, List<Component> programs, boolean colour)
      throws IOException {
    StringBuilder text = new StringBuilder();
    List<Flow> charted = new ArrayList<>();
    for (FileResult file : inquiry.programs()) {
      List<String> names =
          programs.stream()
              .filter(each -> each.path().equals(file.path()))
              .map(Component::name)
              .toList();
      List<Flow> flows =
          (names.isEmpty() ? List.<ProgramFacts>of() : inquiry.factsOf(file))
              .stream()
                  .filter(facts -> names.contains(facts.program().name()))
                  .map(ProgramFacts::flow)
                  .toList();
      if (format == Format.TREE) {
        flows.forEach(flow -> text.append(PerformHierarchy.of(flow).toText(colour)));
      } else {
        charted.addAll(flows);
      }
    }
    return charted.isEmpty() ? text.toString() : drawn(FlowChart.of(charted));
  }

  private String calls(Estate estate, List<Component> programs, boolean colour) {
    if (format != Format.TREE) {
      return drawn(CallGraph.of(estate, programs));
    }
    StringBuilder text = new StringBuilder();
    for (Tree tree : CallGraph.trees(estate, programs)) {
      text.append(tree.toText(colour));
    }
    return text.toString();
  }

  private String drawn(Drawing drawing) {
    return format == Format.DOT ? drawing.toDot() : drawing.toMermaid();
  }
}
