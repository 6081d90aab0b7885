package org.coboldeadcode.estate;

import java.util.List;

/**
 * A JCL statement with its continuations joined and its symbols not yet replaced.
 *
 * @param data the in-stream data of a DD statement
 */
record JclStatement(String name, String operation, String field, List<Card> data, Card card) {
  boolean is(String other) {
    return operation.equals(other);
  }
}
