package org.coboldeadcode.verify;

import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.preprocess.Token;

/**
 * The procedures that a PERFORM runs, known by where they start and where they return.
 *
 * @param start the header of the first
 * @param end the end of the last
 */
record Performed(Point start, Point end) {
  Token name() {
    return ((Procedure) start.node).name();
  }
}
