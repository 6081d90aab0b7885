package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coboldeadcode.its.differential.generator.Program.Paragraph;
import org.coboldeadcode.its.differential.generator.Program.Section;
import org.coboldeadcode.its.differential.generator.Statement.Action;
import org.coboldeadcode.its.differential.generator.Statement.Arm;
import org.coboldeadcode.its.differential.generator.Statement.Leave;
import org.coboldeadcode.its.differential.generator.Statement.Loop;
import org.coboldeadcode.its.differential.generator.Statement.Way;

/**
 * Makes programs full of code that runs but does nothing: empty, forwarding and twin routines,
 * jumps to the next line, idle labels and repeated WHENs. Stray jumps and ranges turn some into
 * near misses.
 */
final class RedundancyGenerator {
  /** Every section has a paragraph of this name, so equal words can mean different things. */
  private static final String LOCAL_NAME = "LOCAL-STEP";

  /** One to three paragraphs. The ids of the program's paragraphs count up in source order. */
  private record Routine(int first, int last, int section) {}

  private final long seed;
  private final Chance chance;
  private final Storage storage = new Storage();
  private final List<Routine> routines = new ArrayList<>();
  private final List<Header> headers = new ArrayList<>();
  private final boolean inSections;
  private final int strayPercent;
  private int lastId;

  private record Header(String name, int section) {}

  RedundancyGenerator(long seed) {
    this.seed = seed;
    chance = new Chance(seed);
    inSections = chance.percent(40);
    strayPercent = chance.among(List.of(0, 5, 15, 30));
    int section = 0;
    for (int i = chance.between(6, 12); i > 0; i--) {
      int first = headers.size();
      int size = first > 0 && chance.percent(50) ? 1 : chance.between(2, 3);
      for (int id = first; id < first + size; id++) {
        headers.add(new Header("P" + id, section));
      }
      routines.add(new Routine(first, first + size - 1, section));
      if (inSections && (i == 1 || chance.percent(40))) {
        headers.add(new Header(LOCAL_NAME, section++));
      }
    }
    lastId = headers.size();
  }

  Program generate() {
    List<List<Statement>> bodies = new ArrayList<>();
    headers.forEach(
        header ->
            bodies.add(
                header.name().equals(LOCAL_NAME)
                    ? List.of(ActionGenerator.trace(id()))
                    : new ArrayList<>()));
    mainLine(bodies);
    long pattern = chance.seed();
    int floor = 2;
    for (int i = 1; i < routines.size(); i++) {
      // A routine that is made from the same choices as the one above is its twin, or nearly.
      if (i >= floor || chance.percent(40)) {
        pattern = chance.seed();
        floor = i + chance.between(1, 3);
      }
      new Filler(routines.get(i), new Chance(pattern), floor).fill(bodies);
    }
    return new Program(seed, storage.records, sections(bodies));
  }

  private void mainLine(List<List<Statement>> bodies) {
    Routine main = routines.get(0);
    Filler filler = new Filler(main, chance, 1);
    bodies.get(0).add(ActionGenerator.roll(id()));
    for (Routine routine : routines.subList(1, routines.size())) {
      if (chance.percent(80)) {
        bodies.get(0).add(filler.perform(routine));
      }
    }
    bodies.get(0).add(filler.goTo(chance.between(1, main.last())));
    bodies.get(main.last()).add(filler.trace());
    if (!chance.percent(strayPercent)) {
      bodies.get(main.last()).add(new Leave(id(), Way.GOBACK));
    }
  }

  private List<Section> sections(List<List<Statement>> bodies) {
    List<Section> sections = new ArrayList<>();
    for (int id = 0; id < headers.size(); id++) {
      Header header = headers.get(id);
      if (header.section() == sections.size()) {
        sections.add(
            new Section(id(), inSections ? "S" + header.section() : "", new ArrayList<>()));
      }
      List<Statement> body = bodies.get(id);
      sections
          .get(header.section())
          .paragraphs()
          .add(new Paragraph(id, header.name(), body.isEmpty() ? List.of() : List.of(body)));
    }
    return sections;
  }

  private int id() {
    lastId++;
    return lastId;
  }

  /**
   * Writes one routine. It performs only the routines from {@code floor} down, unless it strays.
   */
  private final class Filler {
    private final Routine routine;
    private final Chance choices;
    private final int floor;

    Filler(Routine routine, Chance choices, int floor) {
      this.routine = routine;
      this.choices = choices;
      this.floor = floor;
    }

    void fill(List<List<Statement>> bodies) {
      List<Statement> body = bodies.get(routine.first());
      boolean hasMiddle = routine.last() - routine.first() == 2;
      switch (choices.between(1, 8)) {
        case 1 -> body.add(Action.nothing(id(), choices.oneOf("EXIT", "CONTINUE")));
        case 2, 3 -> body.add(call());
        default -> body.addAll(block(0));
      }
      if (hasMiddle && chance.percent(70)) {
        boolean forwards = chance.percent(40);
        body.add(goTo(routine.first() + 1));
        bodies.get(routine.first() + 1).add(forwards ? goTo(routine.last()) : trace());
      }
      if (routine.last() > routine.first()) {
        bodies.get(routine.last()).add(Action.nothing(id(), "EXIT"));
      }
      if (chance.percent(strayPercent)) {
        body.add(when(List.of(ActionGenerator.roll(id()), goTo(strayTarget()))));
      }
    }

    private int strayTarget() {
      return chance.percent(50)
          ? Math.min(routine.last() + 1, headers.size() - 1)
          : chance.between(1, headers.size() - 1);
    }

    private List<Statement> block(int depth) {
      List<Statement> block = new ArrayList<>();
      do {
        block.add(statement(depth));
      } while (choices.percent(50 - 15 * depth));
      return block;
    }

    private Statement statement(int depth) {
      return switch (choices.between(1, depth < 2 ? 12 : 8)) {
        case 1, 2 -> call();
        case 3 -> Action.nothing(id(), "CONTINUE");
        case 4 -> ActionGenerator.roll(id());
        case 5 -> inSections ? local() : trace();
        case 9 -> evaluate(depth + 1);
        case 10 -> when(block(depth + 1));
        case 11, 12 -> when(List.of(trace(), leave()));
        default -> trace();
      };
    }

    private Statement leave() {
      if (routine.last() > routine.first() && choices.percent(50)) {
        return goTo(routine.last());
      }
      Way way = choices.among(List.of(Way.NEXT_SENTENCE, Way.NEXT_SENTENCE, Way.EXIT_PARAGRAPH));
      return new Leave(id(), inSections && choices.percent(strayPercent) ? Way.EXIT_SECTION : way);
    }

    private Statement when(List<Statement> then) {
      ConditionGenerator conditions = new ConditionGenerator(choices, storage);
      return new ChoiceGenerator(choices, conditions)
          .ifStatement(id(), conditions.inputRemains(), then, List.of());
    }

    /** Its values are few and its bodies come from two patterns, so both repeat. */
    private Statement evaluate(int depth) {
      Field die = choices.among(Storage.DIE);
      List<Long> patterns = List.of(choices.seed(), choices.seed());
      List<Integer> values = new ArrayList<>();
      List<Arm> arms = new ArrayList<>();
      for (int i = choices.between(2, 4); i > 0; i--) {
        int value = choices.between(0, 3);
        values.add(value);
        Filler body = new Filler(routine, new Chance(choices.among(patterns)), floor);
        arms.add(new Arm(List.of("WHEN " + value), body.block(depth)));
      }
      return new Statement.Choice(
          id(),
          "EVALUATE " + die.text(),
          memory ->
              IntStream.range(0, values.size())
                  .filter(i -> values.get(i) == memory.number(die))
                  .findFirst()
                  .orElse(values.size()),
          arms,
          "END-EVALUATE");
    }

    private Statement call() {
      return floor < routines.size()
          ? perform(routines.get(choices.between(floor, routines.size() - 1)))
          : trace();
    }

    Statement perform(Routine target) {
      int last =
          chance.percent(strayPercent)
              ? Math.min(target.first() + chance.between(0, 3), headers.size() - 1)
              : target.last();
      return perform(target.first(), last);
    }

    private Statement local() {
      int target = headers.indexOf(new Header(LOCAL_NAME, routine.section()));
      return perform(target, target);
    }

    private Statement perform(int first, int last) {
      int id = id();
      Loop loop =
          chance.percent(8)
              ? new LoopGenerator(chance, storage, new ConditionGenerator(chance, storage)).any(id)
              : Loop.ONCE;
      String range = name(first) + (last == first ? "" : " THRU " + name(last));
      return new Statement.Perform(id, "PERFORM " + range + loop.text(), first, last, loop);
    }

    Statement goTo(int target) {
      return new Statement.GoTo(id(), "GO TO " + name(target), List.of(target), memory -> 0);
    }

    /** Twins must print the same, so the text comes from the choices and not from the id. */
    Statement trace() {
      Action trace = ActionGenerator.trace(choices.between(100, 999));
      return new Action(id(), trace.text(), trace.effect());
    }

    private String name(int paragraph) {
      Header header = headers.get(paragraph);
      boolean foreign = header.name().equals(LOCAL_NAME) && header.section() != routine.section();
      return header.name() + (foreign ? " OF S" + header.section() : "");
    }
  }
}
