package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.findings.Location;

/** All the JCL of the estate: its jobs, and the procedures and INCLUDE groups that they draw on. */
final class JclLibrary {
  private final Readings readings;
  private final StepReader stepReader;
  private final Map<Component, List<JclStatement>> members = new LinkedHashMap<>();
  private final Map<String, List<Component>> byName = new HashMap<>();
  private final Set<Component> called = new HashSet<>();

  /** Where the JCL starts that one submission has led to, since a procedure may submit itself. */
  private final Set<Location> submitted = new HashSet<>();

  JclLibrary(Readings readings, CardLibrary cardMembers) {
    this.readings = readings;
    this.stepReader = new StepReader(readings, cardMembers, this);
  }

  void add(String path, List<JclStatement> statements) {
    if (statements.isEmpty()) {
      return;
    }
    boolean isJob = statements.stream().anyMatch(statement -> statement.is("JOB"));
    String name = Names.member(path);
    Card first = statements.get(0).card();
    Component member =
        isJob
            ? readings.define(Kind.JOB, name, first, Start.ALWAYS)
            : readings.define(Kind.PROC, name, first, Start.UNLESS_NAMED);
    members.put(member, statements);
    if (!isJob) {
      byName.computeIfAbsent(name, key -> new ArrayList<>()).add(member);
    }
  }

  /** Every procedure or INCLUDE group of that name, since the order of libraries is not known. */
  List<List<JclStatement>> find(String name, Component caller) {
    List<List<JclStatement>> bodies = new ArrayList<>();
    for (Component member : byName.getOrDefault(name, List.of())) {
      bodies.add(members.get(member));
      if (!member.equals(caller)) {
        called.add(member);
      }
    }
    return bodies;
  }

  /** Reads JCL that a program or a job submits. It may be only part of a job, so no one is told. */
  void submit(List<Card> cards, Component submitter) {
    boolean outermost = submitted.isEmpty();
    if (submitted.add(cards.get(0).location())) {
      follow(cards, submitter);
    } else {
      cards.forEach(card -> card.mayStart(submitter, "submitted JCL"));
    }
    if (outermost) {
      submitted.clear();
    }
  }

  private void follow(List<Card> cards, Component submitter) {
    List<JclStatement> statements =
        JclParser.parse(cards, (card, cause) -> card.mayStart(submitter, "submitted JCL"));
    stepReader.read(new JobExpander(this, new Readings(), submitter).expand(statements), submitter);
  }

  /** Follows each job, and then each procedure that no job runs, which an operator may start. */
  void readAll() {
    members.forEach(
        (member, statements) -> {
          if (member.kind() == Kind.JOB) {
            readJobs(member, statements);
          }
        });
    members.forEach(
        (member, statements) -> {
          if (member.kind() == Kind.PROC && !called.contains(member)) {
            readProcedure(member, statements);
          }
        });
  }

  private void readJobs(Component member, List<JclStatement> statements) {
    int start = 0;
    for (int end = 1; end <= statements.size(); end++) {
      if (end == statements.size() || statements.get(end).is("JOB")) {
        JobExpander expander = new JobExpander(this, readings, member);
        stepReader.read(expander.expand(statements.subList(start, end)), member);
        start = end;
      }
    }
  }

  private void readProcedure(Component member, List<JclStatement> statements) {
    // Steps after a PEND make it a job whose JOB statement the scheduler supplies.
    boolean isJob =
        statements.stream().dropWhile(each -> !each.is("PEND")).anyMatch(each -> each.is("EXEC"));
    JobExpander expander = new JobExpander(this, readings, member);
    stepReader.read(
        isJob ? expander.expand(statements) : expander.expandProcedure(member.name(), statements),
        member);
  }
}
