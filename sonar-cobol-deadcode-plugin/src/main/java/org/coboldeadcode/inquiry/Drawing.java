package org.coboldeadcode.inquiry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.report.Plain;

/** A directed graph, which is written as DOT or as Mermaid. */
public final class Drawing {
  /** How a box looks. Dead and missing ones also say so in words, for those who see no colour. */
  enum Look {
    PLAIN("", "#eef3fb", "#44618c"),
    START("", "#e3f4e4", "#2e7d32"),
    DEAD("stroke-dasharray:4 3", "#fde7e7", "#c62828"),
    MISSING("stroke-dasharray:4 3", "#ffffff", "#757575");

    private final String dashes;
    private final String fill;
    private final String border;

    Look(String dashes, String fill, String border) {
      this.dashes = dashes;
      this.fill = fill;
      this.border = border;
    }
  }

  /**
   * How an arrow looks. A GO TO or a fall-through does not return, so its two boxes may stay in one
   * column, in the order of the source.
   */
  enum Line {
    CALL("color=\"#44618c\"", "-->", ""),
    JUMP("color=\"#6a1b9a\", minlen=0", "-->", "stroke:#6a1b9a"),
    HAND_OVER("color=\"#6a1b9a\"", "-->", "stroke:#6a1b9a"),
    FALL_THROUGH("color=\"#e65100\", penwidth=2.2, minlen=0, weight=20", "==>", "stroke:#e65100"),
    INDIRECT("color=\"#00796b\", style=dotted, penwidth=1.6", "-.->", "stroke:#00796b"),
    DEAD("color=\"#c62828\", style=dashed", "-.->", "stroke:#c62828");

    private final String dot;
    private final String arrow;
    private final String style;

    Line(String dot, String arrow, String style) {
      this.dot = dot;
      this.arrow = arrow;
      this.style = style;
    }

    /** Whether Graphviz may put both ends in one column, which {@code minlen=0} allows. */
    boolean mayStayInColumn() {
      return this == JUMP || this == FALL_THROUGH;
    }
  }

  private record Box(String id, String label, Look look) {}

  private record Arrow(Box from, Box to, Line line) {}

  private final String title;
  private final Map<Object, Box> boxes = new LinkedHashMap<>();
  private final Map<Arrow, Set<String>> arrows = new LinkedHashMap<>();

  Drawing(String title) {
    this.title = title;
  }

  /** Adds a box, unless the key has one. The label may have several lines. */
  void box(Object key, String label, Look look) {
    boxes.putIfAbsent(key, new Box("n" + boxes.size(), label, look));
  }

  /** Adds an arrow if both keys have boxes. Arrows that look alike are drawn as one. */
  void arrow(Object from, Object to, Line line, String label) {
    Box tail = boxes.get(from);
    Box head = boxes.get(to);
    if (tail != null && head != null) {
      Set<String> labels =
          arrows.computeIfAbsent(new Arrow(tail, head, line), key -> new LinkedHashSet<>());
      if (!label.isEmpty()) {
        labels.add(label);
      }
    }
  }

  public String toDot() {
    StringBuilder out = new StringBuilder("digraph " + dot(title) + " {\n");
    out.append("  graph [rankdir=LR, nodesep=0.12, ranksep=0.45, fontname=Helvetica, labelloc=t,");
    out.append(" label=").append(dot(title)).append("];\n");
    out.append("  node [shape=box, height=0.3, fontname=Helvetica, fontsize=11];\n");
    out.append("  edge [fontname=Helvetica, fontsize=9, arrowsize=0.7];\n");
    for (Box box : boxes.values()) {
      Look look = box.look();
      String style = look.dashes.isEmpty() ? "rounded,filled" : "rounded,filled,dashed";
      out.append(
          "  %s [label=%s, style=\"%s\", fillcolor=\"%s\", color=\"%s\"];\n"
              .formatted(box.id(), dot(box.label()), style, look.fill, look.border));
    }
    arrows.forEach(
        (arrow, labels) -> {
          // Graphviz prints the labels of arrows within a column over each other.
          String key = arrow.line().mayStayInColumn() ? ", tooltip=" : ", label=";
          String label = labels.isEmpty() ? "" : key + dot(String.join("\n", labels));
          out.append(
              "  %s -> %s [%s%s];\n"
                  .formatted(arrow.from().id(), arrow.to().id(), arrow.line().dot, label));
        });
    return out.append("}\n").toString();
  }

  public String toMermaid() {
    StringBuilder out = new StringBuilder("flowchart LR\n");
    for (Look look : Look.values()) {
      String dashes = look.dashes.isEmpty() ? "" : "," + look.dashes;
      out.append(
          "  classDef %s fill:%s,stroke:%s,color:#000%s\n"
              .formatted(look.name(), look.fill, look.border, dashes));
    }
    for (Box box : boxes.values()) {
      out.append("  %s(%s):::%s\n".formatted(box.id(), mermaid(box.label()), box.look().name()));
    }
    Map<Line, List<String>> styled = new LinkedHashMap<>();
    int number = 0;
    for (Map.Entry<Arrow, Set<String>> entry : arrows.entrySet()) {
      Arrow arrow = entry.getKey();
      Set<String> labels = entry.getValue();
      String label = labels.isEmpty() ? "" : "|" + mermaid(String.join("\n", labels)) + "|";
      out.append(
          "  %s %s%s %s\n"
              .formatted(arrow.from().id(), arrow.line().arrow, label, arrow.to().id()));
      styled.computeIfAbsent(arrow.line(), key -> new ArrayList<>()).add(String.valueOf(number++));
    }
    styled.remove(Line.CALL);
    styled.forEach(
        (line, numbers) ->
            out.append("  linkStyle %s %s\n".formatted(String.join(",", numbers), line.style)));
    return out.toString();
  }

  private static String dot(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      lines.add(
          Plain.printable(line).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"));
    }
    return "\"" + String.join("\\n", lines) + "\"";
  }

  /** Mermaid reads labels as HTML and Markdown, so all but plain characters become entities. */
  private static String mermaid(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              if (c == '\n') {
                out.append("<br>");
              } else if (Character.isLetterOrDigit(c) || " -(),.".indexOf(c) >= 0) {
                out.appendCodePoint(c);
              } else {
                out.append('#').append(c).append(';');
              }
            });
    return out.append('"').toString();
  }
}
