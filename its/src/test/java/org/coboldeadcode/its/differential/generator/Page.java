package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lays words out in fixed or free format, as tidily or as oddly as the seed says. */
final class Page {
  /** EXEC SQL may not be split, and code after END-EXEC is meant to share its line. */
  private static final Pattern WORD = Pattern.compile("EXEC SQL|END-EXEC [A-Z].*|(?:'[^']*'|\\S)+");

  private static final int AREA_B = 4;
  private static final int WIDTH = 65;

  /** Columns 7 to 72, and how many statements, phrases and headers have words there. */
  private static final class Line {
    final StringBuilder text = new StringBuilder();
    int owners;
  }

  private final List<Line> lines = new ArrayList<>();
  private final int oddPercent;
  private final boolean numbered;
  private final boolean identified;
  private final boolean lowerCase;
  private final String lineEnd;
  private final boolean free;
  private final String freeMargin;
  private final boolean formatDeclared;

  /** Db2's precompiler would drop whatever else was written on this line. */
  private boolean afterExec;

  Page(long seed) {
    Chance chance = new Chance(~seed);
    oddPercent = chance.among(List.of(0, 0, 10, 35));
    numbered = chance.percent(40);
    identified = chance.percent(25);
    lowerCase = chance.percent(15);
    lineEnd = chance.percent(10) ? "\r\n" : "\n";
    free = chance.percent(20);
    freeMargin = " ".repeat(chance.among(List.of(0, 0, 2, 7)));
    formatDeclared = free && chance.percent(50);
  }

  boolean isFree() {
    return free;
  }

  /** Some pages in free format say so, and the rest leave it to be found out. */
  void declareFormat() {
    if (formatDeclared) {
      newLine(' ', 7);
      last().text.append(">>SOURCE FORMAT IS FREE");
    }
  }

  /** Starts in area A. */
  void header(String text) {
    newLine(' ', 0);
    last().owners++;
    words(text).forEach(word -> append(word, AREA_B));
  }

  void comment(String text) {
    newLine('*', AREA_B);
    last().text.append(text);
  }

  /** Writes a statement, phrase or entry in area B, and returns the line on which it starts. */
  int write(String text, int depth, Chance chance) {
    int indent = AREA_B + (chance.percent(oddPercent) ? chance.between(0, 12) : 3 * depth);
    List<String> words = words(text);
    if (!chance.percent(oddPercent) || lines.isEmpty() || afterExec || !fits(words.get(0))) {
      if (chance.percent(3 + oddPercent / 5)) {
        comment("SEE THE CHANGE LOG");
      }
      newLine(' ', indent);
    }
    last().owners++;
    append(words.get(0), indent);
    int start = lines.size();
    for (String word : words.subList(1, words.size())) {
      if (chance.percent(oddPercent / 5)) {
        breakAt(word, indent, !free && !text.startsWith("EXEC") && chance.percent(40));
      } else {
        append(word, indent);
      }
    }
    afterExec = text.contains("END-EXEC");
    return start;
  }

  void period(Chance chance) {
    if (chance.percent(5 + oddPercent) || last().text.length() > WIDTH) {
      newLine(' ', AREA_B);
    }
    last().text.append('.');
  }

  boolean isShared(int line) {
    return lines.get(line - 1).owners > 1;
  }

  /** Some run of whole sentences or entries below line {@code earliest}, or none. */
  Copybook copybook(String name, int earliest, Chance chance) {
    List<Integer> cuts =
        IntStream.range(earliest, lines.size())
            .filter(line -> lines.get(line - 1).text.toString().endsWith("."))
            .boxed()
            .toList();
    int from = chance.between(0, cuts.size() - 1);
    int to = Math.min(from + chance.between(1, 12), cuts.size() - 1);
    return from == to ? Copybook.NONE : new Copybook(name, cuts.get(from) + 1, cuts.get(to));
  }

  Map<String, String> files(String fileName, Copybook copybook) {
    List<String> code = new ArrayList<>(lines.stream().map(line -> line.text.toString()).toList());
    Map<String, String> files = new TreeMap<>();
    if (!copybook.equals(Copybook.NONE)) {
      List<String> copied = code.subList(copybook.first() - 1, copybook.last());
      files.put(copybook.fileName(), text(copied));
      copied.clear();
      copied.add(" ".repeat(1 + AREA_B) + "COPY " + copybook.name() + ".");
    }
    files.put(fileName, text(code));
    return files;
  }

  private String text(List<String> code) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < code.size(); i++) {
      text.append(free ? freeLine(code.get(i)) : fixedLine(code.get(i), i)).append(lineEnd);
    }
    return text.toString();
  }

  private String freeLine(String code) {
    return freeMargin + (code.startsWith("*") ? "*>" : "") + code.substring(1);
  }

  private String fixedLine(String code, int index) {
    return (numbered ? Integer.toString(1_000_010 + 10 * index).substring(1) : " ".repeat(6))
        + (identified ? Memory.fit(code, WIDTH + 1) + "GENERATE" : code);
  }

  private void breakAt(String word, int indent, boolean inside) {
    if (inside && word.length() > 3 && word.matches("[\\w-]+") && fits(word)) {
      append(word.substring(0, 2), indent);
      // GnuCOBOL traces the statements of a continuation line as if they stood on this one.
      last().owners++;
      continueOn('-', indent);
      append(word.substring(2), indent);
    } else {
      continueOn(' ', indent);
      append(word, indent);
    }
  }

  private void append(String word, int indent) {
    if (!fits(word)) {
      continueOn(' ', word.length() > WIDTH / 2 ? AREA_B : indent + 2);
    }
    StringBuilder text = last().text;
    text.append(text.charAt(text.length() - 1) == ' ' ? "" : " ").append(word);
  }

  private boolean fits(String word) {
    return last().text.length() + word.length() <= WIDTH;
  }

  private void continueOn(char indicator, int indent) {
    newLine(indicator, indent);
    last().owners++;
  }

  private void newLine(char indicator, int indent) {
    lines.add(new Line());
    last().text.append(indicator).append(" ".repeat(indent));
  }

  private Line last() {
    return lines.get(lines.size() - 1);
  }

  private List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher matcher = WORD.matcher(text); matcher.find(); ) {
      String word = matcher.group();
      words.add(lowerCase && !word.contains("'") ? word.toLowerCase(Locale.ROOT) : word);
    }
    return words;
  }
}
