package org.coboldeadcode.summary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.MoveStatement;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Storage;
import org.coboldeadcode.symbols.Use;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names that a data item can hold, for a dynamic call such as {@code CALL WS-PROGRAM}.
 * They are the literals that reach its bytes by VALUE or MOVE, with the live statements taken in
 * any order. Unlike constant propagation, it keeps the names that it found when another source is
 * unknown, since each is a member that must stay.
 */
final class HeldNameFinder {
  private static final int MAX_TEXTS = 1024;
  private static final int MAX_DEPTH = 200;
  private static final int LONGEST_NAME = 160;
  private static final Set<String> INPUT_OPTIONS =
      Set.of("PROGRAM", "TRANSID", "MAP", "MAPSET", "FROM");

  /**
   * What an item can hold.
   *
   * @param spelled those texts that one literal spells out, rather than parts of several
   * @param isComplete false when a value may also come from somewhere that the source does not show
   */
  record Result(Set<String> texts, Set<String> spelled, boolean isComplete) {}

  /** A value put into a field; null stands for one that is not known. */
  private record Store(ItemSlice field, @Nullable Expression value, Scope owner) {}

  private record Bytes(Storage storage, long offset, long size) {}

  private final Scope scope;
  private final Map<Storage, List<Store>> stores = new HashMap<>();
  private final Map<ItemSlice, Result> results = new HashMap<>();
  private final Map<Bytes, Set<String>> seen = new HashMap<>();
  private final Set<String> spelled = new HashSet<>();
  private boolean complete;
  private int depth;

  HeldNameFinder(Scope scope, Predicate<Node> isLive) {
    this.scope = scope;
    // A GLOBAL item gets values from the other programs of the file too.
    for (Scope each : scope.symbols().scopes()) {
      for (DataItem item : each.items()) {
        if (item.kind() == DataItem.Kind.DATA && !item.values().isEmpty()) {
          store(ItemSlice.whole(item), item.values().get(0), each);
        }
      }
      for (Statement statement : each.statements()) {
        if ((each != scope || isLive.test(statement)) && !statement.verb().equals("INITIALIZE")) {
          addStores(statement, each);
        }
      }
    }
  }

  private void addStores(Statement statement, Scope owner) {
    MoveStatement move = MoveStatement.of(statement);
    for (Use use : owner.uses(statement)) {
      Reference reference = use.reference();
      if (!use.mayChange() || !(use.symbol() instanceof DataItem item)) {
        continue;
      }
      ItemSlice field = reference == null ? null : ItemSlice.of(item.holder(), reference);
      if (item.kind() == DataItem.Kind.CONDITION && !item.values().isEmpty()) {
        store(ItemSlice.whole(item.holder()), item.values().get(0), owner);
      } else if (field != null && move != null && !move.isCorresponding()) {
        store(field, move.source(), owner);
      } else if (!isInputOption(statement, reference)) {
        store(ItemSlice.whole(item), null, owner);
        addSources(statement, item, owner);
      }
    }
  }

  /**
   * STRING, UNSTRING and similar verbs may put a sending operand into the item unchanged, so each
   * one counts as a value of it.
   */
  private void addSources(Statement statement, DataItem item, Scope owner) {
    if (statement instanceof Statement.Action) {
      for (Operand operand : statement.operands()) {
        if (operand.access() == Operand.Access.READ) {
          store(ItemSlice.whole(item), operand.expression(), owner);
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Nodes are compared by identity.
  private static boolean isInputOption(Statement statement, @Nullable Reference reference) {
    if (statement instanceof Statement.Cics command && !command.command().equals("ASSIGN")) {
      for (ExecOption option : command.options()) {
        if (reference != null && option.argument() == reference) {
          return INPUT_OPTIONS.contains(option.keyword());
        }
      }
    }
    return false;
  }

  private void store(ItemSlice field, @Nullable Expression value, Scope owner) {
    stores
        .computeIfAbsent(field.item().storage(), key -> new ArrayList<>())
        .add(new Store(field, value, owner));
  }

  Result of(Reference reference) {
    DataItem item = scope.item(reference);
    ItemSlice field = item == null ? null : ItemSlice.of(item, reference);
    if (field == null) {
      return new Result(Set.of(), Set.of(), false);
    }
    return results.computeIfAbsent(
        field,
        key -> {
          seen.clear();
          complete = true;
          Set<String> texts = new LinkedHashSet<>();
          long size = key.item().kind() == DataItem.Kind.CONSTANT ? LONGEST_NAME : key.size();
          read(key, 0, Math.min(size, LONGEST_NAME)).forEach(text -> texts.add(text.strip()));
          texts.remove("");
          return new Result(texts, spelled, complete);
        });
  }

  /** The texts of {@code size} bytes from this position of the field, blanks at the end cut off. */
  private Set<String> read(ItemSlice field, long position, long size) {
    DataItem item = field.item();
    if (item.kind() == DataItem.Kind.CONSTANT) {
      return item.values().isEmpty() || !(item.values().get(0) instanceof Expression.Literal value)
          ? unknown()
          : slice(value, field, position, size);
    }
    Set<String> texts = new LinkedHashSet<>();
    if (position < field.size()) {
      for (long offset : field.offsets()) {
        long length = Math.min(size, field.size() - position);
        texts.addAll(read(new Bytes(item.storage(), offset + position, length)));
      }
    }
    return texts;
  }

  private Set<String> read(Bytes bytes) {
    Set<String> texts = seen.get(bytes);
    if (texts != null) {
      return new LinkedHashSet<>(texts);
    }
    if (depth > MAX_DEPTH) {
      return unknown();
    }
    texts = new LinkedHashSet<>();
    seen.put(bytes, texts);
    complete &= bytes.storage().isPrivate();
    depth++;
    for (Store store : stores.getOrDefault(bytes.storage(), List.of())) {
      long position = store.field().positionOf(bytes.offset());
      if (position >= 0) {
        long size = Math.min(bytes.size(), store.field().size() - position);
        Set<String> heads = read(store, position, size);
        texts.addAll(size < bytes.size() ? withTails(heads, size, bytes) : heads);
      }
    }
    depth--;
    return texts;
  }

  /**
   * Joins the values of adjacent fields, because a group may spell a name in parts: {@code 'PAY'}
   * in one field and {@code '01'} in the next.
   */
  private Set<String> withTails(Set<String> heads, long size, Bytes bytes) {
    Set<String> tails =
        read(new Bytes(bytes.storage(), bytes.offset() + size, bytes.size() - size));
    if (tails.isEmpty() || (long) heads.size() * tails.size() > MAX_TEXTS) {
      complete &= tails.isEmpty();
      return heads;
    }
    Set<String> texts = new LinkedHashSet<>();
    for (String head : heads) {
      String padded = head + " ".repeat((int) size - head.length());
      tails.forEach(tail -> texts.add((padded + tail).stripTrailing()));
    }
    return texts;
  }

  private Set<String> read(Store store, long position, long size) {
    if (store.value() instanceof Expression.Literal literal) {
      return slice(literal, store.field(), position, size);
    }
    if (store.value() instanceof Reference reference) {
      DataItem item = store.owner().item(reference);
      ItemSlice source = item == null ? null : ItemSlice.of(item, reference);
      return source == null ? unknown() : read(source, position, size);
    }
    if (store.value() instanceof Expression.Operation function && function.operands().size() == 1) {
      // FUNCTION TRIM, UPPER-CASE and LOWER-CASE do not change which program a name means. Any
      // other function might.
      complete &= Set.of("TRIM", "UPPER-CASE", "LOWER-CASE").contains(function.name());
      return read(
          new Store(store.field(), function.operands().get(0), store.owner()), position, size);
    }
    return unknown();
  }

  private Set<String> slice(Expression.Literal literal, ItemSlice field, long position, long size) {
    String text = LiteralText.text(literal);
    boolean padded =
        literal.type() == Expression.Literal.Type.NUMERIC && field.size() < LONGEST_NAME;
    if (padded) {
      text = "0".repeat((int) Math.max(0, field.size() - text.length())) + text;
    }
    spelled.add(text.strip());
    int from = (int) Math.min(position, text.length());
    return Set.of(text.substring(from, (int) Math.min(from + size, text.length())).stripTrailing());
  }

  private Set<String> unknown() {
    complete = false;
    return Set.of();
  }
}
