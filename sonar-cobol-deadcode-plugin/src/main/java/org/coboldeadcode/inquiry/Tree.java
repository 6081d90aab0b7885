package org.coboldeadcode.inquiry;

import com.google.gson.JsonArray;
import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.report.Plain;
import org.coboldeadcode.report.Style;

/** An outline, which is drawn in a terminal or in the HTML report. */
public final class Tree {
  private final String label;
  private final Location place;
  private final boolean isDead;
  private final List<Tree> children = new ArrayList<>();
  private String note = "";

  Tree(String label, Location place, boolean isDead) {
    this.label = label;
    this.place = place;
    this.isDead = isDead;
  }

  Tree add(Tree child) {
    children.add(child);
    return child;
  }

  boolean isLeaf() {
    return children.isEmpty();
  }

  Tree note(String text) {
    note = note.isEmpty() || text.isEmpty() ? note + text : note + ", " + text;
    return this;
  }

  public String toText(boolean colour) {
    StringBuilder out = new StringBuilder();
    draw("", "", colour, out);
    return out.toString();
  }

  private void draw(String branch, String indent, boolean colour, StringBuilder out) {
    out.append(branch).append((isDead ? Style.RED : Style.PLAIN).apply(label, colour));
    out.append(note.isEmpty() ? "" : Style.YELLOW.apply(" (" + note + ")", colour));
    String file = place.path().substring(place.path().lastIndexOf('/') + 1);
    out.append("  ").append(Style.FAINT.apply(Plain.place(file, place.startLine()), colour));
    out.append('\n');
    for (int i = 0; i < children.size(); i++) {
      boolean last = i == children.size() - 1;
      children
          .get(i)
          .draw(indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "), colour, out);
    }
  }

  /** Adds {@code [depth, label, note, path, line, dead]} for it and for all below it, in order. */
  public void addRowsTo(JsonArray rows, int depth) {
    JsonArray row = new JsonArray();
    row.add(depth);
    row.add(label);
    row.add(note);
    row.add(place.path());
    row.add(place.startLine());
    row.add(isDead);
    rows.add(row);
    children.forEach(child -> child.addRowsTo(rows, depth + 1));
  }
}
