package org.coboldeadcode.its.differential;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coboldeadcode.its.differential.Program.Paragraph;
import org.coboldeadcode.its.differential.Program.Section;
import org.coboldeadcode.its.differential.Statement.Arm;
import org.coboldeadcode.its.differential.Statement.Choice;

/** A program's source text, and the line on which each of its statements starts. */
final class Listing {
  /** What comes after a statement, which decides whether it can do without its terminator. */
  private enum Next {
    PERIOD,
    ELSE,
    OTHER
  }

  record Place(String file, int line) {}

  private static final int HEADING_LINES = 3;

  private final Program program;
  private final String name;
  private final Page page;
  private final Copybook copybook;
  private final Map<Integer, Integer> lines = new LinkedHashMap<>();

  Listing(Program program, String name) {
    this.program = program;
    this.name = name;
    page = new Page(program.seed());
    page.header("IDENTIFICATION DIVISION.");
    page.header("PROGRAM-ID. '" + name + "'.");
    page.header("DATA DIVISION.");
    storage("WORKING-STORAGE", false);
    storage("LOCAL-STORAGE", true);
    page.header("PROCEDURE DIVISION.");
    program.sections().forEach(this::section);
    page.header("END PROGRAM '" + name + "'.");
    Chance chance = chanceFor(Integer.MAX_VALUE);
    copybook =
        chance.percent(20) ? page.copybook(name + "C", HEADING_LINES, chance) : Copybook.NONE;
  }

  static String entryOf(String program) {
    return program + "E";
  }

  List<Member> members() {
    return page.members(name + ".cbl", copybook);
  }

  /** Where a line of the listing is stored. */
  Place placeOf(int line) {
    return new Place(
        copybook.holds(line) ? copybook.fileName() : name + ".cbl", copybook.stored(line));
  }

  /** Where the COPY stands that brings a line in, or else the line itself. */
  Place placeInProgram(int line) {
    return copybook.holds(line) ? new Place(name + ".cbl", copybook.first()) : placeOf(line);
  }

  String text() {
    return members().stream().map(Member::text).collect(Collectors.joining("--- copybook\n"));
  }

  /** By statement id. */
  Map<Integer, Integer> lines() {
    return lines;
  }

  boolean isShared(int line) {
    return page.isShared(line);
  }

  private void storage(String section, boolean local) {
    List<DataRecord> records =
        program.data().stream().filter(data -> data.local() == local).toList();
    if (!records.isEmpty()) {
      page.header(section + " SECTION.");
    }
    for (DataRecord record : records) {
      Chance chance = chanceFor(record.key().hashCode());
      for (String entry : record.entries()) {
        int level = Integer.parseInt(entry.substring(0, 2));
        if (level == 1 || level == 77) {
          page.header(entry);
        } else {
          page.write(entry, Math.min(level / 4 - 1, 3), chance);
        }
        page.period(chance);
      }
    }
  }

  private void section(Section section) {
    header(section.id(), section.name(), " SECTION.");
    for (Paragraph paragraph : section.paragraphs()) {
      header(paragraph.id(), paragraph.name(), ".");
      for (List<Statement> sentence : paragraph.sentences()) {
        block(sentence, 0, Next.PERIOD);
        page.period(chanceFor(-sentence.get(0).id()));
      }
    }
  }

  private void header(int id, String procedure, String suffix) {
    if (!procedure.isEmpty()) {
      if (chanceFor(id).percent(25)) {
        page.comment("WHAT " + procedure + " IS FOR");
      }
      page.header(procedure + suffix);
    }
  }

  private void block(List<Statement> block, int depth, Next next) {
    for (int i = 0; i < block.size(); i++) {
      Statement statement = block.get(i);
      Chance chance = chanceFor(statement.id());
      String text = statement.text().replace(Program.ENTRY_NAME, entryOf(name));
      lines.put(statement.id(), page.write(text, depth, chance));
      if (statement instanceof Choice choice) {
        arms(choice, depth, i == block.size() - 1 ? next : Next.OTHER, chance);
      } else if (statement instanceof Statement.InlinePerform perform) {
        block(perform.body(), depth + 1, Next.OTHER);
        page.write("END-PERFORM", depth, chance);
      }
    }
  }

  private void arms(Choice choice, int depth, Next next, Chance chance) {
    List<Arm> arms = choice.arms();
    boolean hasElse = choice.terminator().equals("END-IF") && arms.size() == 2;
    boolean open = (next == Next.PERIOD || (next == Next.ELSE && hasElse)) && chance.percent(60);
    for (int i = 0; i < arms.size(); i++) {
      arms.get(i).phrases().forEach(phrase -> page.write(phrase, depth, chance));
      Next afterArm = hasElse ? Next.ELSE : Next.OTHER;
      if (i == arms.size() - 1) {
        afterArm = open ? next : Next.OTHER;
      }
      block(arms.get(i).body(), depth + 1, afterArm);
    }
    if (!open) {
      page.write(choice.terminator(), depth, chance);
    }
  }

  /** Each part has choices of its own, so that it keeps its layout when others are dropped. */
  private Chance chanceFor(int id) {
    return new Chance(program.seed() * 1_000_003 + id);
  }
}
