package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.coboldeadcode.its.differential.generator.Program.Paragraph;
import org.coboldeadcode.its.differential.generator.Program.Section;
import org.coboldeadcode.its.differential.generator.Statement.Loop;
import org.coboldeadcode.its.differential.runner.Input;
import org.coboldeadcode.its.differential.runner.Meaning;

/** Runs a program's model under any meaning of PERFORM, and notes each statement that runs. */
final class Interpreter {
  private static final int RETURN = -1;
  private static final int STOP = -2;
  private static final int GIVE_UP = -3;

  /** A run that was cut short has no output to compare, but what ran in it is still live. */
  record Run(boolean ended, String output, BitSet statements) {}

  private static final class Machine {
    final Memory memory;
    final boolean called;
    final BitSet ran = new BitSet();
    final Map<Integer, Integer> altered = new HashMap<>();
    Returns returns;

    Machine(Input input) {
      memory = new Memory(input.tape());
      called = !input.calls().equals("M");
    }
  }

  private static final class Label {
    int address;
  }

  /** Where the EXIT statements and NEXT SENTENCE lead from some place. */
  private record Exits(
      int owner, Label section, Label paragraph, Label sentence, Label loop, Label cycle) {}

  private final Program program;
  private final int mostSteps;

  /** Each step gives the address of the next. */
  private final List<ToIntFunction<Machine>> steps = new ArrayList<>();

  private final Map<Integer, Integer> procedures = new HashMap<>();
  private int entry;

  Interpreter(Program program, int mostSteps) {
    this.mostSteps = mostSteps;
    this.program = program;
    program.sections().forEach(this::section);
    steps.add(machine -> RETURN);
  }

  Run run(Input input, Meaning meaning) {
    Machine machine = new Machine(input);
    int address = RETURN;
    for (int call = 0; call < input.calls().length() && address == RETURN; call++) {
      machine.memory.enter(program.data());
      machine.returns = Returns.under(meaning);
      address = input.calls().charAt(call) == 'E' ? entry : 0;
      for (int count = 0; address >= 0; count++) {
        address = count < mostSteps ? steps.get(address).applyAsInt(machine) : GIVE_UP;
      }
    }
    return new Run(address != GIVE_UP, machine.memory.output(), machine.ran);
  }

  private void section(Section section) {
    procedures.put(section.id(), steps.size());
    Label sectionEnd = new Label();
    for (Paragraph paragraph : section.paragraphs()) {
      procedures.put(paragraph.id(), steps.size());
      Label paragraphEnd = new Label();
      for (List<Statement> sentence : paragraph.sentences()) {
        Label period = new Label();
        block(
            sentence, new Exits(paragraph.id(), sectionEnd, paragraphEnd, period, period, period));
        place(period);
      }
      end(paragraph.id(), paragraphEnd);
    }
    end(section.id(), sectionEnd);
  }

  private void end(int procedure, Label label) {
    place(label);
    int next = steps.size() + 1;
    steps.add(
        machine -> {
          int returnPoint = machine.returns.atEndOf(procedure);
          return returnPoint == Returns.FALL_THROUGH ? next : returnPoint;
        });
  }

  private void block(List<Statement> block, Exits exits) {
    for (Statement statement : block) {
      if (statement instanceof Statement.Entry) {
        entry = steps.size();
      }
      act(machine -> machine.ran.set(statement.id()));
      statement(statement, exits);
    }
  }

  private void statement(Statement statement, Exits exits) {
    if (statement instanceof Statement.Action action) {
      act(machine -> action.effect().accept(machine.memory));
    } else if (statement instanceof Statement.Choice choice) {
      choice(choice, exits);
    } else if (statement instanceof Statement.Perform perform) {
      loop(perform.loop(), () -> perform(perform));
    } else if (statement instanceof Statement.InlinePerform perform) {
      inlinePerform(perform, exits);
    } else if (statement instanceof Statement.GoTo goTo) {
      goTo(goTo, exits.owner());
    } else if (statement instanceof Statement.Alter alter) {
      act(machine -> machine.altered.put(alter.paragraph(), alter.target()));
    } else if (statement instanceof Statement.Leave leave) {
      leave(leave.way(), exits);
    }
  }

  private void choice(Statement.Choice choice, Exits exits) {
    List<Integer> arms = new ArrayList<>();
    Label after = new Label();
    steps.add(
        machine -> {
          int arm = choice.pick().applyAsInt(machine.memory);
          return arm >= 0 && arm < arms.size() ? arms.get(arm) : after.address;
        });
    for (Statement.Arm arm : choice.arms()) {
      arms.add(steps.size());
      block(arm.body(), exits);
      steps.add(machine -> after.address);
    }
    place(after);
  }

  private void perform(Statement.Perform perform) {
    int next = steps.size() + 1;
    steps.add(
        machine ->
            machine.returns.begin(perform.last(), next)
                ? procedures.get(perform.first())
                : GIVE_UP);
  }

  private void inlinePerform(Statement.InlinePerform perform, Exits outer) {
    Label after = new Label();
    Label cycle = new Label();
    Exits exits =
        new Exits(
            outer.owner(), outer.section(), outer.paragraph(), outer.sentence(), after, cycle);
    loop(
        perform.loop(),
        () -> {
          block(perform.body(), exits);
          place(cycle);
        });
    place(after);
  }

  private void loop(Loop loop, Runnable body) {
    Label after = new Label();
    act(machine -> loop.start().accept(machine.memory));
    int top = steps.size();
    if (!loop.testAfter()) {
      leaveWhenDone(loop, after);
    }
    body.run();
    if (loop.testAfter()) {
      leaveWhenDone(loop, after);
    }
    act(machine -> loop.step().accept(machine.memory));
    steps.add(machine -> top);
    place(after);
  }

  private void leaveWhenDone(Loop loop, Label after) {
    int next = steps.size() + 1;
    steps.add(machine -> loop.done().test(machine.memory) ? after.address : next);
  }

  private void goTo(Statement.GoTo goTo, int paragraph) {
    int next = steps.size() + 1;
    steps.add(
        machine -> {
          int picked = goTo.pick().applyAsInt(machine.memory);
          return picked >= 0 && picked < goTo.targets().size()
              ? procedures.get(machine.altered.getOrDefault(paragraph, goTo.targets().get(picked)))
              : next;
        });
  }

  private void leave(Statement.Way way, Exits exits) {
    int next = steps.size() + 1;
    steps.add(
        machine ->
            switch (way) {
              case NEXT_SENTENCE -> exits.sentence().address;
              case EXIT_PERFORM -> exits.loop().address;
              case EXIT_PERFORM_CYCLE -> exits.cycle().address;
              case EXIT_PARAGRAPH -> exits.paragraph().address;
              case EXIT_SECTION -> exits.section().address;
              case EXIT_PROGRAM -> machine.called ? RETURN : next;
              case GOBACK -> RETURN;
              case STOP_RUN -> STOP;
            });
  }

  private void act(Consumer<Machine> action) {
    int next = steps.size() + 1;
    steps.add(
        machine -> {
          action.accept(machine);
          return next;
        });
  }

  private void place(Label label) {
    label.address = steps.size();
  }
}
