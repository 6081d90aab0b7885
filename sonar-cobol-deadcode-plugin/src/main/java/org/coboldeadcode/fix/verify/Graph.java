package org.coboldeadcode.fix.verify;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Loop;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureDivision;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.ProcedureRange;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.ast.Whenever;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.fix.verify.Point.Kind;
import org.coboldeadcode.flow.Outcomes;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * Where each statement of a program can pass control, by the text alone. It is built apart from the
 * analysis' own graph, and has every edge that the syntax allows, feasible or not.
 */
final class Graph {
  /** Where the statements that leave a construct go. */
  private record Exits(
      Point sentence,
      Point paragraph,
      Point section,
      @Nullable Point loop,
      @Nullable Point cycle,
      boolean altered) {}

  private final ProgramFacts facts;
  private final Whenevers whenevers;
  private final Set<String> altered;
  private final Predicate<Token> cut;
  private final IdentityHashMap<Procedure, Point> headers = new IdentityHashMap<>();
  private final IdentityHashMap<Procedure, Point> ends = new IdentityHashMap<>();
  private final IdentityHashMap<Procedure, String> fullNames = new IdentityHashMap<>();
  private final List<Point> entries = new ArrayList<>();
  private final Point start;

  /**
   * Builds the graph of one program.
   *
   * @param altered the names of the paragraphs whose GO TO an ALTER changes
   * @param cut the tokens that the edit takes out of this version
   */
  Graph(ProgramFacts facts, Whenevers whenevers, Set<String> altered, Predicate<Token> cut) {
    this.cut = cut;
    this.facts = facts;
    this.whenevers = whenevers;
    this.altered = altered;
    ProcedureDivision division = facts.program().procedures();
    for (Procedure procedure : division.all()) {
      headers.put(procedure, new Point(Kind.PASS, procedure, null));
      ends.put(procedure, new Point(Kind.END, procedure, null));
      fullNames.putIfAbsent(procedure, procedure.name().text());
      if (procedure instanceof Procedure.Section section) {
        section.paragraphs().forEach(p -> fullNames.put(p, p.name() + " OF " + section.name()));
      }
    }
    Point finish = new Point(Kind.FINISH, facts.program(), null);
    procedures(division.declaratives(), finish, finish);
    Point first = procedures(division.procedures(), finish, null);
    start = sentences(division.opening(), first, new Exits(first, first, first, null, null, false));
  }

  Point start() {
    return start;
  }

  /** The ENTRY statements. */
  List<Point> entries() {
    return entries;
  }

  Point header(Procedure procedure) {
    return Objects.requireNonNull(headers.get(procedure));
  }

  Point end(Procedure procedure) {
    return Objects.requireNonNull(ends.get(procedure));
  }

  private Point procedures(
      List<? extends Procedure> procedures, Point after, @Nullable Point sectionEnd) {
    Point next = after;
    for (int i = procedures.size() - 1; i >= 0; i--) {
      Procedure procedure = procedures.get(i);
      Point end = end(procedure).to(next);
      Point outer = sectionEnd != null ? sectionEnd : end;
      if (procedure instanceof Procedure.Section whole) {
        outer = end;
        end = procedures(whole.paragraphs(), outer, outer);
      }
      Procedure section = facts.plainFlow().procedures().sectionOf(procedure);
      boolean isAltered =
          altered.contains(procedure.name().text())
              || (section != null && altered.contains(section.name().text()));
      Exits exits = new Exits(end, end, outer, null, null, isAltered);
      next = header(procedure).to(sentences(procedure.sentences(), end, exits));
    }
    return next;
  }

  private Point sentences(List<Sentence> sentences, Point after, Exits exits) {
    Point next = after;
    for (int i = sentences.size() - 1; i >= 0; i--) {
      Exits own = new Exits(next, exits.paragraph(), exits.section(), null, null, exits.altered());
      next = statements(sentences.get(i).statements(), next, own);
    }
    return next;
  }

  private Point statements(List<Statement> statements, Point after, Exits exits) {
    Point next = after;
    for (int i = statements.size() - 1; i >= 0; i--) {
      if (statements.get(i).isExecutable()) {
        next = statement(statements.get(i), next, exits);
      }
    }
    return next;
  }

  private Point statement(Statement statement, Point next, Exits exits) {
    if (statement instanceof Statement.Control control) {
      return control(control, next, exits);
    } else if (statement instanceof Statement.Evaluate) {
      return evaluate(statement, next, exits);
    } else if (statement instanceof Statement.InlinePerform loop) {
      return loop(loop, next, exits);
    } else if (statement instanceof Statement.GoTo goTo && goTo.dependingOn() == null) {
      List<Procedure> targets =
          goTo.targets().size() == 1 ? resolve(goTo.targets().get(0)) : List.of();
      if (targets.size() == 1 && !exits.altered()) {
        return jump(goTo, header(targets.get(0)), next);
      }
    }
    Point step = new Point(Kind.STEP, statement, statement);
    for (Branch branch : statement.branches()) {
      step.to(statements(branch.statements(), next, exits));
    }
    if (Outcomes.phraseThief(statement) != null) {
      step.context += "the second phrase may be the DISPLAY's";
    }
    linkNames(statement, step);
    if (statement instanceof Statement.EntryPoint) {
      entries.add(step);
    }
    return statement instanceof Statement.If && step.successors.size() > 1 ? step : step.to(next);
  }

  private Point control(Statement.Control control, Point next, Exits exits) {
    return switch (control.kind()) {
      case CONTINUE, EXIT -> new Point(Kind.PASS, control, control).to(next);
      case NEXT_SENTENCE -> jump(control, exits.sentence(), next);
      case EXIT_PARAGRAPH -> jump(control, exits.paragraph(), next);
      case EXIT_SECTION -> jump(control, exits.section(), next);
      case EXIT_PERFORM -> jump(control, Objects.requireNonNullElse(exits.loop(), next), next);
      case EXIT_PERFORM_CYCLE ->
          jump(control, Objects.requireNonNullElse(exits.cycle(), next), next);
      case EXIT_PROGRAM -> new Point(Kind.STEP, control, control).to(next);
      case GOBACK, STOP_RUN -> {
        Point step = new Point(Kind.STEP, control, control);
        yield control.span().first().isConditional() ? step.to(next) : step;
      }
    };
  }

  /** A jump that only some builds compile is a decision. */
  private static Point jump(Statement statement, Point target, Point next) {
    return statement.span().first().isConditional()
        ? new Point(Kind.STEP, statement, statement).to(target).to(next)
        : new Point(Kind.PASS, statement, statement).to(target);
  }

  private Point evaluate(Statement evaluate, Point after, Exits exits) {
    Point next = after;
    for (int i = evaluate.branches().size() - 1; i >= 0; i--) {
      Branch branch = evaluate.branches().get(i);
      Point body = statements(branch.statements(), after, exits);
      for (int j = branch.whens().size() - 1; j >= 0; j--) {
        Branch.When when = branch.whens().get(j);
        boolean always = when.objects().isEmpty() && !when.span().first().isConditional();
        next = always ? body : new Point(Kind.WHEN, when, evaluate).to(body).to(next);
        if (!always && i + 1 < evaluate.branches().size() && Outcomes.mayRunOn(branch)) {
          next.context = "it may run on into the next WHEN";
        }
      }
    }
    return new Point(Kind.PASS, evaluate, evaluate).to(next);
  }

  private Point loop(Statement.InlinePerform loop, Point next, Exits exits) {
    boolean once = loop.loop().kind() == Loop.Kind.ONCE;
    Point repeat = once ? next : new Point(Kind.REPEAT, loop, loop);
    Exits own =
        new Exits(
            exits.sentence(), exits.paragraph(), exits.section(), next, repeat, exits.altered());
    Point body = statements(loop.branches().get(0).statements(), repeat, own);
    if (once) {
      return new Point(Kind.PASS, loop, loop).to(body);
    }
    repeat.to(body).to(next);
    return new Point(Kind.STEP, loop, loop).to(body).to(next);
  }

  private void linkNames(Statement statement, Point step) {
    if (statement instanceof Statement.Perform perform) {
      linkRange(perform.range(), step);
    } else if (statement instanceof Statement.Action action) {
      action.performed().forEach(range -> linkRange(range, step));
    } else if (statement instanceof Statement.Sql sql) {
      whenevers.governing(sql).forEach(governor -> linkWhenever(governor, step));
    } else if (statement instanceof Statement.Cics command) {
      linkOptions(command, step);
    } else {
      for (ProcedureName name : statement.procedureNames()) {
        linkLabel(name, step);
        if (statement instanceof Statement.Alter) {
          resolve(name).forEach(target -> step.context += fullNames.get(target) + ",");
        }
      }
    }
  }

  private void linkOptions(Statement.Cics command, Point step) {
    List<ProcedureName> labels = new ArrayList<>(command.procedureNames());
    for (ExecOption option : command.options()) {
      if (cut.test(option.span().first()) && new Inert(facts).mayOmit(command, option)) {
        step.omitted.add(option.span());
        labels.remove(option.label());
      }
    }
    labels.forEach(label -> linkLabel(label, step));
  }

  /** The precompiler writes the label after the statement, so that is where it is resolved. */
  private void linkWhenever(Statement.Sql governor, Point step) {
    Whenever whenever = Objects.requireNonNull(governor.whenever());
    ProcedureName label = whenever.label();
    step.context += governor.span().first().parts();
    if (label == null) {
      return;
    }
    for (Procedure target :
        facts.plainFlow().procedures().resolve(label, step.node.span().first())) {
      if (whenever.action() == Whenever.Action.PERFORM) {
        step.ranges.add(new Point.Range(target, target));
      } else {
        step.to(header(target));
      }
    }
  }

  /** Compilers differ on a name that is defined twice, so it leads to both. */
  private void linkLabel(ProcedureName name, Point step) {
    List<Procedure> targets = resolve(name);
    targets.forEach(target -> step.to(header(target)));
    if (targets.size() != 1) {
      step.context += name.name() + "*" + targets.size();
    }
  }

  private void linkRange(ProcedureRange range, Point step) {
    for (Procedure first : resolve(range.from())) {
      for (Procedure last : range.thru() == null ? List.of(first) : resolve(range.thru())) {
        step.ranges.add(new Point.Range(first, last));
      }
    }
    if (step.ranges.isEmpty()) {
      range.names().forEach(name -> linkLabel(name, step));
    }
  }

  private List<Procedure> resolve(ProcedureName name) {
    return facts.plainFlow().procedures().resolve(name);
  }
}
