package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** A name that a data description declares, and where it lies in storage. */
public final class DataItem implements Symbol {
  /** What the name stands for. */
  public enum Kind {
    /** A group or an elementary item. */
    DATA,
    /** Level 88. */
    CONDITION,
    /** Level 66. */
    RENAMES,
    /** Level 78, or CONSTANT. */
    CONSTANT,
    /** A name after INDEXED BY. Its entry and its parent are those of its table. */
    INDEX
  }

  private final Kind kind;
  private final Entry.DataDescription entry;
  private final @Nullable Token name;
  private final @Nullable DataItem parent;

  /**
   * One bit for each kind of clause in the item's own entry. The next field adds the clauses of the
   * groups around it.
   */
  private final int ownClauses;

  private final int clausesAbove;
  private boolean group;
  private boolean variableLength;

  /** Its place in {@link Scope#items}. */
  int number;

  /** Whether some clause has operands other than a single literal, and so may name another item. */
  final boolean hasOperands;

  List<DataItem> children = List.of();
  Storage storage;
  @Nullable DataFile file;
  @Nullable DataItem redefined;
  @Nullable DataItem model;
  @Nullable Picture picture;
  String usage = "";
  boolean redefinedByOthers;
  long offset;
  long size;
  long occurs = 1;
  long from;
  long to = Long.MAX_VALUE;

  DataItem(
      Kind kind, Entry.DataDescription entry, @Nullable Token name, @Nullable DataItem parent) {
    this.kind = kind;
    this.entry = entry;
    this.name = name;
    this.parent = parent;
    int kinds = 0;
    List<Clause> clauses = entry.clauses();
    boolean computed = false;
    for (int i = kind == Kind.INDEX ? 0 : clauses.size(); i > 0; i--) {
      Clause clause = clauses.get(i - 1);
      kinds |= bit(clause.kind());
      List<Expression> operands = clause.operands();
      // USAGE with the name of a type means what TYPE does.
      kinds |=
          clause.kind() == Clause.Kind.USAGE && !operands.isEmpty() ? bit(Clause.Kind.TYPE) : 0;
      int count = operands.size();
      computed |= count > 1 || (count == 1 && !(operands.get(0) instanceof Expression.Literal));
    }
    hasOperands = computed;
    ownClauses = kinds;
    clausesAbove = parent == null ? kinds : kinds | parent.clausesAbove;
    for (DataItem sized = has(Clause.Kind.DEPENDING_ON) || has(Clause.Kind.OTHER) ? this : null;
        sized != null;
        sized = sized.parent) {
      sized.variableLength = true;
    }
    storage = parent == null || kind == Kind.INDEX ? new Storage() : parent.storage;
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  private static int bit(Clause.Kind kind) {
    return 1 << kind.ordinal();
  }

  public Kind kind() {
    return kind;
  }

  public Entry.DataDescription entry() {
    return entry;
  }

  @Override
  public String name() {
    return name == null ? "FILLER" : name.text();
  }

  public boolean isFiller() {
    return name == null;
  }

  @Override
  public Token declaration() {
    return name == null ? entry.span().first() : name;
  }

  @Override
  public @Nullable Symbol owner() {
    return parent != null ? parent : file;
  }

  public @Nullable DataItem parent() {
    return parent;
  }

  /** Its fields, condition names and index names, and for a record its level 66 names. */
  public List<DataItem> children() {
    return children;
  }

  /** The outermost item around it, or itself. */
  public DataItem record() {
    return parent == null ? this : parent.record();
  }

  /** The item that holds its value: for a condition name its parent, else itself. */
  public DataItem holder() {
    return kind == Kind.CONDITION && parent != null ? parent : this;
  }

  /** The file that its record belongs to, or null. */
  public @Nullable DataFile file() {
    return record().file;
  }

  /**
   * The original item whose bytes this one REDEFINES, even if it names another redefinition; else
   * null.
   */
  public @Nullable DataItem redefined() {
    return redefined;
  }

  /**
   * For a field that exists because its group has a TYPE or SAME AS clause, the field that it is a
   * copy of; else null.
   */
  public @Nullable DataItem model() {
    return model;
  }

  public boolean has(Clause.Kind clause) {
    return (ownClauses & bit(clause)) != 0;
  }

  /** Its first clause of this kind, or null. */
  @Nullable Clause clause(Clause.Kind kind) {
    return has(kind) ? entry.clause(kind) : null;
  }

  /** Whether it or a group around it has this clause. */
  public boolean isUnder(Clause.Kind clause) {
    return (clausesAbove & bit(clause)) != 0;
  }

  /** Whether it is the other item, or lies inside it by level numbers. */
  public boolean isWithin(DataItem other) {
    return this == other || (parent != null && parent.isWithin(other));
  }

  /** Whether it redefines an item or is redefined by one. */
  public boolean isOverlaid() {
    return redefined != null || redefinedByOthers;
  }

  public boolean isGroup() {
    return group;
  }

  /**
   * Whether it is or holds a table with OCCURS DEPENDING ON, or has a dialect's clause that may
   * make its length vary.
   */
  public boolean hasVariableLength() {
    return variableLength;
  }

  /** The operands of its VALUE or CONSTANT clause. */
  public List<Expression> values() {
    Clause clause = clause(has(Clause.Kind.CONSTANT) ? Clause.Kind.CONSTANT : Clause.Kind.VALUE);
    return clause == null ? List.of() : clause.operands();
  }

  public @Nullable Picture picture() {
    return picture;
  }

  /** Its usage word, its own or its group's, with COMPUTATIONAL shortened to COMP. */
  public String usage() {
    return usage.isEmpty() ? "DISPLAY" : usage;
  }

  public Storage storage() {
    return storage;
  }

  /** Where its first occurrence starts in its record, as IBM's compiler lays it out. */
  public long offset() {
    return offset;
  }

  /** The bytes of one occurrence, as IBM's compiler lays it out. */
  public long size() {
    return size;
  }

  /** The most occurrences that its own OCCURS clause allows; 1 without one. */
  public long occurs() {
    return occurs;
  }

  /** Whether the two may share a byte, with any subscript and under any compiler. */
  public boolean overlaps(DataItem other) {
    return storage == other.storage && from < other.to && other.from < to;
  }

  /** Visits it and every name below it, in source order. */
  public void forEach(Consumer<DataItem> action) {
    action.accept(this);
    for (int i = 0; i < children.size(); i++) {
      children.get(i).forEach(action);
    }
  }

  void add(DataItem child) {
    if (children.isEmpty()) {
      children = new ArrayList<>();
    }
    children.add(child);
    group |= child.kind == Kind.DATA;
  }

  @Override
  public String toString() {
    return name();
  }
}
