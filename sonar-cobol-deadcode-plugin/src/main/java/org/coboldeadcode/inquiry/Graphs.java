package org.coboldeadcode.inquiry;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Survey;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.flow.Flow;
import org.jspecify.annotations.Nullable;

/** The two views of some programs: their procedures, and the calls around them. */
public final class Graphs {
  /** How a view is written. */
  public enum Format {
    TREE,
    DOT,
    MERMAID
  }

  private final Analyzer analyzer;
  private final Estate estate;
  private final List<FileResult> files;
  private final List<Component> programs;

  /**
   * Picks the programs in these files of the analyzer's last scan, or only those of one name.
   *
   * @throws UsageException when there is none
   */
  public Graphs(Analyzer analyzer, Survey survey, List<FileResult> files, @Nullable String name) {
    this.analyzer = analyzer;
    this.files = files;
    estate = survey.estate();
    Set<String> paths = files.stream().map(FileResult::path).collect(Collectors.toSet());
    programs =
        estate.components().stream()
            .filter(each -> each.kind() == Kind.PROGRAM && paths.contains(each.path()))
            .filter(each -> name == null || each.names().contains(name.toUpperCase(Locale.ROOT)))
            .toList();
    if (programs.isEmpty() && (name != null || paths.isEmpty())) {
      throw new UsageException(
          "There is no program " + (name == null ? "" : name + " ") + "in the given paths.");
    }
  }

  public String procedures(Format format, boolean colour) throws IOException {
    StringBuilder text = new StringBuilder();
    List<Flow> charted = new ArrayList<>();
    for (FileResult file : files) {
      if (format == Format.TREE) {
        flowsIn(file).forEach(flow -> text.append(PerformHierarchy.of(flow).toText(colour)));
      } else {
        charted.addAll(flowsIn(file));
      }
    }
    return charted.isEmpty() ? text.toString() : drawn(FlowChart.of(charted), format);
  }

  public String calls(Format format, boolean colour) {
    return format == Format.TREE
        ? CallGraph.trees(estate, programs).stream()
            .map(tree -> tree.toText(colour))
            .collect(Collectors.joining())
        : drawn(CallGraph.of(estate, programs), format);
  }

  private List<Flow> flowsIn(FileResult file) throws IOException {
    List<String> names =
        programs.stream()
            .filter(each -> each.path().equals(file.path()))
            .map(Component::name)
            .toList();
    if (names.isEmpty()) {
      return List.of();
    }
    return ModelLoader.of(analyzer, file).stream()
        .filter(facts -> names.contains(facts.program().name()))
        .map(facts -> facts.flow())
        .toList();
  }

  private static String drawn(Drawing drawing, Format format) {
    return format == Format.DOT ? drawing.toDot() : drawing.toMermaid();
  }
}
